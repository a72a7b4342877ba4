// generator::shuffle for Python's arrays and lists. A signal can end that of an array.
#pragma once

#include "bindings/python/stream.hpp"

namespace grand::python {

/// Shuffles the slices along an axis, as bytes. It is false, with nothing done, unless each slice is dense.
bool shuffle_slices(stream& from, nanobind::handle array, std::size_t axis);

/// Shuffles each row along an axis in turn. The array must be dense, in C's order.
void shuffle_rows(stream& from, nanobind::handle array, std::size_t axis);

void shuffle_list(stream& from, const nanobind::list& items);

}  // namespace grand::python
