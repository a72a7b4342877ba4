// Finds and checks an array's strides from the addresses of its elements. Nothing here is for callers.
//
// `at` is a function from an array of indices, each counted from 0, to the address of that element.
#pragma once

#include <grand/cells.hpp>
#include <grand/detail/detect.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace grand::detail {

[[noreturn]] inline void reject_uneven() {
  reject_layout("its elements are not evenly spaced; fill a dense array, and copy that");
}

[[noreturn]] inline void reject_unproved() {
  reject_layout(
      "its elements may not be the size() that follow data(); describe them with a grand::view, or pass a "
      "pointer and a length");
}

inline std::ptrdiff_t bytes_between(const void* from, const void* to) {
  return static_cast<std::ptrdiff_t>(reinterpret_cast<std::uintptr_t>(to) -
                                     reinterpret_cast<std::uintptr_t>(from));
}

/// Whether the address is among the size() cells from `first` on.
template <class Cell, std::size_t capacity>
bool is_within_size(const cells<Cell, capacity>& claimed, const void* address) {
  return static_cast<std::size_t>(bytes_between(claimed.first, address)) <
         claimed.size() * bytes_of<scalar_of<Cell>>;
}

/// Elements in any order within a claim bear it out only if one is its last cell: they might repeat a few.
template <class Cell, std::size_t capacity>
bool is_last_of_size(const cells<Cell, capacity>& claimed, const void* address) {
  return static_cast<std::size_t>(bytes_between(claimed.first, address)) + sizeof(Cell) ==
         claimed.size() * bytes_of<scalar_of<Cell>>;
}

/// Sets the strides, but for those along an extent of 1, and returns the address of the first element.
template <class Cell, std::size_t capacity, class Address>
Cell* measure_strides(cells<Cell, capacity>& found, const Address& at) {
  std::array<std::size_t, capacity> index{};
  const Cell* const origin = at(index);
  for (std::size_t d = 0; d < found.rank; ++d) {
    if (found.extents[d] == 1) continue;
    index[d] = 1;
    found.strides[d] = bytes_between(origin, at(index));
    index[d] = 0;
  }
  return const_cast<Cell*>(origin);
}

/// Whether the element at `index` is where the strides put it.
template <class Cell, std::size_t capacity, class Address>
bool follows_strides(const cells<Cell, capacity>& found, const Address& at,
                     const std::array<std::size_t, capacity>& index) {
  std::size_t offset = 0;
  for (std::size_t d = 0; d < found.rank; ++d)
    offset += index[d] * static_cast<std::size_t>(found.strides[d]);
  return static_cast<std::size_t>(bytes_between(found.first, at(index))) == offset;
}

/// Whether test(index) holds for every element of an array that is not empty.
template <class Cell, std::size_t capacity, class Test>
bool holds_everywhere(const cells<Cell, capacity>& found, const Test& test) {
  std::array<std::size_t, capacity> index{};
  while (test(index)) {
    std::size_t d = 0;
    for (; d < found.rank && ++index[d] == found.extents[d]; ++d) index[d] = 0;
    if (d == found.rank) return true;
  }
  return false;
}

template <class Cell, std::size_t capacity>
std::size_t least_extent(const cells<Cell, capacity>& found) {
  std::size_t least = SIZE_MAX;
  for (std::size_t d = 0; d < found.rank; ++d) least = found.extents[d] < least ? found.extents[d] : least;
  return least;
}

/// Takes the first cell and the strides from the addresses of an array whose library promises even spacing.
template <class Cell, std::size_t capacity, class Address>
void locate(cells<Cell, capacity>& found, const Address& at) {
  if (least_extent(found) == 0) return;
  found.first = measure_strides(found, at);
  std::array<std::size_t, capacity> last{};
  for (std::size_t d = 0; d < found.rank; ++d) last[d] = found.extents[d] - 1;
  if (!follows_strides(found, at, last)) reject_uneven();
}

/// Whether a type's own indices start at 1, which is so if element (1, 1, ...) alone lies at `first`. With
/// extents of 2 or more that element exists whether they start at 1, at 0, or below 0 for ghost cells.
template <class Cell, std::size_t capacity, class Address>
bool counts_from_1(const cells<Cell, capacity>& claimed, const Address& at_own_index) {
  const auto is_first = [&](std::size_t i) {
    std::array<std::size_t, capacity> index{};
    index.fill(i);
    return at_own_index(index) == claimed.first;
  };
  const std::size_t least = least_extent(claimed);
  return least > 1 && is_first(1) && (least == 2 || !is_first(2));
}

template <class Cell, std::size_t capacity>
bool runs_forwards(const cells<Cell, capacity>& found) {
  for (std::size_t d = 0; d < found.rank; ++d) {
    if (found.extents[d] > 1 && found.strides[d] < 0) return false;
  }
  return true;
}

inline std::size_t distance_of(std::ptrdiff_t stride) {
  return stride < 0 ? 0 - static_cast<std::size_t>(stride) : static_cast<std::size_t>(stride);
}

/// Whether the cells leave no gap and do not overlap, in whatever order and direction the dimensions run.
template <class Cell, std::size_t capacity>
bool is_packed(const cells<Cell, capacity>& found) {
  const auto place = [&](std::size_t d) { return std::pair{distance_of(found.strides[d]), d}; };
  for (std::size_t d = 0; d < found.rank; ++d) {
    std::size_t faster_bytes = sizeof(Cell);
    for (std::size_t e = 0; e < found.rank; ++e) faster_bytes *= place(e) < place(d) ? found.extents[e] : 1;
    if (found.extents[d] > 1 && distance_of(found.strides[d]) != faster_bytes) return false;
  }
  return true;
}

// A type's index may be any integer, so its conversion is no cause for a warning.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"

template <class R>
auto subscript(R& r, std::size_t i) -> decltype(r[i]) {
  return r[i];
}

template <class R>
auto call_row(R& r, std::size_t i) -> decltype(r.row(i)) {
  return r.row(i);
}

template <class R>
auto call_at(R& r, std::size_t i, std::size_t j) -> decltype(r.at(i, j)) {
  return r.at(i, j);
}

/// r(index[0] + base, index[1] + base, ...)
template <class R, std::size_t... d>
auto call(R& r, [[maybe_unused]] const std::size_t* index, [[maybe_unused]] std::size_t base,
          std::index_sequence<d...> /*dimensions*/) -> decltype(r((index[d] + base)...)) {
  return r((index[d] + base)...);
}

#pragma GCC diagnostic pop

template <class R, class Dimensions, class = void>
inline constexpr bool call_gives_cell = false;
template <class R, class Dimensions>
inline constexpr bool
    call_gives_cell<R, Dimensions, if_cell<R, decltype(call(a<R>(), nullptr, 0, Dimensions{}))>> = true;

// The braces keep templates out, since the wrong number of indices may stop their compilation.
template <class R, class Number, class Dimensions, class = void>
inline constexpr bool call_takes = false;
template <class R, class Number, std::size_t... d>
inline constexpr bool
    call_takes<R, Number, std::index_sequence<d...>, std::void_t<decltype(a<R>()({Number{d}}...))>> = true;

/// Whether R has an operator() that takes n indices, and not coordinates, and gives one of its cells.
template <class R, std::size_t n>
constexpr bool is_indexed_by_call() {
  using dimensions = std::make_index_sequence<n>;
  if constexpr (call_takes<R, int, dimensions> && !call_takes<R, double, dimensions>) {
    return call_gives_cell<R, dimensions>;
  } else {
    return false;
  }
}

}  // namespace grand::detail
