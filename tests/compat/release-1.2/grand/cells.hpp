// An array's address, extents and strides, with the type of its cells. Nothing here is for callers.
#pragma once

#include <grand/array_ref.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace grand::detail {

/// A cell is a number, a complex number, or a fixed array of cells.
template <class Cell, class = void>
struct cell_traits {
  using scalar = Cell;
};

template <class Cell>
using scalar_of = typename cell_traits<std::remove_const_t<Cell>>::scalar;

template <class Cell, std::size_t n>
struct cell_traits<Cell[n]> : cell_traits<std::remove_const_t<Cell>> {};

template <class Cell, std::size_t n>
struct cell_traits<std::array<Cell, n>, std::enable_if_t<sizeof(std::array<Cell, n>) == n * sizeof(Cell)>>
    : cell_traits<Cell> {};

/// std::complex, and the like of it in Kokkos and Thrust.
template <class Complex>
struct cell_traits<Complex, std::enable_if_t<sizeof(Complex) == 2 * sizeof(typename Complex::value_type),
                                             decltype(void(std::declval<Complex&>().imag(0)))>> {
  using scalar = typename Complex::value_type;
};

template <class T>
inline constexpr std::size_t bytes_of = sizeof(T);

template <class Cell>
inline constexpr std::size_t components_of = bytes_of<Cell> / bytes_of<scalar_of<Cell>>;

template <class T>
inline constexpr bool is_real = std::is_same_v<T, double> || std::is_same_v<T, float>;

template <class T>
inline constexpr bool is_word = std::is_unsigned_v<T> && (sizeof(T) == 4 || sizeof(T) == 8);

template <class T>
constexpr element element_of() {
  if (std::is_floating_point_v<T>) return sizeof(T) == 8 ? element::f64 : element::f32;
  if (std::is_same_v<T, bool>) return element::boolean;
  if (sizeof(T) == 1) return std::is_signed_v<T> ? element::i8 : element::u8;
  if (std::is_signed_v<T>) return sizeof(T) == 8 ? element::i64 : element::i32;
  return sizeof(T) == 8 ? element::u64 : element::u32;
}

/// An array_ref with room for no more dimensions than it needs, so that a small one stays in registers.
template <class Cell, std::size_t capacity>
struct cells {
  using cell = Cell;
  using scalar = scalar_of<Cell>;

  Cell* first = nullptr;
  index_order order = index_order::last_fastest;
  bool by_address = true;
  std::size_t rank = 0;
  std::array<std::size_t, capacity> extents{};
  std::array<std::ptrdiff_t, capacity> strides{};  // in bytes

  /// The same row, with this much room.
  static cells from(const cells<Cell, 1>& row) {
    return {row.first, row.order, row.by_address, 1, {row.extents[0]}, {row.strides[0]}};
  }

  /// Appends a dimension, whose stride counts cells. One that overflows becomes one that no fill accepts.
  template <class Extent, class Stride>
  void add(Extent extent, Stride stride) {
    constexpr auto bytes = static_cast<std::int64_t>(sizeof(Cell));
    constexpr std::int64_t largest = PTRDIFF_MAX / bytes;
    const auto step = static_cast<std::int64_t>(stride);
    if (rank == capacity) reject_layout("it has too many dimensions");
    extents[rank] = static_cast<std::size_t>(extent);
    strides[rank++] =
        step > largest || step < -largest ? PTRDIFF_MAX : static_cast<std::ptrdiff_t>(step * bytes);
  }

  /// Lays the cells side by side, in `order`.
  void set_dense_strides() {
    std::size_t stride = sizeof(Cell);
    for (std::size_t k = 0; k < rank; ++k) {
      strides[dimension(k)] = static_cast<std::ptrdiff_t>(stride);
      stride *= extents[dimension(k)];
    }
  }

  /// True only if data() and size() describe the array, in the order of a fill.
  [[nodiscard]] bool is_dense() const {
    std::size_t stride = sizeof(Cell);
    for (std::size_t k = 0; k < rank; ++k) {
      const std::size_t d = dimension(k);
      if (extents[d] != 1 && static_cast<std::size_t>(strides[d]) != stride) return false;
      stride *= extents[d];
    }
    return by_address;  // a view's extents are unchecked, and their product may have wrapped
  }

  [[nodiscard]] bool is_row() const { return rank == 1 && components_of<Cell> == 1 && is_dense(); }

  [[nodiscard]] auto* data() const {
    return reinterpret_cast<std::conditional_t<std::is_const_v<Cell>, const scalar, scalar>*>(first);
  }

  /// In scalars.
  [[nodiscard]] std::size_t size() const {
    std::size_t n = components_of<Cell>;
    for (std::size_t d = 0; d < rank; ++d) n *= extents[d];
    return n;
  }

  [[nodiscard]] array_ref erased() const {
    array_ref array{const_cast<scalar*>(data()),
                    element_of<scalar>(),
                    order,
                    by_address,
                    components_of<Cell>,
                    rank,
                    {},
                    {}};
    for (std::size_t d = 0; d < rank; ++d) {
      array.extents[d] = extents[d];
      array.strides[d] = strides[d];
    }
    return array;
  }

private:
  /// The k-th fastest.
  [[nodiscard]] std::size_t dimension(std::size_t k) const {
    return order == index_order::first_fastest ? k : rank - 1 - k;
  }
};

template <class Cell>
cells<Cell, 1> cells_in_a_row(Cell* first, std::size_t n) {
  return {first, index_order::last_fastest, true, 1, {n}, {static_cast<std::ptrdiff_t>(sizeof(Cell))}};
}

}  // namespace grand::detail
