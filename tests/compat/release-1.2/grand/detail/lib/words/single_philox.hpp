// Philox on one counter, as quickly as can be.
#pragma once

#include "philox.hpp"

#if defined(__x86_64__) && defined(__GNUC__) && !GRAND_ON_DEVICE
#include <emmintrin.h>
#endif

namespace grand::detail {

/// x86's scalar multiply and two-operand instructions take 17 instructions a round. With the whole counter in
/// one SSE2 register it is 7.
static GRAND_INLINE halves<std::uint64_t> single_philox(const halves<std::uint64_t>& counter,
                                                        std::uint64_t key) {
#if defined(__x86_64__) && defined(__GNUC__) && !GRAND_ON_DEVICE
  const auto both = [](std::uint64_t low, std::uint64_t high) {
    return _mm_set_epi64x(static_cast<long long>(high), static_cast<long long>(low));
  };
  __m128i c = both(counter.low, counter.high);
  __m128i k = _mm_unpacklo_epi32(both(key, 0), _mm_setzero_si128());
  __m128i bump = both(philox_bump_0, philox_bump_1);
  __asm__("" : "+x"(bump));  // or there is a constant to load for each round
  GRAND_UNROLL(10)
  for (int round = 0; round < philox_rounds; ++round) {
    const __m128i products = _mm_mul_epu32(c, both(philox_multiplier_0, philox_multiplier_1));
    __m128i others = _mm_xor_si128(_mm_srli_epi64(c, 32), k);
    __asm__("" : "+x"(others));  // it is ready long before the products
    c = _mm_xor_si128(_mm_shuffle_epi32(products, 0x1b), others);
    k = _mm_add_epi32(k, bump);
  }
  return bits_as<halves<std::uint64_t>>(c);
#else
  return philox<one_lane>(counter, key);
#endif
}

}  // namespace grand::detail
