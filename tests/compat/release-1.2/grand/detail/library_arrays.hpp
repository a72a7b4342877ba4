// The cells of the arrays of Armadillo, xtensor and Boost.MultiArray. Nothing here is for callers.
#pragma once

#include <grand/detail/addresses.hpp>

#include <array>
#include <cstddef>
#include <type_traits>

namespace grand::detail {

// Armadillo. Its const subviews give values, not references, so they are probed as if they were not const.

template <class R>
using armadillo_matrix = std::enable_if_t<
    std::is_same_v<decltype(R::is_col, a<R>().n_rows, a<R>().at(0U, 0U)), typename R::elem_type&>>;
template <class R>
using armadillo_cube = std::enable_if_t<
    std::is_same_v<decltype(a<R>().n_slices, a<R>().at(0U, 0U, 0U)), typename R::elem_type&>>;

template <class R>
auto armadillo_cells(R& given) {
  using plain = std::remove_const_t<R>;
  using number = typename R::elem_type;
  auto& r = const_cast<plain&>(given);
  cells<std::conditional_t<std::is_const_v<R>, const number, number>, 3> found;
  found.order = index_order::first_fastest;
  const auto word = [](std::size_t i) { return static_cast<std::remove_const_t<decltype(R::n_rows)>>(i); };
  if constexpr (has<armadillo_cube, plain>) {
    found.add(r.n_rows, 0);
    found.add(r.n_cols, 0);
    found.add(r.n_slices, 0);
    locate(found, [&](const auto& i) { return &r.at(word(i[0]), word(i[1]), word(i[2])); });
  } else if constexpr (R::is_col || R::is_row) {
    found.add(r.n_elem, 0);
    locate(found, [&](const auto& i) { return &r[word(i[0])]; });
  } else {
    found.add(r.n_rows, 0);
    found.add(r.n_cols, 0);
    locate(found, [&](const auto& i) { return &r.at(word(i[0]), word(i[1])); });
  }
  return found;
}

// xtensor. A view's data() is that of the array under it.

template <class R>
using xtensor_expression = std::void_t<decltype(R::static_layout), decltype(a<R>().shape())>;
template <class R>
using xtensor_reference = decltype(a<R>().element(a<const std::size_t*>(), a<const std::size_t*>()));
template <class R>
using xtensor_in_memory = std::enable_if_t<std::is_lvalue_reference_v<xtensor_reference<R>>, data_pointer<R>>;

template <class R>
auto xtensor_cells(R& r) {
  using layout = decltype(r.layout());
  cells<std::remove_reference_t<xtensor_reference<R>>, max_rank> found;
  found.order = r.layout() == layout::row_major      ? index_order::last_fastest
                : r.layout() == layout::column_major ? index_order::first_fastest
                                                     : index_order::unknown;
  for (const auto extent : r.shape()) found.add(extent, 0);
  locate(found, [&](const auto& i) { return &r.element(i.data(), i.data() + found.rank); });
  return found;
}

// Boost.MultiArray. Its own strides place the dimensions of extent 1.

template <class R>
using boost_array = std::void_t<decltype(a<R>().origin()), decltype(a<R>().index_bases()),
                                decltype(a<R>().num_dimensions()), decltype(a<R>().strides())>;

template <class R>
auto boost_cells(R& r) {
  using index = typename R::index;
  cells<std::remove_pointer_t<decltype(r.origin())>, max_rank> found;
  found.order = index_order::unknown;
  for (std::size_t d = 0; d < r.num_dimensions(); ++d) found.add(r.shape()[d], r.strides()[d]);
  locate(found, [&](const auto& i) {
    std::array<index, R::dimensionality> own{};
    for (std::size_t d = 0; d < own.size(); ++d) own[d] = r.index_bases()[d] + static_cast<index>(i[d]);
    return &r(own);
  });
  return found;
}

}  // namespace grand::detail
