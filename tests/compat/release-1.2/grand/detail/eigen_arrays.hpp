// The cells of Eigen's matrices, expressions and tensors. Nothing here is for callers.
#pragma once

#include <grand/detail/addresses.hpp>

#include <cstddef>
#include <type_traits>

namespace grand::detail {

template <class R>
using eigen_expression = std::void_t<decltype(R::IsRowMajor), decltype(R::IsVectorAtCompileTime)>;
template <class R>
using eigen_derived = std::decay_t<decltype(a<R>().derived())>;
template <class R>
using eigen_strides = std::void_t<data_pointer<R>, if_integer<decltype(a<R>().rowStride())>>;
template <class R>
using eigen_row_list = data_pointer<std::remove_reference_t<decltype(a<R>().rowIndices())>>;
template <class R>
using eigen_col_list = data_pointer<std::remove_reference_t<decltype(a<R>().colIndices())>>;
template <class R>
using eigen_writable = std::enable_if_t<
    std::is_same_v<decltype(a<eigen_derived<R>>()(std::ptrdiff_t{}, std::ptrdiff_t{})), typename R::Scalar&>>;
template <class R>
using eigen_const_address = decltype(&a<const eigen_derived<R>>().coeffRef(0, 0));
template <class R>
using eigen_nested = std::decay_t<decltype(a<R>().nestedExpression())>;
template <class R>
using eigen_map = typename R::PointerType;

/// A read-only expression asks the one inside it for an address, down to a map or a matrix.
template <class R>
constexpr bool eigen_gives_const_addresses() {
  if constexpr (has<eigen_const_address, R> && has<eigen_nested, R> && !has<eigen_map, R>) {
    return eigen_gives_const_addresses<eigen_nested<R>>();
  } else {
    return has<eigen_const_address, R>;
  }
}

/// A view by a list of indices gives addresses too, but their spacing would depend on the data.
template <class R>
constexpr bool is_eigen_in_memory() {
  if constexpr (has<eigen_expression, R>) {
    return has<eigen_strides, R> ||
           (has<eigen_writable, R> && !has<eigen_row_list, R> && !has<eigen_col_list, R>);
  } else {
    return false;
  }
}

template <class R>
const auto* eigen_address(R& r, std::size_t row, std::size_t col) {
  const auto i = static_cast<std::ptrdiff_t>(row), j = static_cast<std::ptrdiff_t>(col);
  const auto& expression = r.derived();
  if constexpr (has<eigen_writable, R>) {
    return &const_cast<eigen_derived<R>&>(expression)(i, j);
  } else {
    return &expression.coeffRef(i, j);
  }
}

/// Chooses the type of the cells, which are const unless the expression may be written.
template <class R>
auto eigen_empty_cells() {
  if constexpr (has<eigen_writable, R> || eigen_gives_const_addresses<R>()) {
    using number = typename R::Scalar;
    return cells<std::conditional_t<has<eigen_writable, R> && !std::is_const_v<R>, number, const number>,
                 2>{};
  } else {
    return cells<data_cell<R>, 2>{};
  }
}

/// Eigen's strides are wrong for some indexed views and diagonals, so addresses overrule them.
template <class R>
auto eigen_cells(R& r) {
  constexpr bool is_vector = R::IsVectorAtCompileTime != 0;
  auto found = eigen_empty_cells<R>();
  found.order = R::IsRowMajor ? index_order::last_fastest : index_order::first_fastest;
  found.add(is_vector ? r.size() : r.rows(), 0);
  if (!is_vector) found.add(r.cols(), 0);
  if (r.size() == 0) return found;

  if constexpr (has<eigen_writable, R> || eigen_gives_const_addresses<R>()) {
    const auto at = [&](const auto& i) {
      return is_vector && r.rows() == 1 ? eigen_address(r, 0, i[0]) : eigen_address(r, i[0], i[1]);
    };
    locate(found, at);
    if constexpr (!has<eigen_strides, R>) {
      if (!holds_everywhere(found, [&](const auto& i) { return follows_strides(found, at, i); }))
        reject_uneven();
    }
  } else {
    constexpr auto bytes = static_cast<std::ptrdiff_t>(sizeof *r.data());
    found.first = r.data();
    found.strides = {(is_vector ? r.innerStride() : r.rowStride()) * bytes, r.colStride() * bytes};
  }
  return found;
}

template <class R>
using eigen_tensor =
    std::void_t<decltype(R::Layout), decltype(R::NumIndices), decltype(a<R>().dimension(0)), data_pointer<R>>;

/// A tensor that has data() is dense.
template <class R>
auto eigen_tensor_cells(R& r) {
  cells<data_cell<R>, max_rank> found;
  found.first = r.data();
  found.order = static_cast<int>(R::Layout) == 0 ? index_order::first_fastest : index_order::last_fastest;
  for (std::size_t d = 0; d != static_cast<std::size_t>(R::NumIndices); ++d)
    found.add(r.dimensions()[any_index(d)], 0);
  found.set_dense_strides();
  return found;
}

}  // namespace grand::detail
