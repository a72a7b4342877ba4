// A square factor for one that has more columns than rows.
#pragma once

#include <cstddef>
#include <vector>

namespace grand::detail {

/// The lower triangular d by d matrix A, row by row, with A A^T = F F^T and no negative entry on its
/// diagonal. F has d rows of at least d finite entries. Call it in the default floating-point environment.
std::vector<double> narrowed(std::vector<double> factor, std::size_t d);

}  // namespace grand::detail
