// Moves chosen elements of a group together and back, on the instruction set that is being compiled for.
#pragma once

#include "kernel/isa/this_isa.hpp"

namespace grand::detail {
namespace {

#if defined(__AVX512F__)
/// The dispatcher has checked for the instruction, though the compiler is not told so.
inline std::uint64_t count_of(std::uint64_t bits) {
  __asm__("popcnt %0, %0" : "+r"(bits) : : "cc");
  return bits;
}

/// Fewer lanes than this are quicker one at a time.
inline constexpr std::size_t least_for_vectors = 4;
#endif

/// Writes side by side those of the 64 elements that have a bit in `lanes`, and returns their end. It may
/// read all 64, and write as many.
inline std::uint64_t* pack(std::uint64_t lanes, const std::uint64_t* from, std::uint64_t* to) {
#if defined(__AVX512F__)
  if (count_of(lanes) >= least_for_vectors) {
#pragma GCC unroll 8
    for (std::size_t i = 0; i < group_size; i += 8) {
      const auto own = static_cast<__mmask8>(lanes >> i);
      const __m512i all = _mm512_loadu_si512(from + i);
      _mm512_storeu_si512(to, _mm512_mask_compress_epi64(all, own, all));
      to += count_of(own);
    }
    return to;
  }
#endif
  for (; lanes != 0; lanes &= lanes - 1) *to++ = from[__builtin_ctzll(lanes)];
  return to;
}

/// The reverse, which returns the end of `from`. It may read 64 elements, but writes only those that have a
/// bit.
template <class Real>
const Real* unpack(std::uint64_t lanes, const Real* from, Real* to) {
#if defined(__AVX512F__)
  constexpr std::size_t width = 64 / sizeof(Real);
  if (count_of(lanes) >= least_for_vectors) {
#pragma GCC unroll 8
    for (std::size_t i = 0; i < group_size; i += width) {
      const auto own = static_cast<std::conditional_t<width == 8, __mmask8, __mmask16>>(lanes >> i);
      const __m512i all = _mm512_loadu_si512(from);
      if constexpr (width == 8) {
        _mm512_mask_storeu_epi64(to + i, own, _mm512_mask_expand_epi64(all, own, all));
      } else {
        _mm512_mask_storeu_epi32(to + i, own, _mm512_mask_expand_epi32(all, own, all));
      }
      from += count_of(own);
    }
    return from;
  }
#endif
  for (; lanes != 0; lanes &= lanes - 1) to[__builtin_ctzll(lanes)] = *from++;
  return from;
}

}  // namespace
}  // namespace grand::detail
