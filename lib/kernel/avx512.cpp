// Primitives for AVX-512. They need only its foundation subset.
#define GRAND_XSIMD xsimd_for_avx512
#include "kernel/vector_kernel.hpp"

namespace grand::detail {
namespace {

struct avx512 : primitives_for<xsimd::avx512f> {
  template <int K>
  static integers rotate_left(const integers& x) {
    return _mm512_rol_epi64(x, K);
  }

  static integers multiply_low(const integers& x, const integers& y) { return _mm512_mul_epu32(x, y); }

  // A masked broadcast from memory merges an entry in on any vector port; an insert needs the shuffle port.
  static entry_vectors<vector<double>> load_entries(const entry<double>* slots, const std::uint64_t* words) {
    const auto four = [&](const std::uint64_t* from) {
      const auto at = [&](std::size_t k) { return _mm_castpd_ps(_mm_load_pd(entry_at(slots, from[k]))); };
      __m512 merged = _mm512_castps128_ps512(at(0));
      merged = _mm512_mask_broadcast_f32x4(merged, 0x00f0, at(2));
      merged = _mm512_mask_broadcast_f32x4(merged, 0x0f00, at(4));
      return _mm512_castps_pd(_mm512_mask_broadcast_f32x4(merged, 0xf000, at(6)));
    };
    const __m512d even = four(words);
    const __m512d odd = four(words + 1);
    return {_mm512_unpacklo_pd(even, odd), _mm512_unpackhi_pd(even, odd)};
  }

  static entry_vectors<vector<float>> load_entries(const entry<float>* slots, const std::uint32_t* words) {
    const auto eight = [&](const std::uint32_t* from) {
      const auto at = [&](std::size_t k) { return _mm_loadu_si64(entry_at(slots, from[k / 2 * 4 + k % 2])); };
      __m512i merged = _mm512_castsi128_si512(at(0));
#pragma GCC unroll 7
      for (std::size_t k = 1; k < 8; ++k) {
        merged = _mm512_mask_broadcastq_epi64(merged, static_cast<__mmask8>(1U << k), at(k));
      }
      return _mm512_castsi512_ps(merged);
    };
    const __m512 first = eight(words);
    const __m512 second = eight(words + 2);
    return {_mm512_shuffle_ps(first, second, 0x88), _mm512_shuffle_ps(first, second, 0xdd)};
  }

  struct flags {
    unsigned bits;
  };

  static flags is_below(const integers& words, const integers& limits) {
    return {_mm512_cmplt_epi64_mask(words, limits)};
  }

  static flags is_below(const vector<std::uint32_t>& words, const vector<std::uint32_t>& limits) {
    return {_mm512_cmplt_epi32_mask(words, limits)};
  }

  static unsigned flag_bits(const std::array<flags, 1>& row) { return row[0].bits; }
};

}  // namespace

constexpr kernels avx512_kernels = list_kernels<avx512>(isa::avx512);

}  // namespace grand::detail
