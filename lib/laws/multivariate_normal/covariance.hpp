// Decides whether a matrix is a covariance but for rounding, and factors it.
#pragma once

#include "laws/multivariate_normal/covariance_matrix.hpp"

namespace grand::detail {

inline constexpr std::size_t most_variables = 4096;

/// A matrix A, row by row, with A A^T equal to the covariance. Throws std::invalid_argument, naming the
/// cause, unless errors within the tolerance could explain its asymmetries and negative eigenvalues. Call it
/// in the default floating-point environment.
std::vector<double> factor_of(const covariance_matrix& c, double tolerance);

}  // namespace grand::detail
