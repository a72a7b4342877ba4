#include "bindings/c/views.hpp"

#include <grand/basic_distributions.hpp>

#include <algorithm>
#include <string>

#include "bindings/c/handles.hpp"

namespace grand::detail {

void reject_type(const char* name, int type) {
  reject((std::string("the type of ") + name).c_str(), "a grand_type, such as GRAND_F64", type);
}

array_ref array_of(const char* name, const grand_view& view) {
  array_ref array;
  describe(array, name, view.data, view.type, view.rank, index_order::last_fastest);
  if (view.rank < 1 || view.rank > GRAND_MAX_RANK) {
    reject((std::string("the rank of ") + name).c_str(), "from 1 to 7", view.rank);
  }
  std::copy_n(view.extents, view.rank, array.extents.begin());
  std::copy_n(view.byte_strides, view.rank, array.strides.begin());
  return array;
}

part_ref part_of(const array_ref& piece, const std::uint64_t* global_extents, const std::uint64_t* start) {
  require_pointer(global_extents != nullptr, "part: global_extents");
  require_pointer(start != nullptr, "part: start");
  part_ref part{piece.rank, {}, {}};
  std::copy_n(global_extents, piece.rank, part.global_extents.begin());
  std::copy_n(start, piece.rank, part.start.begin());
  return part;
}

}  // namespace grand::detail

grand_view grand_strided(const void* data, size_t n, ptrdiff_t byte_stride, grand_type type) {
  return {const_cast<void*>(data), type, 1, {n}, {byte_stride}};
}

grand_view grand_array(const void* data, size_t n, grand_type type) {
  // A wrong type is reported by the call that takes the view.
  const bool known = type >= GRAND_F64 && type <= GRAND_BOOL;
  const size_t bytes = known ? grand::detail::type_facts_of("", type).bytes : 0;
  return grand_strided(data, n, static_cast<ptrdiff_t>(bytes), type);
}
