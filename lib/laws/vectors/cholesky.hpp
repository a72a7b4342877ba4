// A factor of a covariance that may be singular, from + - * / and sqrt in a fixed order.
#pragma once

#include <cstddef>
#include <vector>

namespace grand::detail {

/// A d by d matrix A, row by row, with A A^T equal to the covariance, whose entries must be finite. Throws
/// std::invalid_argument unless, but for rounding, that is symmetric and has no negative eigenvalue. Call it
/// in the default floating-point environment.
std::vector<double> factor_of(const std::vector<double>& covariance, std::size_t d);

/// The sum of a[i] * b[i].
double dot(const double* a, const double* b, std::size_t n);

}  // namespace grand::detail
