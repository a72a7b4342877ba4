// From the bindings' descriptions of an array to the library's.
#pragma once

#include <grand/grand.h>
#include <grand/array_ref.hpp>

#include <cstdint>
#include <cstring>

namespace grand::detail {

struct type_facts {
  element type;
  std::size_t components;
  std::size_t bytes;
};

[[noreturn]] void reject_type(const char* name, int type);

/// Throws, naming the argument, unless `type` is a grand_type.
inline type_facts type_facts_of(const char* name, int type) {
  switch (type) {
    case GRAND_F64:
      return {element::f64, 1, 8};
    case GRAND_F32:
      return {element::f32, 1, 4};
    case GRAND_I64:
      return {element::i64, 1, 8};
    case GRAND_I32:
      return {element::i32, 1, 4};
    case GRAND_U64:
      return {element::u64, 1, 8};
    case GRAND_U32:
      return {element::u32, 1, 4};
    case GRAND_COMPLEX_F64:
      return {element::f64, 2, 16};
    case GRAND_COMPLEX_F32:
      return {element::f32, 2, 8};
    case GRAND_I8:
      return {element::i8, 1, 1};
    case GRAND_U8:
      return {element::u8, 1, 1};
    case GRAND_BOOL:
      return {element::boolean, 1, 1};
    default:
      reject_type(name, type);
  }
}

/// Leaves the extents and strides to the caller, since clearing them all would double a single draw's time.
inline void describe(array_ref& array, const char* name, void* first, int type, int rank, index_order order) {
  const type_facts cell = type_facts_of(name, type);
  array.first = first;
  array.type = cell.type;
  array.order = order;
  array.by_address = false;
  array.components = cell.components;
  array.rank = static_cast<std::size_t>(rank);
}

/// Throws, naming the argument, for a wrong type or rank.
array_ref array_of(const char* name, const grand_view& view);

/// The lists have an entry for each dimension of the piece. Throws if either is null.
part_ref part_of(const array_ref& piece, const std::uint64_t* global_extents, const std::uint64_t* start);

/// Whether this is a few real cells side by side, aligned for their type.
inline bool is_short_and_plain(const array_ref& array) {
  const std::size_t width = array.type == element::f64 ? sizeof(double) : sizeof(float);
  if ((reinterpret_cast<std::uintptr_t>(array.first) & (width - 1)) != 0) return false;
  if (array.rank != 1) return array.rank == 0;
  const auto cell = static_cast<std::ptrdiff_t>(width * array.components);
  return array.extents[0] <= 1 || (array.extents[0] <= 4096 && array.strides[0] == cell);
}

/// draw(place) writes one element of that type, which goes to `out` however that is aligned.
template <class Draw>
void draw_into(void* out, element type, const Draw& draw) {
  alignas(8) unsigned char place[8] = {};
  draw(place);
  // Each size is a constant, which makes the copy one move.
  if (width_of(type) == 8) {
    std::memcpy(out, place, 8);
  } else if (width_of(type) == 4) {
    std::memcpy(out, place, 4);
  } else {
    std::memcpy(out, place, 1);
  }
}

}  // namespace grand::detail
