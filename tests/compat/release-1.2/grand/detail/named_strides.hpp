// Judges a type that gives no addresses by its members named stride, pitch, ld and the like. Their units and
// directions are not known, so they can show gaps but not say where they are. Nothing here is for callers.
#pragma once

#include <grand/detail/addresses.hpp>
#include <grand/detail/member_names.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace grand::detail {

template <class R>
using writable_when_const = std::enable_if_t<!std::is_const_v<data_cell<const R>>>;

/// A type that owns its elements holds them or frees them. Any other may be a piece of a larger array.
template <class R>
bool owns_elements(R& r) {
  const bool holds_them =
      static_cast<std::size_t>(bytes_between(__builtin_addressof(r), std::data(r))) < sizeof r;
  return holds_them || (!std::is_trivially_destructible_v<R> && !has<writable_when_const, R>);
}

/// Whether `lines` lines of `length` cells, this far apart, make up n cells without a gap. The lines may have
/// channels or padding that n counts. If the stride is shorter than a line, the lines run the other way.
inline bool joins_lines(std::int64_t stride, std::int64_t lines, std::int64_t length, std::size_t n) {
  if (stride <= 1) return stride == 1;
  return stride == length || static_cast<std::size_t>(stride) * static_cast<std::size_t>(lines) == n ||
         (stride == lines && stride < length);
}

/// A list of strides, such as stride(d), can be judged only for a vector or a matrix.
template <class R>
bool lists_dense_strides(R& r) {
  const auto stride = [&](std::size_t d) { return names::stride_lists::of(r, d); };
  if (!names::matrix_rows::in<R>) return names::rank_names::of(r) == 1 && stride(0) == 1;
  return (stride(0) == names::col_counts::of(r) && stride(1) == 1) ||
         (stride(0) == 1 && stride(1) == names::row_counts::of(r));
}

/// Whether a member of r, whose size() is n, is a stride that may leave gaps.
template <class R>
bool shows_gaps(R& r, std::size_t n) {
  if (names::contiguity::in<R>) return names::contiguity::of(r) == 0;
  if (names::stride_lists::in<R> && !lists_dense_strides(r)) return true;

  constexpr auto bytes = static_cast<std::int64_t>(sizeof(data_cell<R>));
  constexpr bool is_matrix = names::matrix_rows::in<R>, is_image = names::image_width::in<R> && !is_matrix;
  const std::int64_t rows = names::row_counts::of(r), cols = names::col_counts::of(r);
  const bool is_owner = owns_elements(r);
  const bool is_one_row = is_image && rows == 1 && static_cast<std::size_t>(cols) == n;

  const auto gap_in_bytes = [&](std::int64_t stride) {
    if (is_one_row && stride >= cols) return false;
    return stride % bytes != 0 || !joins_lines(stride / bytes, rows, cols, n);
  };
  // What looks like a row's bytes may be the elements in a row of a larger array, but not in an owner.
  const auto gap_between_rows = [&](std::int64_t stride) {
    if (is_one_row && stride >= cols) return false;
    return !joins_lines(stride, rows, cols, n) && (!is_owner || gap_in_bytes(stride));
  };
  const auto gap_between_cols = [&](std::int64_t stride) { return !joins_lines(stride, cols, rows, n); };
  const auto gap_between_cells = [](std::int64_t stride) { return stride != 1; };
  const bool counts_time_steps = is_owner && !is_matrix && !is_image;

  return names::row_strides::any(r, gap_between_rows) || names::col_strides::any(r, gap_between_cols) ||
         names::byte_strides::any(r, gap_in_bytes) || names::element_strides::any(r, gap_between_cells) ||
         (!counts_time_steps && names::steps::any(std::as_const(r), gap_between_rows));
}

}  // namespace grand::detail
