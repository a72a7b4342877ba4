// What differs between instruction sets, and between versions of xsimd.
//
// This header and those built on it go into one object per instruction set. The unnamed namespace keeps the
// linker from sharing, say, the AVX2 copy of a function with the SSE2 object.
#pragma once

#include <xsimd/xsimd.hpp>

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace grand::bench {
namespace {

#if defined(GRAND_BENCH_FOR_SSE2)
using arch = xsimd::sse2;
#elif defined(GRAND_BENCH_FOR_AVX2)
using arch = xsimd::fma3<xsimd::avx2>;
#elif defined(GRAND_BENCH_FOR_AVX512)
using arch = xsimd::avx512dq;
#else
using arch = xsimd::neon64;
#endif

template <class T>
using batch = xsimd::batch<T, arch>;

template <class Real>
using word = std::conditional_t<sizeof(Real) == 8, std::uint64_t, std::uint32_t>;

template <class To, class From>
batch<To> bits_as(batch<From> from) {
  typename batch<To>::register_type to;
  std::memcpy(&to, &from.data, sizeof to);
  return to;
}

template <int Count>
batch<std::uint64_t> rotate_left(batch<std::uint64_t> x) {
#if defined(GRAND_BENCH_FOR_AVX512)
  return _mm512_maskz_rol_epi64(0xff, x, Count);
#elif defined(GRAND_BENCH_FOR_NEON)
  return vsriq_n_u64(vshlq_n_u64(x, Count), x, 64 - Count);
#else
  return (x << Count) | (x >> (64 - Count));
#endif
}

template <class Real>
batch<Real> root(batch<Real> x) {
  return xsimd::sqrt(x);
}

#if defined(GRAND_BENCH_FOR_AVX512)
/// For x > 0. Two Newton steps from a 14-bit estimate leave the divider to the logarithm.
inline batch<double> root(batch<double> x) {
  const batch<double> half(0.5);
  const batch<double> inverse = _mm512_maskz_rsqrt14_pd(0xff, x);
  batch<double> y = x * inverse;
  batch<double> half_inverse = half * inverse;
  const batch<double> error = xsimd::fnma(y, half_inverse, half);
  y = xsimd::fma(y, error, y);
  half_inverse = xsimd::fma(half_inverse, error, half_inverse);
  return xsimd::fma(xsimd::fnma(y, y, x), half_inverse, y);
}
#endif

#if !defined(GRAND_BENCH_FOR_NEON)
inline void store_past_caches(double* out, batch<double> x) {
#if defined(GRAND_BENCH_FOR_SSE2)
  _mm_stream_pd(out, x);
#elif defined(GRAND_BENCH_FOR_AVX2)
  _mm256_stream_pd(out, x);
#else
  _mm512_stream_pd(out, x);
#endif
}
#endif

}  // namespace
}  // namespace grand::bench
