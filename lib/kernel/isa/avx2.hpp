// Primitives for AVX2.
#pragma once

#define GRAND_XSIMD xsimd_for_avx2
#include "kernel/isa/avx_primitives.hpp"

namespace grand::detail {
namespace {

struct avx2 : avx_primitives<xsimd::avx2> {
  static integers multiply_low(const integers& x, const integers& y) { return _mm256_mul_epu32(x, y); }

  static entry_vectors<vector<double>> load_entries(const entry<double>* slots, const std::uint64_t* words) {
    const __m256d even = load_half(slots, words);
    const __m256d odd = load_half(slots, words + 1);
    return {_mm256_unpacklo_pd(even, odd), _mm256_unpackhi_pd(even, odd)};
  }

  static entry_vectors<vector<float>> load_entries(const entry<float>* slots, const std::uint32_t* words) {
    const __m256 first = load_half(slots, words);
    const __m256 second = load_half(slots, words + 2);
    return {_mm256_shuffle_ps(first, second, 0x88), _mm256_shuffle_ps(first, second, 0xdd)};
  }

  /// For 64-bit words the high halves decide it, and this compare is the faster one.
  template <class Words>
  static Words is_below(const Words& words, const Words& limits) {
    return _mm256_cmpgt_epi32(limits, words);
  }

  static unsigned flag_bits(const std::array<integers, 2>& flags) {
    const auto bits = [&](std::size_t k) { return _mm256_movemask_pd(_mm256_castsi256_pd(flags[k])); };
    return static_cast<unsigned>(bits(0) | bits(1) << 4);
  }

  static unsigned flag_bits(const std::array<vector<std::uint32_t>, 2>& flags) {
    const auto bits = [&](std::size_t k) { return _mm256_movemask_ps(_mm256_castsi256_ps(flags[k])); };
    return static_cast<unsigned>(bits(0) | bits(1) << 8);
  }
};

}  // namespace
}  // namespace grand::detail
