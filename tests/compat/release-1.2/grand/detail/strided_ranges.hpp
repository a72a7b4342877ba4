// The cells of a type with an extent and a stride for each dimension: mdspan, Kokkos's views, and a caller's
// own. Nothing here is for callers.
#pragma once

#include <grand/detail/flat_ranges.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

namespace grand::detail {

template <class R>
using rank_function = std::integral_constant<std::size_t, static_cast<std::size_t>(R::rank())>;
template <class R>
using rank_constant = std::integral_constant<std::size_t, static_cast<std::size_t>(R::rank)>;

/// SIZE_MAX if the rank is known only at run time.
template <class R>
constexpr std::size_t static_rank() {
  if constexpr (has<rank_function, R>) {
    return rank_function<R>::value;
  } else if constexpr (has<rank_constant, R>) {
    return rank_constant<R>::value;
  } else {
    return SIZE_MAX;
  }
}

template <class R, std::size_t n>
constexpr bool takes_indices() {
  if constexpr (static_rank<R>() == n) {
    return call_gives_cell<R, std::make_index_sequence<n>>;
  } else {
    return is_indexed_by_call<R, n>();
  }
}

template <class R>
using first_index_call = if_integer<decltype(a<R>().begin(0))>;
template <class R>
using lower_bound_call = if_integer<decltype(a<R>().lbound(0))>;

/// Takes the strides from the addresses that r(i, j, ...) gives, trying each rank from n on. Returns false if
/// there is no such call, or no index that is sure to be within bounds.
template <std::size_t n = 1, class R, class Cell>
bool measure_by_call([[maybe_unused]] R& r, [[maybe_unused]] cells<Cell, max_rank>& found) {
  using plain = std::remove_const_t<R>;
  if constexpr (n > 8 || has<first_index_call, R> || has<lower_bound_call, R>) {
    return false;
  } else {
    if constexpr (takes_indices<R, n>() || takes_indices<plain, n>()) {
      if (found.rank == n && least_extent(found) > 1 && found.first != nullptr) {
        auto& asked = const_cast<std::conditional_t<takes_indices<R, n>(), R, plain>&>(r);
        std::size_t base = 0;
        const auto at = [&](const auto& i) {
          return &detail::call(asked, i.data(), base, std::make_index_sequence<n>{});
        };
        if (counts_from_1(found, at)) base = 1;
        const Cell* const origin = measure_strides(found, at);
        const bool has_ghosts = runs_forwards(found) && is_packed(found) && is_within_size(found, origin);
        if (origin != found.first && !has_ghosts) reject_unproved();
        return true;
      }
    }
    return measure_by_call<n + 1>(r, found);
  }
}

// With a rank, extent(d) and stride(d), the strides count elements.

template <class R>
using extent_call = if_integer<decltype(a<R>().extent(0))>;
template <class R>
using stride_call = if_integer<decltype(a<R>().stride(0))>;
template <class R>
using strides_call = decltype(a<R>().stride(a<std::size_t*>()));
template <class R>
using data_handle = if_pointer<decltype(a<R>().data_handle())>;
template <class R>
using never_strided = std::enable_if_t<!R::is_always_strided()>;
template <class R>
using mdspan_reference = decltype(a<R>()[a<const std::array<typename R::size_type, R::rank()>>()]);
template <class R>
using device_memory =
    std::enable_if_t<!std::is_same_v<typename R::memory_space, typename R::host_mirror_space::memory_space>>;

template <class R>
constexpr bool is_like_mdspan() {
  return names::declared_rank::in<R> && has<extent_call, R> &&
         (has<stride_call, R> || has<strides_call, R>) && (has<data_pointer, R> || has<data_handle, R>);
}

template <class R>
auto* first_cell(R& r) {
  if constexpr (has<data_pointer, R>) {
    return r.data();
  } else {
    return r.data_handle();
  }
}

template <class R>
auto stride_along(R& r, std::size_t d) {
  if constexpr (has<stride_call, R>) {
    return r.stride(any_index(d));
  } else {
    std::array<std::size_t, max_rank + 1> strides{};
    r.stride(strides.data());
    return strides[d];
  }
}

template <class R>
auto mdspan_cells(R& r) {
  static_assert(!has<device_memory, R>, "grand: the host cannot reach this memory; fill a host mirror of it");
  static_assert(!has<never_strided, R>, "grand: the layout of this mdspan is not strided");
  cells<std::remove_pointer_t<decltype(first_cell(r))>, max_rank> found{first_cell(r), index_order::unknown};
  if constexpr (static_rank<R>() != 0) {
    const auto rank = static_cast<std::size_t>(names::declared_rank::of(r));
    for (std::size_t d = 0; d < rank; ++d) found.add(r.extent(any_index(d)), stride_along(r, d));
  }
  if constexpr (has<data_pointer, R>) {
    measure_by_call(r, found);
  } else if constexpr (has<mdspan_reference, R>) {
    static_assert(std::is_lvalue_reference_v<mdspan_reference<R>>,
                  "grand: the accessor of this mdspan gives no references to memory");
    locate(found, [&](const auto& i) {
      std::array<typename R::size_type, R::rank()> index{};
      for (std::size_t d = 0; d != index.size(); ++d) index[d] = static_cast<typename R::size_type>(i[d]);
      return &r[index];
    });
  }
  return found;
}

// Under other names, the strides may count elements or bytes.

template <class R>
constexpr bool has_shape_and_strides() {
  return names::rank_names::in<R> && names::extent_lists::in<R> && names::stride_lists::in<R>;
}

/// Addresses settle the strides. Without any the array must be dense, in one unit or the other.
template <class R>
auto shaped_cells(R& r) {
  using cell = data_cell<R>;
  using result = cells<cell, max_rank>;
  auto row = cells_in_a_row(std::data(r), static_cast<std::size_t>(std::size(r)));
  result found;
  // A shape may be an array with room to spare, so the rank is the first one that accounts for size().
  const bool has_shape = names::rank_names::any(r, [&](std::int64_t rank) {
    found = {row.first, index_order::unknown};
    if (rank > static_cast<std::int64_t>(max_rank)) return false;
    for (std::size_t d = 0; static_cast<std::int64_t>(d) < rank; ++d)
      found.add(names::extent_lists::of(r, d), names::stride_lists::of(r, d));
    return found.size() == row.size();
  });
  if (row.extents[0] <= 1 || row.first == nullptr) return has_shape ? found : result::from(row);
  if (has_shape && measure_by_call(r, found)) return found;

  const element_spacing listed = follow_elements(r, row);
  if (!has_shape && listed == element_spacing::as_claimed) return result::from(row);
  if (!has_shape || listed == element_spacing::scattered) reject_unproved();
  if (listed == element_spacing::evenly_spaced && found.rank == 1) return result::from(row);
  if (!is_packed(found)) {
    for (std::ptrdiff_t& bytes : found.strides) bytes /= static_cast<std::ptrdiff_t>(sizeof(cell));
  }
  if (listed == element_spacing::evenly_spaced || !is_packed(found) || !runs_forwards(found))
    reject_unproved();
  return found;
}

}  // namespace grand::detail
