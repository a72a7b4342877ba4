// The cells of nanobind's and pybind11's arrays. No call here needs the GIL. Nothing here is for callers.
//
// NumPy gives an extent of 1 any stride it likes, which says nothing of the array's order. So it is left 0.
#pragma once

#include <grand/detail/addresses.hpp>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace grand::detail {

// nanobind's ndarray holds a tensor as DLPack defines it, with strides that count elements.

template <class R>
using nanobind_array = std::void_t<decltype(a<R>().stride_ptr()), decltype(a<R>().device_type())>;

/// DLPack's numbers for no device, the CPU, the pinned memory of CUDA and of ROCm, and CUDA's managed memory.
constexpr bool host_reaches(int device) {
  return device == 0 || device == 1 || device == 3 || device == 11 || device == 13;
}

template <class R>
using nanobind_on_device = std::enable_if_t<!host_reaches(R::DeviceType)>;

template <class R>
auto nanobind_cells(R& r) {
  static_assert(!has<nanobind_on_device, R>, "grand: the host cannot reach this array; use one on the CPU");
  using cell = data_cell<R>;
  cells<cell, max_rank> found{r.data(), index_order::unknown};
  if (!r.is_valid()) {
    found.add(0, 0);
    return found;
  }
  if (!host_reaches(r.device_type()))
    reject_layout("the host cannot reach its memory; use an array on the CPU");
  // A conversion from one ndarray to another does not look at the dtype.
  const auto dtype = r.dtype();
  const bool holds_reals = dtype.code == 2 || dtype.code == 5;  // DLPack's float and complex
  if (std::size_t{dtype.bits} * dtype.lanes != 8 * sizeof(cell) || holds_reals != is_real<scalar_of<cell>>)
    reject_layout("its dtype is not its scalar type; convert it to an ndarray of the type that it holds");
  for (std::size_t d = 0; d < r.ndim(); ++d) found.add(r.shape(d), r.shape(d) == 1 ? 0 : r.stride(d));
  return found;
}

// What nanobind's view() and pybind11's unchecked() return. The number of indices is an argument of the
// template, which pybind11 sets to -1 for any number.

template <template <class, std::size_t, char> class View, class T, std::size_t n, char order,
          class = decltype(a<View<T, n, order>>().stride(0))>
std::integral_constant<std::ptrdiff_t, n> declared_rank(const View<T, n, order>&);
template <template <class, std::ptrdiff_t> class Proxy, class T, std::ptrdiff_t n,
          class = decltype(a<Proxy<T, n>>().data(Proxy<T, n>::itemsize()))>
std::integral_constant<std::ptrdiff_t, n> declared_rank(const Proxy<T, n>&);

template <class R>
using python_proxy_rank = decltype(detail::declared_rank(a<R>()));
template <class R>
using python_proxy = std::void_t<python_proxy_rank<R>, decltype(a<R>().ndim()), decltype(a<R>().shape(0))>;

/// Tries each number of indices from n on.
template <std::size_t n, class R>
auto* python_proxy_address(R& r, const std::size_t* index) {
  if constexpr (python_proxy_rank<R>::value < 0 && n < max_rank) {
    if (static_cast<std::size_t>(r.ndim()) != n) return python_proxy_address<n + 1>(r, index);
  }
  return &detail::call(r, index, 0, std::make_index_sequence<n>{});
}

template <class R>
auto python_proxy_cells(R& r) {
  constexpr std::ptrdiff_t declared = python_proxy_rank<R>::value;
  constexpr auto least_rank = static_cast<std::size_t>(declared < 0 ? 0 : declared);
  const auto at = [&](const auto& i) { return python_proxy_address<least_rank>(r, i.data()); };
  cells<std::remove_pointer_t<decltype(python_proxy_address<least_rank>(r, nullptr))>, max_rank> found;
  found.order = index_order::unknown;
  for (decltype(r.ndim()) d = 0; d < r.ndim(); ++d) found.add(r.shape(d), 0);
  locate(found, at);
  return found;
}

// pybind11's array_t knows only at run time whether it may be written.

template <class R>
using pybind11_array = std::void_t<decltype(a<R>().writeable()), decltype(a<R>().unchecked())>;

template <class R>
auto pybind11_cells(R& r) {
  const auto proxy = r.unchecked();
  return python_proxy_cells(proxy);
}

template <class R>
auto pybind11_output_cells(R& r) {
  if (!r.writeable()) reject_layout("it is read-only; fill a copy of it");
  auto proxy = r.mutable_unchecked();
  return python_proxy_cells(proxy);
}

}  // namespace grand::detail
