// Cholesky's factorisation, from + - * / and sqrt in a fixed order. A factor is a d by d matrix A, row by
// row, with A A^T equal to the covariance. Call these in the default floating-point environment.
#pragma once

#include "laws/multivariate_normal/covariance_matrix.hpp"

#include <optional>

namespace grand::detail {

using optional_factor = std::optional<std::vector<double>>;

/// The lower triangular factor. There is none if some variable keeps no more than `least_share` of its
/// variance, given those before it.
optional_factor factor_in_order(const covariance_matrix& c, double least_share);

/// Takes the least explained variable first, until only rounding is left. There is no factor if what remains
/// is beyond the least tolerance.
optional_factor factor_with_pivoting(const covariance_matrix& c);

/// The same, but what remains may also be up to 2^-46 of the variance of a variable's largest partner.
optional_factor factor_beside_partners(const covariance_matrix& c);

}  // namespace grand::detail
