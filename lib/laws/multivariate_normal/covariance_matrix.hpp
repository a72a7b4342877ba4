// A caller's covariance, which need not be quite symmetric.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace grand::detail {

/// By default an entry may be off by this share of the product of its two standard deviations.
inline constexpr double least_tolerance = 0x1p-26;

/// Refers to d * d finite entries.
class covariance_matrix {
public:
  covariance_matrix(const std::vector<double>& entries, std::size_t d) : entries_(entries), d_(d) {}

  [[nodiscard]] std::size_t size() const { return d_; }
  [[nodiscard]] double given(std::size_t i, std::size_t j) const { return entries_[i * d_ + j]; }
  [[nodiscard]] double variance(std::size_t i) const { return given(i, i); }

  /// The mean of the entry and its mirror image.
  double operator()(std::size_t i, std::size_t j) const {
    return given(i, j) == given(j, i) ? given(i, j) : given(i, j) / 2 + given(j, i) / 2;
  }

  /// A negative variance gives 0.
  [[nodiscard]] std::vector<double> deviations() const {
    std::vector<double> own(d_);
    for (std::size_t i = 0; i < d_; ++i) own[i] = __builtin_sqrt(std::max(variance(i), 0.0));
    return own;
  }

  /// For each variable, the largest deviation among those that it has a covariance with. That is the scale of
  /// the numbers whose rounding may have got into its entries. A negative variance is compared with them all.
  [[nodiscard]] std::vector<double> largest_partners() const {
    const std::vector<double> own = deviations();
    std::vector<double> largest = own;
    for (std::size_t i = 0; i < d_; ++i) {
      for (std::size_t j = 0; j < d_; ++j) {
        if (given(i, j) != 0 || given(j, i) != 0 || variance(i) < 0)
          largest[i] = std::max(largest[i], own[j]);
      }
    }
    return largest;
  }

private:
  const std::vector<double>& entries_;
  std::size_t d_;
};

}  // namespace grand::detail
