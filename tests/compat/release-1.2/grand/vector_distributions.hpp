// Laws whose samples are vectors. A vector of d components takes d consecutive elements and d
// positions, so a fill throws std::invalid_argument, with nothing written, unless it holds whole vectors.
#pragma once

#include <grand/export.h>
#include <grand/detail/parameter_array.hpp>
#include <grand/law.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <vector>

namespace grand {
namespace detail {

struct normal_factor;

}  // namespace detail

/// mean + A z, where z holds the samples that normal{} has at the same positions and A A^T is the covariance.
/// The dimension d is from 1 to 4096. It is immutable, cheap to copy and safe to share between threads.
class GRAND_API multivariate_normal {
public:
  /// The covariance has d * d entries, and may be singular. Unless it is nearly so, A is its Cholesky factor.
  /// Throws std::invalid_argument, naming the cause, unless it is finite, and but for rounding is symmetric
  /// and has no negative eigenvalue.
  multivariate_normal(const std::vector<double>& mean, const std::vector<double>& covariance);

  /// The same for entries that may be off by `tolerance` times their two standard deviations: 1e-6 suits a
  /// matrix of floats, and 1e-5 one that was printed with six digits. It is from 0 to 1, and any below 2^-26,
  /// which the first form allows, counts as that.
  multivariate_normal(const std::vector<double>& mean, const std::vector<double>& covariance,
                      double tolerance);

  /// From any finite matrix of d rows, given row by row. With up to d columns it is A itself.
  [[nodiscard]] static multivariate_normal from_factor(const std::vector<double>& mean,
                                                       const std::vector<double>& factor);

  /// The same three, where an array is any other range of floats, doubles or integers. A matrix is read by
  /// its indices, whatever its layout. A covariance of floats has the tolerance 1e-6, unless one is given.
  template <class = void>
  multivariate_normal(const detail::parameter_array& mean, const detail::parameter_array& covariance)
      : multivariate_normal(mean, covariance, covariance.were_floats ? 1e-6 : 0) {}
  template <class = void>
  multivariate_normal(const detail::parameter_array& mean, const detail::parameter_array& covariance,
                      double tolerance)
      : multivariate_normal(mean.values, with_rows_for(mean, covariance), tolerance) {}
  template <class = void>
  [[nodiscard]] static multivariate_normal from_factor(const detail::parameter_array& mean,
                                                       const detail::parameter_array& factor) {
    return from_factor(mean.values, with_rows_for(mean, factor));
  }

  // There is no move, which would leave it without a factor.
  multivariate_normal(const multivariate_normal&) = default;
  multivariate_normal& operator=(const multivariate_normal&) = default;
  ~multivariate_normal() = default;

  [[nodiscard]] std::size_t dimension() const noexcept;
  [[nodiscard]] std::vector<double> mean() const;

  /// A, as d rows of d entries.
  [[nodiscard]] std::vector<double> factor() const;

private:
  friend detail::law_ref detail::erased(const multivariate_normal& law) noexcept;

  multivariate_normal() = default;

  static const std::vector<double>& with_rows_for(const detail::parameter_array& mean,
                                                  const detail::parameter_array& matrix) {
    if (matrix.rows != 0 && matrix.rows != mean.values.size()) {
      detail::reject("multivariate_normal: the number of the matrix's rows", "the size of mean",
                     static_cast<double>(matrix.rows));
    }
    return matrix.values;
  }

  std::shared_ptr<const detail::normal_factor> factor_;
};

/// Unit vectors, uniform on the sphere.
class GRAND_API direction {
public:
  /// Throws std::invalid_argument unless the dimension is from 2 to 65536.
  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  explicit direction(Integer dimension) : dimension_(checked(static_cast<double>(dimension))) {}

  [[nodiscard]] std::size_t dimension() const noexcept { return dimension_; }

private:
  static std::size_t checked(double dimension);

  std::size_t dimension_;
};

}  // namespace grand
