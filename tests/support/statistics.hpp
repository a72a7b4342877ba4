// Statistical verdicts shared by the tests. Every test has the same false-alarm rate, and fixed seeds.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <vector>

namespace grand::test {

/// A statistic passes while |z| < z_limit, which chance alone breaks about once in 1.7 million checks.
inline constexpr double z_limit = 5;

inline double normal_cdf(double x) { return std::erfc(-x / std::sqrt(2.0)) / 2; }
inline double exponential_cdf(double x) { return -std::expm1(-x); }

/// The z-score of `hits` successes in n trials of probability p.
inline double count_z(double hits, double n, double p) { return (hits - n * p) / std::sqrt(n * p * (1 - p)); }

/// The z-score of a chi-square value (Wilson and Hilferty's cube root).
inline double chi_square_z(double chi_square, double degrees) {
  const double variance = 2 / (9 * degrees);
  return (std::cbrt(chi_square / degrees) - (1 - variance)) / std::sqrt(variance);
}

/// Tests that values, such as samples mapped through their CDF, are uniform on [0, 1].
class uniformity {
public:
  explicit uniformity(std::size_t bins) : counts_(bins) {}

  void add(double p) {
    const auto bin = static_cast<std::size_t>(p * static_cast<double>(counts_.size()));
    ++counts_.at(bin == counts_.size() ? bin - 1 : bin);
    ++total_;
  }

  [[nodiscard]] double z() const {
    const auto bins = static_cast<double>(counts_.size());
    const double expected = static_cast<double>(total_) / bins;
    double sum = 0;
    for (const std::uint64_t count : counts_) {
      sum += (static_cast<double>(count) - expected) * (static_cast<double>(count) - expected);
    }
    return chi_square_z(sum / expected, bins - 1);
  }

private:
  std::vector<std::uint64_t> counts_;
  std::uint64_t total_ = 0;
};

/// The mean of a series, and its distance from an expected value in standard errors.
class running_mean {
public:
  void add(double x) {
    n_ += 1;
    const double delta = x - mean_;
    mean_ += delta / n_;
    squares_ += delta * (x - mean_);
  }

  [[nodiscard]] double mean() const { return mean_; }
  [[nodiscard]] double standard_error() const { return std::sqrt(squares_ / (n_ - 1) / n_); }
  [[nodiscard]] double z(double expected) const { return (mean_ - expected) / standard_error(); }

private:
  double n_ = 0, mean_ = 0, squares_ = 0;
};

/// FNV-1a over the values' bytes, least significant first on any machine.
template <class T>
std::uint64_t hash_of(const std::vector<T>& values) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const T& value : values) {
    std::conditional_t<sizeof(T) == 8, std::uint64_t, std::uint32_t> bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    for (std::size_t i = 0; i < sizeof bits; ++i) hash = (hash ^ ((bits >> (8 * i)) & 0xff)) * 0x100000001b3;
  }
  return hash;
}

}  // namespace grand::test
