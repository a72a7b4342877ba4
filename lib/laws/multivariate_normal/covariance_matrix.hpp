// A caller's covariance, which need not be quite symmetric.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

namespace grand::detail {

/// By default an entry may be off by this share of the product of its two standard deviations.
inline constexpr double least_tolerance = 0x1p-26;

/// Refers to d * d finite entries. Reading down a column of a large matrix is slow, so unless it is exactly
/// symmetric this keeps a transposed copy.
class covariance_matrix {
public:
  covariance_matrix(const std::vector<double>& entries, std::size_t d);
  covariance_matrix(const covariance_matrix&) = delete;
  covariance_matrix& operator=(const covariance_matrix&) = delete;
  ~covariance_matrix() = default;

  [[nodiscard]] std::size_t size() const { return d_; }
  [[nodiscard]] double given(std::size_t i, std::size_t j) const { return rows_[i * d_ + j]; }
  /// given(j, i), for a loop over j.
  [[nodiscard]] double mirrored(std::size_t i, std::size_t j) const { return columns_[i * d_ + j]; }
  [[nodiscard]] double variance(std::size_t i) const { return given(i, i); }

  /// The mean of the entry and its mirror image.
  double operator()(std::size_t i, std::size_t j) const { return mean_of(given(i, j), mirrored(i, j)); }

  /// The same, for a loop over i.
  [[nodiscard]] double in_column(std::size_t i, std::size_t j) const {
    return mean_of(mirrored(j, i), given(j, i));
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
        if (given(i, j) != 0 || mirrored(i, j) != 0 || variance(i) < 0)
          largest[i] = std::max(largest[i], own[j]);
      }
    }
    return largest;
  }

private:
  static double mean_of(double entry, double mirror) {
    return entry == mirror ? entry : entry / 2 + mirror / 2;
  }

  const double *rows_, *columns_;
  std::size_t d_;
  std::vector<double> transposed_;
};

}  // namespace grand::detail
