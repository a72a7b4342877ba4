// Uniform integers with bounds for each element, and the bits of the class.
#pragma once

#include <grand/each.hpp>

namespace grand::detail {

/// As each<uniform_int>, but an element gets what uniform_int{lo, hi} gives at its position. At least one of
/// the two bounds must be an array.
law_ref erased_each_as_class(const each_arguments& bounds) noexcept;

}  // namespace grand::detail
