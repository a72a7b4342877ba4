#include <doctest/doctest.h>
#include <grand/generator.hpp>

#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/statistics.hpp"

using grand::test::hash_of;

namespace {

template <class Real>
struct parameters {
  /// Ordinary values, with zeros of both signs, subnormals and large values among them.
  explicit parameters(std::size_t n) : means(n), stddevs(n) {
    using limits = std::numeric_limits<Real>;
    grand::generator gen{n};
    gen.fill(means, grand::normal{0, 10});
    gen.fill(stddevs, grand::exponential{});
    const std::vector<Real> special{0, -Real{0}, limits::denorm_min(), limits::min(), limits::max() / 64};
    for (std::size_t i = 0; i < n; i += 3) stddevs[i] = special[gen() % special.size()];
    for (std::size_t i = 0; i < n; i += 4) means[i] = special[gen() % special.size()];
  }

  std::vector<Real> one_call_each(grand::generator& gen) const {
    std::vector<Real> out(means.size());
    for (std::size_t i = 0; i < out.size(); ++i) out[i] = gen.draw<Real>(grand::normal{means[i], stddevs[i]});
    return out;
  }

  std::vector<Real> means, stddevs;
};

}  // namespace

TEST_CASE_TEMPLATE("a per-element fill gives the bits of one call per element", Real, float, double) {
  std::vector<std::size_t> sizes{1023, 1024, 1025, 30011};
  for (std::size_t n = 0; n <= 70; ++n) sizes.push_back(n);
  for (const grand::isa which : grand::available_isas()) {
    for (const std::size_t n : sizes) {
      CAPTURE(std::string(grand::name(which)));
      CAPTURE(n);
      const parameters<Real> given(n);
      grand::generator gen{1};
      gen.set_isa(which);
      gen.seek(4096 - n % 41);
      grand::generator same = gen;
      std::vector<Real> wanted = given.one_call_each(same);
      wanted.insert(wanted.begin(), 7);
      wanted.push_back(7);

      std::vector<Real> out(n + 2, 7);
      gen.fill_normal(out.data() + 1, n, given.means.data(), given.stddevs.data());
      CHECK(hash_of(out) == hash_of(wanted));
      CHECK(gen == same);
    }
  }
}

TEST_CASE_TEMPLATE("the output may be the means or the standard deviations", Real, float, double) {
  const parameters<Real> given(5003);
  grand::generator gen{2};
  const std::uint64_t wanted = hash_of(given.one_call_each(gen));
  std::vector<Real> out = given.means;
  grand::generator{2}.fill_normal(out, out, given.stddevs);
  CHECK(hash_of(out) == wanted);
  out = given.stddevs;
  grand::generator{2}.fill_normal(out, given.means, out);
  CHECK(hash_of(out) == wanted);
}

TEST_CASE_TEMPLATE("a bad element is named wherever it is, and nothing is written", Real, float, double) {
  using limits = std::numeric_limits<Real>;
  constexpr std::size_t n = 2067;
  const std::vector<Real> ones(n, 1);
  std::vector<Real> out = ones;
  for (const grand::isa which : grand::available_isas()) {
    grand::generator gen{3};
    gen.set_isa(which);
    for (const std::size_t i : {std::size_t{0}, std::size_t{13}, std::size_t{1500}, n - 1}) {
      const std::string index = "[" + std::to_string(i) + "]";
      std::vector<Real> bad = ones;
      for (const Real value : {limits::quiet_NaN(), -limits::infinity(), limits::infinity()}) {
        bad[i] = value;
        CHECK_THROWS_WITH_AS(gen.fill_normal(out, bad, ones), doctest::Contains(("means" + index).c_str()),
                             std::invalid_argument);
      }
      for (const Real value :
           {limits::quiet_NaN(), limits::infinity(), limits::max(), -limits::denorm_min()}) {
        bad[i] = value;
        CHECK_THROWS_WITH_AS(gen.fill_normal(out, ones, bad), doctest::Contains(("stddevs" + index).c_str()),
                             std::invalid_argument);
      }
    }
    CHECK_THROWS_AS(gen.fill_normal(out, std::vector<Real>(n - 1), ones), std::invalid_argument);
    CHECK_THROWS_AS(gen.fill_normal(out, ones, std::vector<Real>(n + 1)), std::invalid_argument);
    CHECK_THROWS_AS(gen.fill_normal(out.data(), n, nullptr, ones.data()), std::invalid_argument);
    CHECK_THROWS_AS(gen.fill_normal(out.data(), n - 1, out.data() + 1, ones.data()), std::invalid_argument);
    CHECK(gen.position() == 0);
    gen.seek(~std::uint64_t{0} - (n - 1));
    CHECK_THROWS_AS(gen.fill_normal(out, ones, ones), std::invalid_argument);
    CHECK(out == ones);
  }
}
