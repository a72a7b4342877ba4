// The points are nets, and scrambled ones give unbiased estimates whose error falls as n^-1.5.
#include <doctest/doctest.h>

#include "sobol/points.hpp"
#include "support/statistics.hpp"

#include <array>
#include <cmath>

namespace grand::test {
namespace {

/// Whether every box of these binary sides holds as many points.
template <class T>
bool fills_evenly(const std::vector<T>& y, const std::vector<int>& digits) {
  std::size_t boxes = 1;
  for (const int count : digits) boxes <<= count;
  std::vector<std::size_t> counts(boxes);
  for (std::size_t i = 0; i < y.size(); i += digits.size()) {
    std::size_t box = 0;
    for (std::size_t j = 0; j < digits.size(); ++j)
      box = box << digits[j] | static_cast<std::size_t>(std::ldexp(double{y[i + j]}, digits[j]));
    ++counts.at(box);
  }
  return counts == std::vector<std::size_t>(boxes, y.size() / digits.size() / boxes);
}

/// Whether it does so for every way to share out that many digits among the dimensions from j on.
template <class T>
bool is_net(const std::vector<T>& y, std::vector<int>& digits, std::size_t j,
            int left) {  // NOLINT(misc-no-recursion)
  for (digits[j] = left; j + 1 < digits.size() && digits[j] >= 0; --digits[j]) {
    if (!is_net(y, digits, j + 1, left - digits[j])) return false;
  }
  return j + 1 < digits.size() || fills_evenly(y, digits);
}

TEST_CASE_TEMPLATE("each aligned run of 2^m points is a (t, m, s)-net", T, double, float) {
  constexpr int m = 9;
  // Sobol's t is the sum of the polynomials' degrees, less 1 each.
  constexpr std::array<int, 5> t = {0, 0, 1, 3, 5};
  for (std::size_t s = 1; s <= t.size(); ++s) {
    for (const std::uint64_t run : {0ULL, 1ULL, 77777ULL, (1ULL << (53 - m)) - 1}) {
      for (const sobol& points : {sobol{s}, sobol{s, 1}}) {
        INFO(points.save(), " run ", run);
        std::vector<int> digits(s);
        CHECK(is_net(points_from<T>(points, run << m, 1 << m), digits, 0, m - t.at(s - 1)));
      }
    }
  }
  std::vector<T> random(2 << m);
  generator{1}.fill(random, uniform{});
  std::vector<int> digits(2);
  CHECK(!is_net(random, digits, 0, m));
}

TEST_CASE_TEMPLATE("in every dimension 2^m points take one cell each", T, double, float) {
  for (const sobol& points : {sobol{sobol::max_dimension}, sobol{sobol::max_dimension, 1}}) {
    const std::vector<T> y = points_from<T>(points, 64, 64);
    std::vector<std::uint64_t> cells(points.dimension());
    for (std::size_t i = 0; i < y.size(); ++i)
      cells[i % cells.size()] |= std::uint64_t{1} << static_cast<int>(y[i] * 64);
    CHECK(cells == std::vector<std::uint64_t>(cells.size(), ~std::uint64_t{0}));
  }
}

TEST_CASE("a float is never rounded into another cell, whatever the interval") {
  const std::vector<float> unit = points_from<float>(sobol{3, 1}, 0, 1000);
  std::vector<float> doubled = points_from<float>(sobol{3, 1}, 0, 1000, uniform{0, 2});
  for (float& x : doubled) x /= 2;
  CHECK(doubled == unit);
  std::vector<double> cells = points_from(sobol{3, 1}, 0, 1000);
  for (double& x : cells) x = std::floor(x * 0x1p24) * 0x1p-24;
  CHECK(std::equal(unit.begin(), unit.end(), cells.begin()));
}

TEST_CASE("scrambled estimates are unbiased, from any number of points") {
  for (const std::size_t n : {1U, 3U, 16U}) {
    running_mean product;
    running_mean corner;
    for (std::uint64_t stream = 0; stream < 20000; ++stream) {
      const std::vector<double> z = points_from(sobol{3, 9, stream}, 0, n, normal{});
      std::array<double, 2> sums{};
      for (std::size_t i = 0; i < z.size(); i += 3) {
        sums[0] += std::exp((z[i] + z[i + 1] + z[i + 2]) / 3);
        sums[1] += z[i] > 1 && z[i + 2] < -0.3 ? 1 : 0;
      }
      product.add(sums[0] / static_cast<double>(n));
      corner.add(sums[1] / static_cast<double>(n));
    }
    CAPTURE(n);
    CHECK(std::abs(product.z(std::exp(1.0 / 6))) < z_limit);
    CHECK(std::abs(corner.z(normal_cdf(-1) * normal_cdf(-0.3))) < z_limit);
  }
}

// The variance goes as log(n) / n^3 in two dimensions, which takes 0.06 off the slope over this range. With
// 200 replicates the slope's standard error is about 0.01.
TEST_CASE("the error on a smooth integrand falls as about n^-1.5") {
  const auto error_at = [](int m) {
    running_mean squares;
    for (std::uint64_t stream = 0; stream < 200; ++stream) {
      const std::vector<double> y = points_from(sobol{2, 4, stream}, 0, std::size_t{1} << m);
      double sum = 0;
      for (std::size_t i = 0; i < y.size(); i += 2)
        sum += y[i] * y[i] * (y[i + 1] + y[i + 1] * y[i + 1]) - 5.0 / 18;
      squares.add(std::pow(std::ldexp(sum, -m), 2));
    }
    return std::sqrt(squares.mean());
  };
  const double slope = std::log2(error_at(15) / error_at(6)) / 9;
  CHECK(slope < -1.37);
  CHECK(slope > -1.55);
}

}  // namespace
}  // namespace grand::test
