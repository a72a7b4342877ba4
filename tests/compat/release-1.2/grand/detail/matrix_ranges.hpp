// The cells of a caller's own matrix or image: a type with data(), size(), two extents, and a way to reach
// element (i, j). Nothing here is for callers.
#pragma once

#include <grand/detail/flat_ranges.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace grand::detail {

/// A row must be a pointer or a span, whose elements do not turn const with it. Others may be copies.
template <class R, class Row>
using if_row = std::enable_if_t<
    std::is_same_v<decltype(detail::subscript(a<Row>(), 0)), decltype(detail::subscript(a<const Row>(), 0))>,
    if_cell<R, decltype(detail::subscript(a<Row>(), 0))>>;
template <class R>
using row_call = if_row<R, std::decay_t<decltype(detail::call_row(a<R>(), 0))>>;
template <class R>
using row_subscript = if_row<R, std::decay_t<decltype(detail::subscript(a<R>(), 0))>>;
template <class R>
using at_call = if_cell<R, decltype(void(a<R>().at({0}, {0})), detail::call_at(a<R>(), 0, 0))>;

template <class R>
constexpr bool has_matrix_addresses() {
  return has<row_call, R> || is_indexed_by_call<R, 2>() || has<row_subscript, R> || has<at_call, R>;
}

template <class R>
constexpr bool is_matrix_range() {
  if constexpr (names::row_counts::in<R> && names::col_counts::in<R>) {
    return has_matrix_addresses<R>() || has_matrix_addresses<std::remove_const_t<R>>();
  } else {
    return false;
  }
}

/// An image or a grid may take (x, y) as well as (y, x), unless it is reached by rows.
template <class R>
inline constexpr bool takes_row_first =
    names::matrix_rows::in<R> || has<row_call, R> || has<row_call, std::remove_const_t<R>>;

template <class R>
const data_cell<R>* matrix_address(R& r, std::size_t i, std::size_t j) {
  if constexpr (!has_matrix_addresses<R>()) {
    return matrix_address(const_cast<std::remove_const_t<R>&>(r), i, j);  // its const members give values
  } else if constexpr (is_indexed_by_call<R, 2>() && (names::matrix_rows::in<R> || !takes_row_first<R>)) {
    const std::array<std::size_t, 2> index{i, j};
    return &detail::call(r, index.data(), 0, std::index_sequence<0, 1>{});
  } else if constexpr (has<row_call, R>) {
    auto&& row = detail::call_row(r, i);
    return &detail::subscript(row, j);
  } else if constexpr (has<row_subscript, R>) {
    auto&& row = detail::subscript(r, i);
    return &detail::subscript(row, j);
  } else {
    return &detail::call_at(r, i, j);
  }
}

/// Whether an image or a grid takes (x, y), judging by the distance between its lines. `found` has the
/// extents (height, width), which differ, and the strides of its two indices.
template <class R, class Cell>
bool takes_x_first(R& r, const cells<Cell, 2>& found) {
  const std::size_t height = found.extents[0], width = found.extents[1];
  const bool first_is_fast = distance_of(found.strides[0]) < distance_of(found.strides[1]);
  const std::size_t step = distance_of(found.strides[first_is_fast ? 0 : 1]);
  const std::size_t line = distance_of(found.strides[first_is_fast ? 1 : 0]);
  const auto is_line = [&](std::int64_t stride) {
    const std::size_t given = distance_of(static_cast<std::ptrdiff_t>(stride));
    return given == line || given * sizeof(Cell) == line;
  };
  const bool has_pitch = names::image_width::in<R> &&
                         (names::row_strides::any(r, is_line) || names::byte_strides::any(r, is_line) ||
                          names::steps::any(std::as_const(r), is_line));

  const bool by_rows = line == width * step || (has_pitch && line > width * step);
  const bool by_cols = line == height * step && (height < width || !first_is_fast);
  if (by_rows == by_cols) reject_unproved();
  return first_is_fast == by_rows;
}

/// Corrects `found`, which has the extents (rows, columns). Returns false if the claim holds after all.
template <class R, class Cell>
bool measure_matrix(R& r, cells<Cell, 2>& found) {
  const cells<Cell, 2> claimed = found;
  const auto at_own_index = [&](const auto& i) { return matrix_address(r, i[0], i[1]); };
  const bool is_from_1 = least_extent(claimed) > 1
                             ? counts_from_1(claimed, at_own_index)
                             : bytes_between(claimed.first, matrix_address(r, 0, 0)) < 0;
  const std::size_t base = is_from_1 ? 1 : 0;
  const auto at = [&](const auto& i) { return matrix_address(r, i[0] + base, i[1] + base); };
  const auto is_even = [&](const auto& i) { return follows_strides(found, at, i); };
  const auto is_inside = [&](const auto& i) { return is_within_size(claimed, at(i)); };

  found.first = measure_strides(found, at);
  const bool has_sure_extents = takes_row_first<R> || found.extents[0] == found.extents[1];
  if (!has_sure_extents && takes_x_first(r, found)) std::swap(found.extents[0], found.extents[1]);

  if (runs_forwards(found) && found.first != claimed.first) {
    // These may be ghost cells, and then nothing tells where the indices end.
    if (!is_packed(found) || !is_within_size(claimed, found.first)) reject_unproved();
    return false;
  }
  if (runs_forwards(found) && is_packed(found)) {
    // One row and one column spare a dense matrix the walk over all its elements.
    const cells<Cell, 2> first_row{nullptr, found.order, true, 2, {1, found.extents[1]}};
    const cells<Cell, 2> first_col{nullptr, found.order, true, 2, {found.extents[0], 1}};
    if (!has_sure_extents || (holds_everywhere(first_row, is_even) && holds_everywhere(first_col, is_even)))
      return false;
  }
  if (holds_everywhere(found, is_even)) return !is_packed(found) || !holds_everywhere(found, is_inside);
  const auto is_not_last = [&](const auto& i) { return !is_last_of_size(claimed, at(i)); };
  if (!holds_everywhere(found, is_inside) || holds_everywhere(found, is_not_last)) reject_uneven();
  return false;
}

/// A matrix without gaps is a flat range, whose order is that of memory.
template <class R>
auto matrix_cells(R& r) {
  const auto n = static_cast<std::size_t>(std::size(r));
  auto row = cells_in_a_row(std::data(r), n);
  using result = cells<data_cell<R>, 2>;
  if (n <= 1 || row.first == nullptr) return result::from(row);

  result found{row.first, index_order::unknown};
  found.add(names::row_counts::of(r), 0);
  found.add(names::col_counts::of(r), 0);
  const element_spacing listed = follow_elements(r, row);
  const bool is_settled = listed == element_spacing::evenly_spaced ||
                          (listed == element_spacing::as_claimed && has<cell_iterators, R>);
  const bool is_thin = least_extent(found) == 1;
  if (!is_settled && found.extents[0] * found.extents[1] == n) {
    // With one row or column, no element exists both from 0 and from 1. So it is asked only if in doubt.
    if (!is_thin || (takes_row_first<R> && (!owns_elements(r) || shows_gaps(r, n))))
      return measure_matrix(r, found) ? found : result::from(row);
    // Either index may be the long one, so a column of an image that has no pitch to show cannot be checked.
    const bool names_pitch =
        names::row_strides::in<R> || names::byte_strides::in<R> || names::steps::in<const R>;
    if (found.extents[1] == 1 && !names_pitch && !owns_elements(r)) reject_unproved();
  }
  check_spacing(r, row, listed);
  return result::from(row);
}

}  // namespace grand::detail
