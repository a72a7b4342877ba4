// Primitives for AVX-512. They need only its foundation subset.
#pragma once

#define GRAND_XSIMD xsimd_for_avx512
#include "kernel/isa/avx_primitives.hpp"

namespace grand::detail {
namespace {

struct avx512 : avx_primitives<avx512, xsimd::avx512f> {
  static constexpr std::size_t blocks_at_once = 4;

  static constexpr bool has_streams = true;
  static void stream(void* to, const integers& x) { _mm512_stream_si512(static_cast<__m512i*>(to), x); }
  static void fence_streams() { _mm_sfence(); }

  // xsimd's own fma may round twice.
  static vector<double> fma(const vector<double>& a, const vector<double>& b, const vector<double>& c) {
    return _mm512_fmadd_pd(a, b, c);
  }
  static vector<float> fma(const vector<float>& a, const vector<float>& b, const vector<float>& c) {
    return _mm512_fmadd_ps(a, b, c);
  }
  static vector<double> fnma(const vector<double>& a, const vector<double>& b, const vector<double>& c) {
    return _mm512_fnmadd_pd(a, b, c);
  }

  static vector<double> exponent_of(const vector<double>& x) { return _mm512_getexp_pd(x); }
  static vector<float> exponent_of(const vector<float>& x) { return _mm512_getexp_ps(x); }
  template <class Real>
  static constexpr int exponent_bias = 0;

  /// GCC does not merge the two operations by itself.
  template <class Real>
  static vector<Real> with_fraction_of(const vector<Real>& x, const vector<Real>& power) {
    constexpr int first_and_second_or_third = 0xea;
    return bits_as<vector<Real>>(
        _mm512_ternarylogic_epi32(bits_as<integers>(x), vector<word_of<Real>>(fraction_mask<Real>),
                                  bits_as<integers>(power), first_and_second_or_third));
  }

  template <int K>
  static integers rotate_left(const integers& x) {
    return _mm512_rol_epi64(x, K);
  }

  static void store_halves(char* to, std::size_t stride, const integers& low, const integers& high) {
    store_four(to, stride, _mm512_castsi512_si256(low), _mm512_castsi512_si256(high));
    store_four(to + 4 * stride, stride, _mm512_extracti64x4_epi64(low, 1),
               _mm512_extracti64x4_epi64(high, 1));
  }

  /// The entry of an aligned table that each lane's lowest four bits name. Other instruction sets lack this,
  /// and use load_entries().
  static vector<double> from_sixteen(const double* table, const integers& index) {
    return _mm512_permutex2var_pd(_mm512_load_pd(table), index, _mm512_load_pd(table + 8));
  }

  static integers multiply_low(const integers& x, const integers& y) { return _mm512_mul_epu32(x, y); }

  template <class Real, class At>
  [[gnu::always_inline]] static entry_vectors<vector<Real>> load_entries(const At& at) {
    const auto first = join(load_half<Real>(at, 0), load_half<Real>(at, width<Real> / 2));
    if constexpr (std::is_same_v<Real, double>) {
      const __m512d second = join(load_half<Real>(at, 1), load_half<Real>(at, 5));
      return {_mm512_unpacklo_pd(first, second), _mm512_unpackhi_pd(first, second)};
    } else {
      const __m512 second = join(load_half<Real>(at, 2), load_half<Real>(at, 10));
      return {_mm512_shuffle_ps(first, second, 0x88), _mm512_shuffle_ps(first, second, 0xdd)};
    }
  }

  static __m512d join(__m256d low, __m256d high) {
    return _mm512_insertf64x4(_mm512_castpd256_pd512(low), high, 1);
  }
  static __m512 join(__m256 low, __m256 high) {
    return _mm512_castpd_ps(join(_mm256_castps_pd(low), _mm256_castps_pd(high)));
  }

  template <class Mask>
  struct flags {
    Mask bits;
  };

  static flags<__mmask8> is_below(const integers& words, const integers& limits) {
    return {_mm512_cmplt_epi64_mask(words, limits)};
  }

  static flags<__mmask16> is_below(const vector<std::uint32_t>& words, const vector<std::uint32_t>& limits) {
    return {_mm512_cmplt_epi32_mask(words, limits)};
  }

  template <class Words>
  static auto is_negative(const Words& words) {
    return is_below(words, Words(0));
  }

  template <class Mask>
  static unsigned flag_bits(const std::array<flags<Mask>, 1>& row) {
    return row[0].bits;
  }

  /// Compilers would go by way of a general register, which takes a turn of a vector unit.
  template <class Mask>
  static void store_flag_bits(char* to, const std::array<flags<Mask>, 1>& row) {
    __asm__("kmovw {%1, %0|%0, %1}" : "=m"(*reinterpret_cast<char(*)[2]>(to)) : "k"(row[0].bits));
  }
};

}  // namespace
}  // namespace grand::detail
