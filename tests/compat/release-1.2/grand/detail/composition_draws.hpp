// How draws and keyed_draws pass a vector and its parameters to the library. Not for users.
#pragma once

#include <grand/export.h>
#include <grand/compositions.hpp>
#include <grand/word_place.hpp>

#include <cstddef>
#include <cstdint>

namespace grand::detail {

struct draws_state;

/// Numbers in a row. Unlike an array_ref, it is quick to make.
struct row_ref {
  void* first;
  std::size_t size;
  std::ptrdiff_t stride;  // in bytes
  element type;
};

struct composition_draw {
  composition_kind kind;
  row_ref out, entries;
  std::int64_t total;
};

// Callers' inline code uses these, so they are kept for good. For bad arguments they throw
// std::invalid_argument, with nothing changed.

GRAND_API void draw_composition(const composition_draw& draw, draws_state& state);

/// Returns the component that follows the vector.
GRAND_API std::uint64_t draw_composition(const composition_draw& draw, keyed_step step,
                                         const keyed_owner& owner, std::uint64_t component);

template <class Cells>
GRAND_HOST_INLINE row_ref row_in(const Cells& cells) {
  using scalar = typename Cells::scalar;
  row_ref row{const_cast<scalar*>(cells.data()), components_of<typename Cells::cell>, sizeof(scalar),
              element_of<scalar>()};
  for (std::size_t d = 0; d < cells.rank; ++d) {
    if (cells.extents[d] == 1) continue;
    if (row.size != 1) reject_layout("a single vector and its parameters must each be one row");
    row.size = cells.extents[d];
    row.stride = cells.strides[d];
  }
  return row;
}

template <class Law, class Out, class Entries>
GRAND_HOST_INLINE composition_draw composition_draw_of(Out& out, const Entries& entries, std::int64_t total) {
  return {each_traits<Law>::kind, row_in(sample_cells<Law>(out)), row_in(parameter_cells(entries)), total};
}

}  // namespace grand::detail
