#include <doctest/doctest.h>
#include <grand/generator.hpp>

#include <algorithm>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/statistics.hpp"

using grand::view;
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

TEST_CASE_TEMPLATE("each element of a view gets its own parameters, whatever the layouts", Real, float,
                   double) {
  constexpr std::size_t rows = 50;
  constexpr std::size_t cols = 70;
  const parameters<Real> given(rows * cols);
  const grand::generator start{4, grand::format_2};
  grand::generator after = start;
  const std::vector<Real> wanted = given.one_call_each(after);

  std::vector<Real> means_by_column(rows * cols);
  const std::vector<Real> stddevs_backwards(given.stddevs.rbegin(), given.stddevs.rend());
  std::vector<Real> wanted_apart(2 * rows * cols, 7);
  for (std::size_t i = 0; i < rows * cols; ++i) {
    means_by_column[i % cols * rows + i / cols] = given.means[i];
    wanted_apart[2 * i] = wanted[i];
  }
  const view means{means_by_column.data(), {rows, cols}, {1, rows}};
  const view stddevs{&stddevs_backwards.back(), {rows, 1, cols}, {-70, 5, -1}};

  std::vector<Real> out(2 * rows * cols, 7);
  grand::generator gen = start;
  gen.fill_normal(view{out.data(), {rows, cols}, {2 * cols, 2}}, means, stddevs);
  CHECK(hash_of(out) == hash_of(wanted_apart));
  CHECK(gen == after);

  out.assign(rows * cols, 7);
  (gen = start).fill_normal(out, means, stddevs);
  CHECK(hash_of(out) == hash_of(wanted));

  out.assign(6, 7);
  const std::size_t corner = 20 * cols + 30;
  (gen = start)
      .fill_normal(view{out.data(), {2, 3}}, grand::part{{rows, cols}, {20, 30}},
                   view{&given.means[corner], {2, 3}, {cols, 1}},
                   view{&given.stddevs[corner], {2, 3}, {cols, 1}});
  for (std::size_t i = 0; i < 6; ++i) CHECK(out[i] == wanted[corner + i / 3 * cols + i % 3]);
  CHECK(gen == after);

  out.assign(rows * cols, 7);
  CHECK_THROWS_WITH_AS(gen.fill_normal(view{out.data(), {cols, rows}}, means, stddevs),
                       doctest::Contains("shape"), std::invalid_argument);
  CHECK_THROWS_WITH_AS(gen.fill_normal(out, means, view{given.stddevs.data(), {cols, rows}}),
                       doctest::Contains("shape"), std::invalid_argument);
  means_by_column[1 * rows + 40] = std::numeric_limits<Real>::quiet_NaN();
  CHECK_THROWS_WITH_AS(gen.fill_normal(out, means, stddevs), doctest::Contains("means[2801]"),
                       std::invalid_argument);
  CHECK(out == std::vector<Real>(rows * cols, 7));
  CHECK(gen == after);
}

TEST_CASE("a parameter array is refused exactly when it overlaps the output without being it") {
  grand::generator dice{5};
  const auto below = [&](int n) { return static_cast<int>(dice() % static_cast<unsigned>(n)); };
  const float zero = 0;
  int refused = 0;
  int same = 0;
  constexpr int trials = 3000;
  for (int trial = 0; trial < trials; ++trial) {
    const int rows = 1 + below(3);
    const int cols = 1 + below(3);
    const std::array<int, 3> out{50, 7 + below(3), 1 + below(3)};  // the first element, and the strides
    const std::array<int, 3> means{46 + below(9), below(19) - 9, below(7) - 3};
    const auto places = [&](const std::array<int, 3>& array) {
      std::vector<int> all;
      all.reserve(9);
      for (int i = 0; i < rows * cols; ++i)
        all.push_back(array[0] + i / cols * array[1] + i % cols * array[2]);
      return all;
    };
    const std::vector<int> written = places(out);
    const std::vector<int> read = places(means);
    std::vector<float> memory(100);
    std::iota(memory.begin(), memory.end(), 0.0F);
    std::vector<float> wanted = memory;
    const auto fill = [&] {
      grand::generator{}.fill_normal(view{memory.data() + out[0], {rows, cols}, {out[1], out[2]}},
                                     view{memory.data() + means[0], {rows, cols}, {means[1], means[2]}},
                                     view{&zero, {rows, cols}, {0, 0}});
    };
    same += read == written;
    if (read != written &&
        std::find_first_of(read.begin(), read.end(), written.begin(), written.end()) != read.end()) {
      ++refused;
      CHECK_THROWS_WITH_AS(fill(), doctest::Contains("overlaps"), std::invalid_argument);
    } else {
      fill();
      for (std::size_t i = 0; i < read.size(); ++i)
        wanted[static_cast<std::size_t>(written[i])] = static_cast<float>(read[i]);
    }
    CHECK(memory == wanted);
  }
  CHECK(same > 10);
  CHECK(refused > trials / 10);
  CHECK(refused < trials * 9 / 10);
}
