// Whether elements of strided arrays share memory.
#pragma once

#include "core/strided_array.hpp"

namespace grand::detail {

// Whether two strided arrays overlap is a knapsack problem. Slices and transposes of dense arrays settle it
// in a few steps. Other strides get a search of about one step for each element, and are refused if that does
// not settle it.

/// Throws unless no two elements share a byte.
void check_distinct(const char* name, const strided_array& array);

/// Throws unless `input` can be read while `out` is written: it is the same array, element for element, or
/// shares no byte with it. The two have the same size.
void check_same_or_apart(const char* name, const strided_array& input, const strided_array& out);

/// Throws unless `input` shares no byte with `out`. It may be empty only if `out` is.
void check_apart(const char* name, const strided_array& input, const strided_array& out);

[[noreturn]] void reject_overlap_with_out(const char* name);

}  // namespace grand::detail
