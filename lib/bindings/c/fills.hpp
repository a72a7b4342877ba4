// A generator's fill with a grand_law, which C and Fortran share.
#pragma once

#include <grand/grand.h>
#include <grand/array_ref.hpp>

namespace grand::detail {

/// As fill_array. `part` may be null.
void fill_with_law(generator& gen, const array_ref& out, const part_ref* part, const grand_law& law);

}  // namespace grand::detail
