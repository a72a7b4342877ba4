// The polynomial and piecewise-linear forms.
#include "builder/checks.hpp"

#include <random>

namespace grand::test {
namespace {

TEST_CASE("a polynomial far from 0 loses nothing to cancellation") {
  const density remote = density::polynomial({5e11, -1e6, 0.5}, -inf, inf);
  check_table(remote, [](long double x, bool upper) { return normal_tail(x - 1e6, upper); });
  CHECK(std::abs(remote.log_normalizer() - std::log(2 * pi) / 2) < 1e-13);
}

TEST_CASE("no well of a polynomial can hide") {
  // 1e4 (x^2 - 1e4)^2 + x / 200: wells of width 4e-5 at -100 and 100, one unit apart in depth.
  const density wells = density::polynomial({1e12, 0.005, -2e8, 0, 1e4}, -inf, inf);
  check_share(wells, [](double x) { return x > 0; }, 1 / (1 + std::exp(1.0)));
  CHECK(bound_violations(wells) == 0);
}

TEST_CASE("polynomials of low degree, with leading zeros, and of degree 64") {
  check_table(density::polynomial({7}, 2, 4), tails_of([](long double x) { return x / 2 - 1; }));
  check_table(density::polynomial({0, -2, 0, 0}, -inf, 0),
              tails_of([](long double x) { return std::exp(2 * x); }));
  check_table(density::polynomial({1e300, 0, 0.5}, -inf, inf), normal_tail);
  std::vector<double> steep(65);
  steep.back() = 1;
  const density box = density::polynomial(steep, -inf, inf);
  CHECK(std::abs(box.log_normalizer() - std::log(2 * std::tgamma(1 + 1.0 / 64))) < 1e-13);
  CHECK(bound_violations(box) == 0);
}

// The exact CDF of a polyline.
class polyline_cdf {
public:
  polyline_cdf(const std::vector<double>& knots, const std::vector<double>& weights)
      : knots_(knots.begin(), knots.end()), weights_(weights.begin(), weights.end()), areas_(1) {
    for (std::size_t i = 1; i < knots_.size(); ++i) {
      areas_.push_back(areas_.back() + (knots_[i] - knots_[i - 1]) * (weights_[i] + weights_[i - 1]) / 2);
    }
  }

  long double operator()(long double x) const {
    if (x <= knots_.front() || x >= knots_.back()) return x <= knots_.front() ? 0 : 1;
    const auto i =
        static_cast<std::size_t>(std::upper_bound(knots_.begin(), knots_.end(), x) - knots_.begin()) - 1;
    const long double run = x - knots_[i];
    const long double slope = (weights_[i + 1] - weights_[i]) / (knots_[i + 1] - knots_[i]);
    return (areas_[i] + run * (weights_[i] + slope * run / 2)) / area();
  }

  [[nodiscard]] long double area() const { return areas_.back(); }

private:
  std::vector<long double> knots_, weights_, areas_;
};

density checked_polyline(const std::vector<double>& knots, const std::vector<double>& weights) {
  const density line = density::piecewise_linear(knots, weights);
  const polyline_cdf cdf(knots, weights);
  check_table(line, tails_of(cdf));
  CHECK(std::abs(line.log_normalizer() - std::log(cdf.area())) < 1e-12);
  return line;
}

TEST_CASE("polylines with zeros, gaps, jumps and extreme numbers") {
  checked_polyline({0, 1}, {0, 1});
  checked_polyline({0, 1, 1, 2, 2, 3, 3}, {0, 1, 0, 1, 0, 0, 9});
  checked_polyline({0, 0, 1e-12, 2e-12, 1e6, 1e6 + 1}, {5, 0, 1e12, 0, 0, 2});
  checked_polyline({-1e308, 1e308}, {1e308, 1.7e308});
  checked_polyline({0, 1, 3}, {5e-324, 2e-323, 0});
  const std::vector<double> knots{-1, 0, 1, 2, 3, 3, 4};
  const std::vector<double> weights{0, 2, 0, 0, 1, 3, 3};
  check_samples<double>(checked_polyline(knots, weights), tails_of(polyline_cdf(knots, weights)), 1000000);
}

TEST_CASE("random polylines, up to many more knots than slots") {
  std::mt19937_64 random(3);
  for (const std::size_t count : {3U, 10U, 100U, 20000U}) {
    std::vector<double> knots{-5};
    std::vector<double> weights{1};
    while (knots.size() < count) {
      knots.push_back(knots.back() +
                      (random() % 8 == 0 ? 0 : static_cast<double>(random() % 1000 + 1) / 777));
      weights.push_back(static_cast<double>(random() % 30));
    }
    check_samples<double>(checked_polyline(knots, weights), tails_of(polyline_cdf(knots, weights)), 200000);
  }
}

}  // namespace
}  // namespace grand::test
