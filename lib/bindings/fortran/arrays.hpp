// From the module's descriptions of an array and of a part to the library's.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <string>

#include "bindings/c/views.hpp"
#include "bindings/fortran/support.hpp"
#include "core/errors.hpp"

namespace grand::detail {

/// For a grand_fortran_array or a grand_fortran_argument.
template <class Array>
array_ref array_of(const Array& x) {
  array_ref array;
  const bool empty = std::count(x.extent, x.extent + x.rank, 0) != 0;
  describe(array, "x", empty ? nullptr : x.address[0], std::abs(x.type), x.rank, index_order::first_fastest);
  for (std::size_t d = 0; d < array.rank; ++d) {
    array.extents[d] = static_cast<std::size_t>(x.extent[d]);
    array.strides[d] = empty ? 0 : x.address[d + 1] - x.address[0];
  }
  return array;
}

inline std::string list_of(const std::int64_t* values, int n) {
  std::string text = "[";
  for (int d = 0; d < n; ++d) text += (d > 0 ? ", " : "") + std::to_string(values[d]);
  return text + "]";
}

/// The library checks a part too, but would speak of it with indices from 0.
inline part_ref part_of(const grand_fortran_part& part, const grand_fortran_array& x) {
  if (part.shape_size != x.rank || part.first_size != x.rank) {
    reject("part: global_shape and first must have as many elements as x has dimensions, " +
           std::to_string(x.rank) + ", but have " + std::to_string(part.shape_size) + " and " +
           std::to_string(part.first_size));
  }
  part_ref checked{static_cast<std::size_t>(x.rank), {}, {}};
  for (std::size_t d = 0; d < checked.rank; ++d) {
    const std::int64_t global = part.global_shape[d];
    if (global < 0 || part.first[d] < 1 || x.extent[d] > global - (part.first[d] - 1)) {
      reject("part: x, of shape " + list_of(x.extent, x.rank) +
             " and with first = " + list_of(part.first, x.rank) + ", sticks out of the global shape " +
             list_of(part.global_shape, x.rank) + ", whose subscripts count from 1");
    }
    checked.global_extents[d] = static_cast<std::uint64_t>(global);
    checked.start[d] = static_cast<std::uint64_t>(part.first[d] - 1);
  }
  return checked;
}

template <class Use>
void with_part(const grand_fortran_part* part, const grand_fortran_array& x, const Use& use) {
  if (part == nullptr) return use(nullptr);
  const part_ref checked = part_of(*part, x);
  use(&checked);
}

}  // namespace grand::detail
