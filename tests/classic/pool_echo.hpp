// How much of a pool's large values shows in the next pool: the known weakness of Wallace's method.
#pragma once

#include <grand/wallace.hpp>

#include <array>
#include <cmath>
#include <cstddef>
#include <numeric>
#include <vector>

namespace grand::test {

/// The correlation of each value in a series with the one before it.
class lag_correlation {
public:
  void add(double x) {
    n_ += 1;
    sum_ += x;
    squares_ += x * x;
    products_ += x * last_;
    last_ = x;
  }

  [[nodiscard]] double value() const {
    const double mean = sum_ / n_;
    return (products_ / (n_ - 1) - mean * mean) / (squares_ / n_ - mean * mean);
  }
  [[nodiscard]] double standard_error() const { return 1 / std::sqrt(n_); }
  [[nodiscard]] double z() const { return value() / standard_error(); }

private:
  double n_ = 0, sum_ = 0, squares_ = 0, products_ = 0, last_ = 0;
};

struct pool_echo {
  /// Of a pool's count of |x| > 3.
  lag_correlation large_values;

  /// Of a pool's sum of x^4 - 6 x^2 + 3. This Hermite polynomial is the sharper probe: the lower ones have
  /// their correlation removed by the random signs and the chi-square correction, and higher ones fade
  /// faster.
  lag_correlation fourth_powers;
};

/// `source` is a wallace, or a generator as the control.
template <class Real, class Source>
pool_echo measure_echo(Source& source, std::size_t pools) {
  constexpr std::size_t ways = 16;  // separate sums, so that the compiler may vectorise
  std::vector<Real> pool(wallace::pool_size<Real>);
  pool_echo echo;
  for (std::size_t k = 0; k < pools; ++k) {
    source.fill(pool, normal{});
    std::array<Real, ways> large{};
    std::array<Real, ways> fourth{};
    for (std::size_t i = 0; i < pool.size(); i += ways) {
      for (std::size_t j = 0; j < ways; ++j) {
        const Real square = pool[i + j] * pool[i + j];
        large[j] += square > 9 ? Real{1} : Real{0};
        fourth[j] += square * (square - 6) + 3;
      }
    }
    echo.large_values.add(static_cast<double>(std::accumulate(large.begin(), large.end(), Real{0})));
    echo.fourth_powers.add(static_cast<double>(std::accumulate(fourth.begin(), fourth.end(), Real{0})));
  }
  return echo;
}

}  // namespace grand::test
