// Results stay inside the support, whatever the word and the rounding.
#include <doctest/doctest.h>

#include "kernel/isa/dispatch.hpp"
#include "laws/exponential/fill.hpp"
#include "laws/normal/fill.hpp"
#include "support/samples.hpp"

#include <cfenv>
#include <cmath>
#include <set>

namespace grand::detail {

TEST_CASE_TEMPLATE("extreme words give finite samples inside the support", Real, float, double) {
  for (const format_version format : test::both_formats) {
    CAPTURE(format);
    using word = word_of<Real>;
    constexpr word sign = layout<Real>::sign_bit;
    const auto edge = static_cast<word>(first_marked(entries_of<Real>(exponential_table).slots[0]));
    for (const word forced : {word{0}, ~word{0}, sign, sign - 1, sign - 0x1000, edge, edge - 0x1000}) {
      for (std::uint64_t key = 0; key < 1000; ++key) {
        const auto sample = [&](const auto& distribution) {
          Real x = 0;
          with_real_sampler<Real>(distribution, static_cast<int>(format), [&](const auto& with) {
            x = with.from_word(forced, [&] { return extra_words(key, 0); });
          });
          return x;
        };
        REQUIRE(std::abs(sample(normal{})) < 11);
        REQUIRE(sample(exponential{}) > 0);
        REQUIRE(sample(exponential{}) < 53);
        REQUIRE(sample(exponential{1 / static_cast<double>(std::numeric_limits<Real>::min())}) > 0);
      }
    }
  }
}

TEST_CASE_TEMPLATE("extreme words give the ends of the uniform on every kernel", Real, float, double) {
  for (const isa which : available_isas()) {
    std::vector<word_of<Real>> words(group_size);
    for (std::size_t i = 1; i < words.size(); i += 2) words[i] = ~words[i];
    std::vector<Real> out(group_size);
    const interval<Real> unit{0, 1, 2};
    std::vector<mark> marks(mark_capacity);
    job work{&unit, out.data(), 0, marks.data(), 0, 0};
    set_of<Real>(kernels_for(which)).uniform.part(work, words.data(), words.size());
    for (std::size_t i = 0; i < out.size(); ++i)
      REQUIRE(out[i] == (i % 2 == 0 ? 0 : std::nextafter(Real{1}, Real{0})));
  }
}

TEST_CASE("exponential floats are never 0, even where they underflow") {
  for (const format_version format : test::both_formats) {
    CAPTURE(format);
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
      const auto x = test::samples<float>(generator{seed, format}, 100'000, exponential{});
      REQUIRE(*std::min_element(x.begin(), x.end()) > 0);
    }
    // At this rate one sample in 2^24 rounds to 0, so look for those in the standard stream.
    std::uint64_t position = 0;
    std::vector<std::uint64_t> tiny;
    test::visit_samples<float>(generator{1, format}, 200'000'000, exponential{}, [&](double x) {
      if (x < 0x1p-24) tiny.push_back(position);
      ++position;
    });
    REQUIRE(!tiny.empty());
    for (const std::uint64_t where : tiny) {
      const auto x =
          test::samples<float>(test::at(generator{1, format}, where - 50), 200, exponential{0x1p126});
      CHECK(x[50] == std::numeric_limits<float>::denorm_min());
    }
  }
}

TEST_CASE_TEMPLATE("a uniform a few ulps wide gives every value below hi, and never hi", Real, float,
                   double) {
  for (const format_version format : test::both_formats) {
    CAPTURE(format);
    for (const Real lo : {Real{1}, Real{-1}, static_cast<Real>(1e-30), Real{0}}) {
      std::set<Real> expected;
      Real hi = lo;
      for (int ulps = 1; ulps <= 4; ++ulps) {
        expected.insert(hi);
        hi = std::nextafter(hi, Real{2});
        const auto x = test::samples<Real>(generator{1, format}, 1003,
                                           uniform{static_cast<double>(lo), static_cast<double>(hi)});
        CHECK(std::set<Real>(x.begin(), x.end()) == expected);
      }
    }
  }
}

TEST_CASE("a float uniform stays within bounds that are not floats") {
  const auto x = test::samples<float>(generator{1}, 1000, uniform{0.7, 0.7000002});
  CHECK(static_cast<double>(*std::min_element(x.begin(), x.end())) >= 0.7);
  CHECK(static_cast<double>(*std::max_element(x.begin(), x.end())) < 0.7000002);
}

TEST_CASE_TEMPLATE("with stddev 0 every sample is the mean", Real, float, double) {
  for (const format_version format : test::both_formats) {
    CAPTURE(format);
    CHECK(test::samples<Real>(generator{1, format}, 50'000, normal{0.1, 0}) ==
          std::vector<Real>(50'000, static_cast<Real>(0.1)));
  }
}

TEST_CASE_TEMPLATE("a fill raises none of the exceptions that simulations trap", Real, float, double) {
  for (const format_version format : test::both_formats) {
    CAPTURE(format);
    for (const isa which : available_isas()) {
      generator gen{1, format};
      gen.set_isa(which);
      std::vector<Real> out(200'000);
      std::feclearexcept(FE_ALL_EXCEPT);
      gen.fill(out, normal{1e30, 1e30});
      gen.fill(out, normal{0, largest<Real> / normal_reach});
      CHECK(std::all_of(out.begin(), out.end(), [](Real x) { return std::isfinite(x); }));
      gen.fill(out, exponential{});
      gen.fill(out, uniform{-1e30, 1e30});
      CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
    }
  }
}

}  // namespace grand::detail
