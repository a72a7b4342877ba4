// A fill with Sobol points, for a binding that watches its progress.
#pragma once

#include <grand/sobol.hpp>

#include "quantile/quantile_map.hpp"

namespace grand::detail {

/// It calls the runner once it knows that `out` holds whole points, and that so many are left.
void run_point_fill(sobol& points, const array_ref& out, const part_ref* part, const quantile_law& law,
                    fill_runner runner);

}  // namespace grand::detail
