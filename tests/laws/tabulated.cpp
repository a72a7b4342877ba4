// density::histogram, tabulated, mixture and point.
#include <grand/grand.hpp>

#include "laws/density/fill.hpp"
#include "laws/tabulated/cell_columns.hpp"
#include "support/refusals.hpp"
#include "support/samples.hpp"
#include "support/statistics.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cfenv>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <random>
#include <utility>
#include <vector>

namespace grand::test {
namespace {

using values = std::vector<double>;
using function = std::function<double(double)>;

constexpr double inf = std::numeric_limits<double>::infinity();
constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();
constexpr interpolation all_rules[] = {interpolation::step, interpolation::linear, interpolation::linear_log,
                                       interpolation::log_linear, interpolation::log_log};
const generator seeded{15, format_2};

values counting(std::size_t n, double first = 0) {
  values x(n);
  std::iota(x.begin(), x.end(), first);
  return x;
}

/// Neighbours are unrelated, on (0, 1).
values rough(std::size_t n) {
  std::mt19937_64 engine;  // NOLINT(cert-msc32-c, cert-msc51-cpp)
  values y(n);
  for (double& height : y) height = (static_cast<double>(engine() >> 12) + 0.5) * 0x1p-52;
  return y;
}

/// The integral of the interpolated curve, in closed form and with the C library's functions.
class true_cdf {
public:
  true_cdf(values x, values y, interpolation rule)
      : x_(std::move(x)), y_(std::move(y)), rule_(rule), below_{0} {
    for (std::size_t i = 0; i + 1 < x_.size(); ++i) below_.push_back(below_.back() + within(i, x_[i + 1]));
  }

  [[nodiscard]] double total() const { return below_.back(); }

  double operator()(double x) const {
    const auto i = static_cast<std::size_t>(std::upper_bound(x_.begin(), x_.end() - 1, x) - x_.begin()) - 1;
    return (below_.at(i) + within(i, x)) / total();
  }

private:
  [[nodiscard]] double within(std::size_t i, double x) const {
    const double a = x_[i];
    const double width = x_[i + 1] - a;
    const double y = y_[i];
    const double next = y_[i + 1];
    if (width == 0 || rule_ == interpolation::step || y == next) return y * (x - a);
    if (rule_ == interpolation::linear) return (x - a) * (y + (next - y) * (x - a) / width / 2);
    const double rise = std::log(next) - std::log(y);
    if (rule_ == interpolation::log_linear) return y * width / rise * std::expm1(rise * (x - a) / width);
    const double span = std::log1p(width / a);
    const double along = std::log1p((x - a) / a);
    if (rule_ == interpolation::linear_log) return y * (x - a) + (next - y) / span * (x * along - (x - a));
    const double power = rise / span + 1;
    return y * a * std::expm1(power * along) / power;
  }

