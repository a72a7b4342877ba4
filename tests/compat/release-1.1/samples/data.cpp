// Histograms, tables of data and mixtures.
#include "cases.hpp"

namespace samples {

using namespace grand;

namespace {

std::vector<double> grid(std::size_t n) { return rising_by(between(0.5, 1.5, n)); }

density rough_histogram(std::size_t bins) {
  return density::histogram(grid(bins + 1), spread(1e-3, 1e3, bins));
}

density rough_table(std::size_t points, interpolation rule) {
  return density::tabulated(grid(points), spread(1, 20, points), rule);
}

density smooth_table(std::size_t points, interpolation rule) {
  const std::vector<double> x = grid(points);
  return density::tabulated(x, listed(points, [&](std::size_t i) { return x[i] / (30 + x[i] * x[i]); }),
                            rule);
}

/// It has a jump, a stretch of zeros and a segment of many octaves.
density awkward_table(interpolation rule) {
  return density::tabulated({1e-3, 1, 2, 2, 3, 3, 4, 4, 700}, {5, 1, 1, 3, 0.5, 0, 0, 2, 1e-4}, rule);
}

void hash_histograms() {
  REALS((in::reals), density::histogram({0, 1}, {1}));
  REALS((in::reals), density::histogram({-1, 0, 0, 0.5, 2, 3, 4}, {1, 0, 3, 0, 2, 0}));
  REALS((in::reals), density::histogram({3, 2, 0.5, -1}, {1, 2, 3}));
  REALS((in::reals), density::histogram({0, 1, 2}, {1, 2}).placed(0.1, 1.7));
  REALS((in::reals), density::histogram({1e6, 1e6 + 1, 1e6 + 2}, {1e300, 2e300}));
  REALS((in::f64), density::histogram({1e15, 1e15 + 1, 1e15 + 2}, {1e-310, 2e-310}));
  REALS((in::f64), density::histogram({-1e308, 0, 1e308}, {1, 2}));
  REALS((in::f64), density::histogram({0, 1e-310, 3e-310}, {1, 2}));

  // From 2^15 shapes on, the mark included, a table has another layout. A bin is one shape, a slope two.
  REALS((in::reals), rough_histogram(300));
  REALS((in::reals, 12), rough_histogram(32767));
  REALS((in::reals, 12), rough_histogram(32768));
}

void hash_tables() {
  for (const interpolation rule : {interpolation::step, interpolation::linear, interpolation::linear_log,
                                   interpolation::log_linear, interpolation::log_log}) {
    const std::string name = "tabulated by rule " + std::to_string(static_cast<int>(rule));
    real_case<true>(name + " (awkward)", {in::reals, 6}, awkward_table(rule));
    real_case<true>(name + " (awkward, placed)", {in::reals}, awkward_table(rule).placed(0.1, 1.7));
    real_case<true>(name + " (falling)", {in::reals}, density::tabulated({4, 3, 1.5, 1}, {1, 2, 7, 3}, rule));
    real_case<true>(name + " (smooth)", {in::reals}, smooth_table(200, rule));
    real_case<true>(name + " (rough)", {in::reals}, rough_table(200, rule));
    real_case<true>(name + " (rough and large)", {in::reals}, rough_table(17000, rule));
  }
  REALS((in::reals), smooth_table(16384, interpolation::linear));
  REALS((in::reals), smooth_table(16385, interpolation::linear));
  REALS((in::reals), smooth_table(16384, interpolation::log_linear));
  REALS((in::reals), smooth_table(16385, interpolation::log_linear));
  REALS((in::reals), rough_table(5000, interpolation::log_log));
  REALS((in::reals), density::tabulated({-1, 0, 1}, {0, 1, 0}));
  REALS((in::reals), density::tabulated({0, 1, 3}, {1, 2}, interpolation::step));
  REALS((in::reals), density::tabulated({1, 2, 3}, {0, 1, 0}, interpolation::linear_log));
  REALS((in::reals), density::tabulated({1, 2, 3}, {1e-300, 1e300, 1e-300}, interpolation::log_linear));
  REALS((in::reals), density::tabulated({1, 2, 3}, {1e-320, 3e-320, 1e-321}, interpolation::log_log));
  REALS((in::f64), density::tabulated({1e-300, 1e300}, {1e300, 1e-300}, interpolation::log_log));
  REALS((in::f64), density::tabulated({1, 1 + 1e-15, 1 + 2e-15}, {1, 900, 1}, interpolation::log_linear));
}

density every_kind_mixed() {
  return density::mixture({{3, normal{0.1, 1.7}},
                           {2, exponential{0.3}},
                           {1, uniform{-0.7, 2.3}},
                           {0, normal{}},
                           {0.5, normal{4, 0}},
                           {0.5, density::point(-0.0)},
                           {2, grand::gamma{2.5, 0.3}},
                           {1, student_t{3}.placed(5, 2)},
                           {2, awkward_table(interpolation::log_log)},
                           {1, rough_histogram(10).placed(-20, 0.5)}});
}

density many_normals(std::size_t n) {
  const std::vector<double> weights = spread(0.01, 100, n);
  return density::mixture(
      listed(n, [&](std::size_t i) { return std::pair{weights[i], normal{static_cast<double>(i), 0.3}}; }));
}

/// Beyond 32 tables, a fill shares out its samples among them in another way.
density many_tables(std::size_t n) {
  std::vector<density::component> components;
  for (std::size_t i = 0; i < n; ++i) components.emplace_back(1 + i % 3, rough_histogram(1 + i));
  return density::mixture(components);
}

void hash_mixtures() {
  REALS((in::reals), density::point(0.1));
  REALS((in::reals), density::point(0.1).placed(3, 7));
  REALS((in::reals), density::mixture({{1, normal{0.1, 1.7}}}));
  REALS((in::reals), density::mixture({{1e308, density::point(511)}, {1.5e308, normal{500, 40}}}));
  REALS((in::reals), density::mixture({{1, every_kind_mixed()}, {2, many_normals(3)}, {1, laplace{}}}));
  REALS((in::reals, 6), every_kind_mixed());
  REALS((in::reals), every_kind_mixed().placed(0.1, 1.7));
  REALS((in::reals), every_kind_mixed().placed(0, 1));
  REALS((in::reals), many_normals(1000));
  REALS((in::reals), many_tables(40));
}

}  // namespace

void hash_data() {
  hash_histograms();
  hash_tables();
  hash_mixtures();
}

}  // namespace samples
