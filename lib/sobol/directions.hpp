// The direction numbers, as the kernels read them.
#pragma once

#include "sobol/kernels.hpp"

namespace grand::detail {

/// The table for points of that dimension. The first call for a size makes it, for all threads and for good.
direction_table directions_for(std::size_t dimension);

}  // namespace grand::detail
