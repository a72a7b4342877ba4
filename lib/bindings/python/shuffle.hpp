// The shuffle of an array's items, in a way that a signal can end.
#pragma once

#include "bindings/python/fills.hpp"

namespace grand::python {

/// generator::shuffle for each row in turn. The axes are the rows, their items, and the dense bytes of each.
void shuffle_rows(generator& gen, const detail::array_ref& bytes, progress_report report);

}  // namespace grand::python
