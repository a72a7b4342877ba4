// From samples to bits that should be uniform, for grand-stream.
#pragma once

#include "support/statistics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <string_view>
#include <vector>

namespace grand::test {

template <class Word>
bool write(const std::vector<Word>& words) {
  return std::fwrite(words.data(), sizeof(Word), words.size(), stdout) == words.size();
}

/// The top 32 bits of a CDF, by cubics that are within 1e-12 of it. Lower bits would show the spacing of
/// doubles and the error of the CDF, not the quality of the samples.
class mapping {
public:
  using cubic = std::array<double, 4>;

  /// Beyond `lo` and `hi` the top 32 bits must all be equal, and at `hi` the CDF still below 1.
  mapping(double lo, double hi, cubic (*taylor_at)(double)) : lo_(lo), hi_(hi) {
    for (int i = 0; i <= (hi - lo) * per_unit; ++i) cubics_.push_back(taylor_at(lo + middle(i)));
  }

  /// Three short loops overlap better than one long one.
  void apply(std::vector<double>& samples, std::vector<std::uint32_t>& words) const {
    const double lo = lo_;
    const double hi = hi_;
    for (std::size_t k = 0; k < samples.size(); ++k) {
      const double x = std::clamp(samples[k], lo, hi);
      const auto i = static_cast<int>((x - lo) * per_unit);
      words[k] = static_cast<std::uint32_t>(i);
      samples[k] = x - (lo + middle(i));
    }
    for (std::size_t k = 0; k < samples.size(); ++k) {
      const cubic& c = cubics_[words[k]];
      const double h = samples[k];
      samples[k] = (c[0] + h * c[1]) + h * h * (c[2] + h * c[3]);
    }
    for (std::size_t k = 0; k < samples.size(); ++k)
      words[k] = static_cast<std::uint32_t>(samples[k] * 0x1p32);
  }

private:
  static constexpr int per_unit = 256;
  static double middle(int i) { return (i + 0.5) / per_unit; }

  double lo_, hi_;
  std::vector<cubic> cubics_;
};

inline mapping::cubic normal_taylor(double x) {
  const double pdf = std::exp(-x * x / 2) / std::sqrt(2 * std::acos(-1.0));
  return {normal_cdf(x), pdf, -x * pdf / 2, (x * x - 1) * pdf / 6};
}

inline mapping::cubic exponential_taylor(double x) {
  const double pdf = std::exp(-x);
  return {-std::expm1(-x), pdf, -pdf / 2, pdf / 6};
}

inline mapping normal_mapping() { return {-6.5, 6.5, normal_taylor}; }
inline mapping exponential_mapping() { return {0, 23, exponential_taylor}; }

/// The sources of draws_stream.cpp. False if there is no such kind.
bool stream_draws(std::uint64_t seed, std::string_view kind);

}  // namespace grand::test
