// What the C and the Fortran interfaces to Sobol points and quantiles share.
#pragma once

#include <grand/grand.h>
#include <grand/sobol.hpp>

namespace grand::detail {

/// Throws std::invalid_argument unless it has been made.
sobol& sobol_in(const grand_sobol* points);

/// Throws std::invalid_argument unless the law is made from numbers alone.
quantile_law quantile_law_in(const grand_law& law);

}  // namespace grand::detail