  values x_, y_;
  interpolation rule_;
  values below_;
};

/// Both precisions, on a coarse scale and a fine one.
void check_fit(const density& law, const function& cdf, std::size_t n = 400000) {
  const auto check = [&](auto real) {
    uniformity coarse(16);
    uniformity fine(n / 100);
    visit_samples<decltype(real)>(seeded, n, law, [&](double x) {
      const double p = cdf(x);
      coarse.add(p);
      fine.add(p);
    });
    CAPTURE(sizeof real);
    CHECK(std::abs(coarse.z()) < z_limit);
    CHECK(std::abs(fine.z()) < z_limit);
  };
  check(0.0);
  check(0.0F);
}

void check_rule(const values& x, const values& y, interpolation rule, std::size_t n = 400000) {
  CAPTURE(static_cast<int>(rule));
  CAPTURE(x.size());
  const density law = density::tabulated(x, y, rule);
  const true_cdf cdf(x, y, rule);
  CHECK(std::abs(law.log_normalizer() - std::log(cdf.total())) < 1e-10);
  check_fit(law, std::cref(cdf), n);
}

template <class Real>
double share_z(const density& law, double p, const std::function<bool(double)>& counts,
               std::size_t n = 400000) {
  double hits = 0;
  visit_samples<Real>(seeded, n, law, [&](double x) { hits += counts(x) ? 1 : 0; });
  return count_z(hits, static_cast<double>(n), p);
}

TEST_CASE("each rule gives its own curve") {
  for (const interpolation rule : all_rules) {
    check_rule({1, 30}, {5, 0.1}, rule);
    check_rule({0.01, 1, 1.5, 1.5, 2, 2, 3, 3, 40, 41}, {1, 9, 1e-30, 4, 3, 0, 0, 2, 1e-3, 7}, rule);
    check_rule(counting(1000, 1), rough(1000), rule);
  }
  check_rule({1, 2, 3, 9}, {0, 1, 3, 0}, interpolation::linear);
  check_rule({1, 2, 3, 5.5}, {0, 1, 3, 0}, interpolation::linear_log);
}

// A large table is not refined, so here much of the mass goes through the finish.
TEST_CASE("the shape inside the segments of a large table is right") {
  constexpr std::size_t n = 100001;
  for (const double low : {0.2, 1e-3}) {
    values y(n, 1);
    for (std::size_t i = 1; i < n; i += 2) y[i] = low;
    for (const interpolation rule : all_rules) {
      CAPTURE(low);
      CAPTURE(static_cast<int>(rule));
      const density law = density::tabulated(counting(n, 1e6), y, rule);
      const true_cdf one_period({1.05e6, 1.05e6 + 1, 1.05e6 + 2}, {1, low, 1}, rule);
      uniformity folded(100);
      visit_samples<double>(seeded, 400000, law,
                            [&](double x) { folded.add(one_period(1.05e6 + std::fmod(x, 2))); });
      CHECK(std::abs(folded.z()) < z_limit);
    }
  }
}

TEST_CASE("small tables leave few lanes to the finish") {
  for (const interpolation rule : all_rules) {
    CHECK(density::tabulated(counting(1000, 1), rough(1000), rule).marked_share() < 0.002);
    CHECK(density::tabulated({1e-5, 2e7}, {1, 1e-20}, rule).marked_share() < 0.002);
  }
}

TEST_CASE("the columns give every shape exactly its cells") {
  for (const std::size_t shapes : {1U, 2U, 5U, 1000U}) {
    for (const int power : {0, 1, 20}) {
      constexpr int cell_bits = 12;
      const std::size_t count = shapes + 1 + shapes % 3;
      std::vector<float> cells;
      std::vector<std::uint64_t> expected;
      std::uint64_t rest = std::uint64_t{count} << cell_bits;
      for (const double share : rough(shapes)) {
        expected.push_back(
            std::min(rest, static_cast<std::uint64_t>(std::pow(share, power) * (1 + power) * 4096)));
        cells.push_back(static_cast<float>(expected.back()));
        rest -= expected.back();
      }
      expected.push_back(rest);
      expected.resize(count);

      std::vector<std::uint64_t> found(count);
      const std::vector<std::uint64_t> columns = detail::columns_of(cells, rest, count, cell_bits);
      for (std::size_t i = 0; i < count; ++i) {
        const std::uint64_t kept = (columns[i] & 0xffffffff) >> (32 - cell_bits);
        found[i] += kept;
        found.at(static_cast<std::size_t>(columns[i] >> 32)) += 4096 - kept;
      }
      CHECK(found == expected);
    }
  }
}

TEST_CASE("a spectrum of 1e4 points over twelve decades") {
  values x;
  values y;
  for (int i = 0; i < 10000; ++i) {
    x.push_back(1e-5 * std::pow(1e12, i / 9999.0));
    y.push_back((1.1 + std::sin(i / 7.0)) / x.back());
  }
  check_rule(x, y, interpolation::log_log);
}

TEST_CASE("a million points take less than 64 MiB") {
  const values x = counting(1000000, 1);
  const values y = rough(x.size());
  const density law = density::tabulated(x, y);
  CHECK(law.table_bytes() < std::size_t{64} << 20);
  CHECK(law.marked_share() < 1e-5);
  const true_cdf cdf(x, y, interpolation::linear);
  check_fit(law, std::cref(cdf), 200000);
}

TEST_CASE("ten million points" * doctest::test_suite("long")) {
  const values x = counting(10000000, 1);
  const values y = rough(x.size());
  for (const interpolation rule : all_rules) {
    const density law = density::tabulated(x, y, rule);
    CHECK(law.table_bytes() < std::size_t{640} << 20);
    const true_cdf cdf(x, y, rule);
    check_fit(law, std::cref(cdf), 2000000);
  }
}

TEST_CASE("bins get their counts' share, and empty ones nothing") {
  for (const std::size_t bins : {7U, 1000U, 100000U, 1000000U}) {
    // Most of these edges are not floats.
    for (const double step : {1.0, 0.1}) {
      CAPTURE(bins);
      CAPTURE(step);
      values edges = counting(bins + 1);
      values counts(bins);
      double totals[3] = {};
      for (std::size_t i = 0; i < bins; ++i) totals[i % 3] += counts[i] = static_cast<double>(i % 3);
      const density unit = density::histogram(edges, counts);
      for (double& edge : edges) edge *= step;
      for (const density& law : {step == 1 ? unit : density::histogram(edges, counts), unit.placed(0, step),
                                 density::mixture({{1, unit}}).placed(0, step)}) {
        const auto check = [&](auto real) {
          double hits[3] = {};
          visit_samples<decltype(real)>(seeded, 300000, law, [&](double x) {
            auto bin = static_cast<std::size_t>(std::lround(x / step));
            if (x < edges.at(bin)) --bin;
            ++hits[bin % 3];
          });
          CHECK(hits[0] == 0);
          CHECK(std::abs(count_z(hits[1], 300000, totals[1] / (totals[1] + totals[2]))) < z_limit);
        };
        check(0.0);
        check(0.0F);
      }
    }
  }
}

TEST_CASE("a million bins do not quantise floats") {
  // Among 2^32 words, these samples would repeat each other about 470 times. Among the floats of 240 octaves,
  // which are equally likely here, they do so about 1030 times, and with both causes 1500 times.
  values edges = counting(1000001);
  for (double& edge : edges) edge = std::exp2(edge * 240e-6 - 120);
  std::vector<float> x = samples<float>(seeded, 2000000, density::histogram(edges, values(1000000, 1)));
  std::sort(x.begin(), x.end());
  const auto repeats = static_cast<double>(x.end() - std::unique(x.begin(), x.end()));
  // Within an octave, a float's probability falls as 1 / x.
  const double expected = 2e6 * 2e6 / 2 / (240 * 0x1p23) / (2 * std::log(2) * std::log(2));
  CHECK(std::abs(repeats - expected) < z_limit * std::sqrt(expected));
}

TEST_CASE("bins too rare for a 32-bit word get their share") {
  // Each of the rare bins has a probability of 1e-10, under half a word.
  values counts(30000, 1e-10);
  counts[0] = 1 - 29999e-10;
  const density law = density::histogram(counting(30001), counts);
  CHECK(std::abs(share_z<float>(law, 29999e-10, [](double x) { return x >= 1; }, 30000000)) < z_limit);

  // A bin of 1e-12 is reached through the finish alone. It is a known share of the marked lanes.
  const density rare = density::histogram({0, 1, 2}, {1, 1e-12});
  const double expected = 1e-12 / rare.marked_share();
  constexpr std::uint64_t trials = 5000000;
  double hits = 0;
  const detail::composite_sampler<float> sampler(
      *detail::as_composite(detail::density_access::any_table_of(rare).get()),
      detail::density_access::placement_of(rare), false);
  std::uint32_t marked_word = 0;
  bool is_marked = false;
  for (; !is_marked; marked_word += is_marked ? 0 : 1) {
    sampler.from_word(marked_word, [&] {
      is_marked = true;
      return detail::extra_words(0, 0);
    });
    REQUIRE(marked_word < 1000);
  }
  for (std::uint64_t i = 0; i < trials; ++i)
    hits += sampler.from_word(marked_word, [&] { return detail::extra_words(1, i); }) >= 1 ? 1 : 0;
  CHECK(expected * trials > 20);
  CHECK(hits > 0);
  CHECK(std::abs(count_z(hits, trials, expected)) < z_limit);
}

TEST_CASE("data of any magnitude") {
  for (const double unit : {1e-320, 1e-300, 1e308}) {
    CAPTURE(unit);
    const auto first_bin = [](double x) { return x < 1; };
    CHECK(std::abs(share_z<double>(density::histogram({0, 1, 9}, {unit, unit}), 0.5, first_bin)) < z_limit);
    const density power = density::tabulated({0.5, 2}, {unit, unit / 4}, interpolation::log_log);
    CHECK(std::abs(share_z<double>(power, 0.5, first_bin)) < z_limit);
    CHECK(power.log_normalizer() == doctest::Approx(std::log(unit) + std::log(std::log(2))).epsilon(1e-12));
    const density wide = density::histogram({-unit, 0, unit}, {1, 3});
    CHECK(std::abs(share_z<double>(wide, 0.25, [](double x) { return x < 0; })) < z_limit);
  }
  const density reciprocal = density::tabulated({1e-300, 1e300}, {1e300, 1e-300}, interpolation::log_log);
  uniformity decades(600);
  visit_samples<double>(seeded, 100000, reciprocal,
                        [&](double x) { decades.add(std::log10(x) / 600 + 0.5); });
  CHECK(std::abs(decades.z()) < z_limit);

  const density narrow = density::histogram({1, 1 + 0x1p-52, 1 + 0x1p-51, 1 + 0x3p-52}, {1, 0, 1});
  CHECK(std::abs(share_z<double>(narrow, 0.5, [](double x) { return x == 1; })) < z_limit);
  CHECK(std::abs(share_z<double>(narrow, 0.5, [](double x) { return x == 1 + 0x1p-51; })) < z_limit);

  const density beyond_float = density::histogram({1e60, 2e60}, {1});
  CHECK_REFUSED(samples<float>(seeded, 100, beyond_float), "no float lies");
  check_fit(beyond_float.placed(0, 1e-30), [](double x) { return x / 1e30 - 1; }, 100000);
}

TEST_CASE("a falling grid gives the density of the rising one") {
  CHECK(samples<double>(seeded, 999, density::histogram({4, 2, 1, 0}, {1, 0, 3})) ==
        samples<double>(seeded, 999, density::histogram({0, 1, 2, 4}, {3, 0, 1})));
  for (const interpolation rule : all_rules) {
    CAPTURE(static_cast<int>(rule));
    CHECK(samples<double>(seeded, 999, density::tabulated({4, 2, 2, 1}, {1, 2, 5, 3}, rule)) ==
          samples<double>(seeded, 999, density::tabulated({1, 2, 2, 4}, {3, 5, 2, 1}, rule)));
  }
  CHECK(samples<double>(seeded, 999, density::tabulated({4, 2, 1}, {1, 3}, interpolation::step)) ==
        samples<double>(seeded, 999, density::tabulated({1, 2, 4}, {3, 1, 9}, interpolation::step)));
  CHECK_REFUSED(density::tabulated({1, 0}, {1, 0}, interpolation::step), "zero everywhere");
}

TEST_CASE("what tables and mixtures tell of themselves") {
  const density bins = density::histogram({0, 1, 2, 2, 4, 5}, {0, 3, 0, 5, 0});
  CHECK(bins.lo() == 1);
  CHECK(bins.hi() == 4);
  CHECK(bins.log_normalizer() == doctest::Approx(std::log(8)).epsilon(1e-15));
  CHECK(bins.estimated_error() < 1e-14);
  CHECK(bins.placed(1, 2).hi() == 9);
  CHECK(density::tabulated({0, 1}, {0, 1}).lo() > 0);

  const density both =
      density::mixture({{1, density::point(-2)}, {3, bins}, {0, density::point(99)}, {4, bins}});
  CHECK(both.lo() == -2);
  CHECK(both.hi() == 4);
  CHECK(both.log_normalizer() == doctest::Approx(std::log(8)).epsilon(1e-15));
  CHECK(both.marked_share() == doctest::Approx(bins.marked_share() * 7 / 8).scale(0));
  CHECK(both.table_bytes() > bins.table_bytes());
  CHECK(both.placed(1, 2).lo() == -3);
  CHECK(both.placed(1, 2).hi() == 9);
  CHECK(both.placed(1, 2).log_normalizer() == doctest::Approx(std::log(16)).epsilon(1e-15));
  CHECK(density::point(3).placed(1, 2).lo() == 7);
  CHECK(density::point(3).placed(1, 2).hi() == 7);
}

TEST_CASE("bad data is refused, naming the entry") {
  CHECK_REFUSED(density::histogram({0, 1, 2}, {1, 1, 1}), "3 counts and 3 edges");
  CHECK_REFUSED(density::histogram({}, {}), "0 counts and 0 edges");
  CHECK_REFUSED(density::histogram({0, 1, 2}, {1, -1e-9}), "counts[1] must be finite and >= 0");
  CHECK_REFUSED(density::histogram({0, 1, 2}, {not_a_number, 1}), "counts[0]");
  CHECK_REFUSED(density::histogram({0, 1, inf}, {1, 0}), "edges[2] must be finite");
  CHECK_REFUSED(density::histogram({0, 2, 1}, {1, 1}), "edges[2] = 1 turns back");
  CHECK_REFUSED(density::histogram({0, 1, 1}, {1, 2}), "counts[1] = 2 is in a bin of no width");
  CHECK_REFUSED(density::histogram({0, 1}, {0}), "every count is 0");
  CHECK_REFUSED(density::histogram({-1e308, 1e308}, {1}), "further apart");
  CHECK_REFUSED(density::tabulated({0, 1, 2}, {1, 1}), "there are 3 and 2");
  CHECK_REFUSED(density::tabulated({1}, {1}), "at least 2");
  CHECK_REFUSED(density::tabulated({1, 1}, {1, 2}), "no width");
  CHECK_REFUSED(density::tabulated({0, not_a_number}, {1, 1}), "x[1]");
  CHECK_REFUSED(density::tabulated({0, 1}, {1, inf}), "y[1]");
  CHECK_REFUSED(density::tabulated({0, 1}, {0, 1}, interpolation::step), "zero everywhere");
  CHECK_REFUSED(density::tabulated({2, 1, 0}, {1, 1, 1}, interpolation::linear_log),
                "x[2] must be > 0 on a log");
  CHECK_REFUSED(density::tabulated({1, 2, 3}, {1, 1, 0}, interpolation::log_log), "y[2] is 0");
  CHECK_REFUSED(density::tabulated({1, 2, 3}, {0, 1, 1}, interpolation::log_linear), "y[0] is 0");
  CHECK_REFUSED(density::tabulated({1, 2}, {1, 1}, interpolation{6}), "the rule");
  CHECK_REFUSED(density::point(inf), "finite");
  CHECK_REFUSED(density::mixture({}), "at least 1");
  CHECK_REFUSED(density::mixture({{0, normal{}}}), "every weight is 0");
  CHECK_REFUSED(density::mixture({{1, normal{}}, {-1, uniform{}}}), "components[1]");
  CHECK_REFUSED(density::mixture({{not_a_number, normal{}}}), "components[0]");
  CHECK_REFUSED(density::mixture({{1, normal{0, 1e308}}}), "out of range");
  CHECK_REFUSED(samples<float>(seeded, 1, density::mixture({{1, normal{}}, {1, density::point(1e300)}})),
                "point mass");
}

TEST_CASE("a mixture refuses a type before it has drawn the component that the type cannot hold") {
  const auto with_scale = [](double scale) {
    return density::mixture({{1, normal{}}, {1e-9, density::histogram({0, 1}, {1}).placed(0, scale)}});
  };
  CHECK_REFUSED(samples<float>(seeded, 1, with_scale(1e-50)), "out of range for float");
  CHECK_REFUSED(with_scale(1e-310), "out of range for double");
  CHECK_REFUSED(
      samples<float>(seeded, 1, density::mixture({{1, normal{}}, {1e-9, density::point(1e300)}}).placed(1)),
      "point mass");
}

TEST_CASE("a point at the largest double moves like any other") {
  constexpr double largest = std::numeric_limits<double>::max();
  for (const double value : {largest, -largest}) {
    const density halved = density::point(value).placed(0, 0.5);
    CHECK(samples<double>(seeded, 9, halved) == values(9, value / 2));
    CHECK(samples<double>(seeded, 9, density::mixture({{1, halved}})) == values(9, value / 2));
  }
}

TEST_CASE("a line keeps its value and its share") {
  const density source =
      density::mixture({{0.3, density::point(511)}, {0.7, density::tabulated({1, 2000}, {9, 1})}});
  const auto at_line = [](double x) { return x == 511; };
  CHECK(std::abs(share_z<double>(source, 0.3, at_line)) < z_limit);
  CHECK(std::abs(share_z<float>(source, 0.3, at_line)) < z_limit);
  CHECK(std::abs(share_z<double>(source.placed(1, 2), 0.3, [](double x) { return x == 1023; })) < z_limit);

  for (const double value : {0.1, 0.3, -661.657, 5e-324, 0.0}) {
    CHECK(samples<double>(seeded, 99, density::point(value)) == values(99, value));
    const auto nearest = static_cast<float>(value);
    CHECK(samples<float>(seeded, 99, density::point(value)) == std::vector<float>(99, nearest));
    CHECK(samples<float>(seeded, 99, density::point(value).placed(0, 2)) ==
          std::vector<float>(99, 2 * nearest));
  }
  CHECK(std::signbit(samples<double>(seeded, 1, density::point(-0.0))[0]));
}

density of_every_kind() {
  const density inner = density::mixture({{1e308, exponential{2}}, {1e308, uniform{-1, 0}}});
  return density::mixture({{2, normal{1, 0.5}},
                           {1, cauchy{0, 2}},
                           {4, inner.placed(3, 2)},
                           {1, density::tabulated({0, 1}, {0, 1}).placed(-3, 1)},
                           {2, density::histogram({5, 6, 8}, {1, 2})}});
}

TEST_CASE("mixtures of every kind of component, nested and placed") {
  const auto cdf = [](double x) {
    const auto unit = [](double t) { return std::clamp(t, 0.0, 1.0); };
    return (2 * normal_cdf((x - 1) / 0.5) + (0.5 + std::atan(x / 2) / std::acos(-1)) +
            2 * exponential_cdf(std::max(x - 3, 0.0)) + 2 * unit((x - 1) / 2) + unit(x + 3) * unit(x + 3) +
            2 * unit((x - 5) / 3)) /
           10;
  };
  check_fit(of_every_kind(), cdf);
  check_fit(of_every_kind().placed(10, 3), [&](double x) { return cdf((x - 10) / 3); });
}

density of_many_tables() {
  std::vector<std::pair<double, density>> pairs;
  pairs.reserve(40);
  for (int i = 0; i < 40; ++i)
    pairs.emplace_back(2 * i + 1, density::tabulated({i + 0.0, i + 1.0}, {i + 0.0, i + 1.0}));
  return density::mixture(pairs);
}

TEST_CASE("mixtures of many components") {
  check_fit(of_many_tables(), [](double x) { return x * x / 1600; });

  std::vector<density::component> lines;
  lines.reserve(3000);
  for (int i = 0; i < 3000; ++i) lines.emplace_back(i % 2 == 0 ? 1 : 3, normal{i * 1.0, 0.05});
  check_fit(density::mixture(lines), [](double x) {
    const double line = std::round(x);
    const double within = normal_cdf((x - line) / 0.05);
    return (std::fmod(line, 2) == 0 ? 2 * line + within : 2 * line - 1 + 3 * within) / 6000;
  });
}

TEST_CASE("the caller's rounding mode changes no table and no sample") {
  const values x = counting(50, 1);
  const values y = rough(50);
  const auto draw = [&] {
    const density data = density::tabulated(x, y, interpolation::log_log);
    return samples<float>(seeded, 5000, density::mixture({{0.1, exponential{3}}, {0.7, data}}));
  };
  const std::vector<float> nearest = draw();
  REQUIRE(std::fesetround(FE_UPWARD) == 0);
  const std::vector<float> upward = draw();
  std::fesetround(FE_TONEAREST);
  CHECK(upward == nearest);
}

}  // namespace
}  // namespace grand::test
