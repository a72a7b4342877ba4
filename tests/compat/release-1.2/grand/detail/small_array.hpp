// The type of a single direction. Not for users.
#pragma once

#include <grand/platform.hpp>

#include <array>
#include <cstddef>
#include <type_traits>

#if defined(__NVCC__)

namespace grand::detail {

/// nvcc lets a kernel call no member of std::array. This is one whose subscripts and structured bindings work
/// there.
template <class T, std::size_t N>
struct small_array : std::array<T, N> {
  GRAND_ALWAYS_INLINE T& operator[](std::size_t i) { return reinterpret_cast<T*>(this)[i]; }
  GRAND_ALWAYS_INLINE const T& operator[](std::size_t i) const { return reinterpret_cast<const T*>(this)[i]; }

  template <std::size_t I>
  GRAND_ALWAYS_INLINE T get() const {
    return (*this)[I];
  }
};

}  // namespace grand::detail

template <class T, std::size_t N>
struct std::tuple_size<grand::detail::small_array<T, N>> : std::integral_constant<std::size_t, N> {};

template <std::size_t I, class T, std::size_t N>
struct std::tuple_element<I, grand::detail::small_array<T, N>> {
  using type = T;
};

#else

namespace grand::detail {

template <class T, std::size_t N>
using small_array = std::array<T, N>;

}  // namespace grand::detail

#endif
