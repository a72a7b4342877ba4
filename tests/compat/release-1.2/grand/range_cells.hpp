// Finds the cells of a caller's range. Having data() and size() does not make a range contiguous. So strides
// come from the addresses of its elements wherever it gives any, and a range that shows signs of a layout
// that cannot be proved is refused. Nothing here is for callers: docs/reference/arrays.md lists them.
#pragma once

#include <grand/cells.hpp>
#include <grand/detail/detect.hpp>
#include <grand/detail/eigen_arrays.hpp>
#include <grand/detail/flat_ranges.hpp>
#include <grand/detail/library_arrays.hpp>
#include <grand/detail/matrix_ranges.hpp>
#include <grand/detail/python_arrays.hpp>
#include <grand/detail/strided_ranges.hpp>

#include <array>
#include <cstddef>
#include <type_traits>
#include <vector>

namespace grand {

template <class T>
class view;

namespace detail {

template <class R>
auto c_array_cells(R& r) {
  using cell = std::remove_all_extents_t<R>;
  cells<cell, std::rank_v<R>> found;
  found.first = reinterpret_cast<cell*>(&r);
  add_c_extents(found, &r);
  found.set_dense_strides();
  return found;
}

template <class Cells, class T>
void add_c_extents([[maybe_unused]] Cells& found, T* /*array*/) {
  if constexpr (std::is_array_v<T>) {
    found.add(std::extent_v<T>, 0);
    add_c_extents(found, static_cast<std::remove_extent_t<T>*>(nullptr));
  }
}

template <class R>
using valarray = decltype(a<R>().cshift(1), a<R>().size(), &a<R>()[0]);
template <class R>
using pointer_pair =
    std::enable_if_t<std::is_same_v<if_pointer<decltype(a<R>().begin())>, decltype(a<R>().end())>>;

/// The commonest ranges skip the checks, which a short fill would notice.
template <class R>
inline constexpr bool is_vector_or_array = false;
template <class T, class Allocator>
inline constexpr bool is_vector_or_array<std::vector<T, Allocator>> = !std::is_same_v<T, bool>;
template <class T, std::size_t n>
inline constexpr bool is_vector_or_array<std::array<T, n>> = true;

template <class R>
inline constexpr bool is_view = false;
template <class T>
inline constexpr bool is_view<view<T>> = true;

struct view_access {
  template <class View>
  static const auto& cells_of(const View& given) {
    return given.cells_;
  }
};

template <class R>
using untyped_data = std::enable_if_t<std::is_void_v<data_cell<R>>>;

template <class R>
auto cells_of(R& r) {
  using plain = std::remove_const_t<R>;
  constexpr bool expression = has<eigen_expression, R> || has<xtensor_expression, R>;
  if constexpr (is_view<plain>) {
    return view_access::cells_of(r);
  } else if constexpr (is_vector_or_array<plain>) {
    return cells_in_a_row(r.data(), r.size());
  } else if constexpr (std::is_array_v<R>) {
    return c_array_cells(r);
  } else if constexpr (has<untyped_data, R>) {
    static_assert(
        is_view<plain>,
        "grand: the type of these elements is known only at run time; check it, and pass an array of "
        "that type, such as nanobind's ndarray<double> or pybind11's array_t<double>");
    return cells<double, 1>{};
  } else if constexpr (is_eigen_in_memory<R>()) {
    return eigen_cells(r);
  } else if constexpr (has<eigen_tensor, R>) {
    return eigen_tensor_cells(r);
  } else if constexpr (has<armadillo_matrix, plain> || has<armadillo_cube, plain>) {
    return armadillo_cells(r);
  } else if constexpr (has<xtensor_expression, R> && has<xtensor_in_memory, R>) {
    return xtensor_cells(r);
  } else if constexpr (has<boost_array, R>) {
    return boost_cells(r);
  } else if constexpr (has<nanobind_array, R>) {
    return nanobind_cells(r);
  } else if constexpr (has<pybind11_array, R>) {
    return pybind11_cells(r);
  } else if constexpr (has<python_proxy, R>) {
    return python_proxy_cells(r);
  } else if constexpr (is_like_mdspan<R>()) {
    return mdspan_cells(r);
  } else if constexpr (!expression && has<data_pointer, R> && has<size_call, R>) {
    if constexpr (has_shape_and_strides<R>()) {
      return shaped_cells(r);
    } else if constexpr (is_matrix_range<R>()) {
      return matrix_cells(r);
    } else {
      return flat_cells(r);
    }
  } else if constexpr (has<valarray, R>) {
    return cells_in_a_row(r.size() == 0 ? nullptr : &r[0], r.size());
  } else if constexpr (!expression && has<pointer_pair, R>) {
    return cells_in_a_row(r.begin(), static_cast<std::size_t>(r.end() - r.begin()));
  } else {
    static_assert(is_view<plain>,
                  "grand: this is not an array with strides in memory; pass a grand::view, a pointer and a "
                  "length, or a dense copy");
    return cells<double, 1>{};
  }
}

template <class R>
using cell_of = typename decltype(cells_of(a<std::remove_reference_t<R>>()))::cell;

/// The cells of a range that is to hold samples.
template <class R>
auto output_cells(R& r) {
  if constexpr (has<pybind11_array, R> && !std::is_const_v<R>) {
    return pybind11_output_cells(r);
  } else {
    static_assert(!std::is_const_v<cell_of<R>>, "grand: the output is read-only");
    return cells_of(r);
  }
}

template <class R>
auto real_output_cells(R& r) {
  static_assert(is_real<scalar_of<cell_of<R>>>,
                "grand: samples are float or double, or complex numbers of them");
  return output_cells(r);
}

template <class R>
auto word_output_cells(R& r) {
  static_assert(is_word<scalar_of<cell_of<R>>>, "grand: raw words are unsigned integers of 32 or 64 bits");
  return output_cells(r);
}

}  // namespace detail
}  // namespace grand
