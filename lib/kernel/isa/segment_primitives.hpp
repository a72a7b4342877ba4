// The primitives that only tabulated data needs, on the instruction set that is being compiled for.
#pragma once

#include "kernel/isa/this_isa.hpp"

namespace grand::detail {
namespace {

/// 2 * column, and 1 more if word < cut.
inline std::size_t twice_and_below(std::size_t column, std::uint32_t word, const std::uint32_t& cut) {
#if defined(__x86_64__)
  // Compilers take twice as many instructions.
  __asm__("cmp{l %2, %1| %1, %2}\n\tadc{q} %0, %0" : "+r"(column) : "r"(word), "m"(cut) : "cc");
  return column;
#else
  return 2 * column + (word < cut ? 1 : 0);
#endif
}

/// The high or the low half of a word, by a load of its own. It is volatile, or compilers would move the word
/// out of a vector register, which is slower.
template <bool High, class Word>
std::uint32_t half_of(const Word* word) {
  using half [[gnu::may_alias]] = std::uint32_t;
  constexpr bool second = sizeof(Word) == 8 && High == (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__);
  return reinterpret_cast<const volatile half*>(word)[second ? 1 : 0];
}

/// Correctly rounded, which xsimd's is not for floats on NEON.
template <class Isa, class Reals>
Reals exact_sqrt(const Reals& x) {
#if defined(GRAND_XSIMD) && defined(__aarch64__)
  if constexpr (std::is_same_v<Reals, neon::vector<float>>) return vsqrtq_f32(x);
#endif
  return Isa::sqrt(x);
}

/// at(k) gives the address of lane k's two numbers.
template <class Isa, class Real, class At>
[[gnu::always_inline]] inline entry_vectors<typename Isa::template vector<Real>> gather_entries(
    const At& at) {
  constexpr std::size_t bytes = sizeof(typename Isa::template vector<Real>);
  [[maybe_unused]] constexpr bool wide = std::is_same_v<Real, double>;
  if constexpr (bytes == sizeof(Real)) {
    const Real* const only = at(0);
    return {only[0], only[1]};
  } else {
#if defined(GRAND_XSIMD) && defined(__x86_64__)
    // Each 128 bits of the result come from two such loads, so that one shuffle of each kind sorts them all.
    const auto quarter = [&](std::size_t half, std::size_t q) __attribute__((always_inline)) {
      if constexpr (wide) {
        return _mm_castpd_ps(_mm_loadu_pd(at(2 * q + half)));
      } else {
        const __m128 low =
            _mm_castsi128_ps(_mm_loadl_epi64(reinterpret_cast<const __m128i*>(at(4 * q + 2 * half))));
        return _mm_loadh_pi(low, reinterpret_cast<const __m64*>(at(4 * q + 2 * half + 1)));
      }
    };
    using reals = typename Isa::template vector<Real>;
    constexpr int bases = wide ? 0x44 : 0x88;
    constexpr int steps = wide ? 0xee : 0xdd;
#if defined(__AVX512F__)
    const auto whole = [&](std::size_t half) __attribute__((always_inline)) {
      return Isa::join(_mm256_set_m128(quarter(half, 1), quarter(half, 0)),
                       _mm256_set_m128(quarter(half, 3), quarter(half, 2)));
    };
    const __m512 first = whole(0);
    const __m512 second = whole(1);
    return {bits_as<reals>(_mm512_shuffle_ps(first, second, bases)),
            bits_as<reals>(_mm512_shuffle_ps(first, second, steps))};
#elif defined(__AVX2__)
    const __m256 first = _mm256_set_m128(quarter(0, 1), quarter(0, 0));
    const __m256 second = _mm256_set_m128(quarter(1, 1), quarter(1, 0));
    return {bits_as<reals>(_mm256_shuffle_ps(first, second, bases)),
            bits_as<reals>(_mm256_shuffle_ps(first, second, steps))};
#else
    const __m128 first = quarter(0, 0);
    const __m128 second = quarter(1, 0);
    return {bits_as<reals>(_mm_shuffle_ps(first, second, bases)),
            bits_as<reals>(_mm_shuffle_ps(first, second, steps))};
#endif
#elif defined(GRAND_XSIMD)
    if constexpr (wide) {
      const float64x2_t first = vld1q_f64(at(0));
      const float64x2_t second = vld1q_f64(at(1));
      return {vuzp1q_f64(first, second), vuzp2q_f64(first, second)};
    } else {
      const float32x4_t first = vcombine_f32(vld1_f32(at(0)), vld1_f32(at(1)));
      const float32x4_t second = vcombine_f32(vld1_f32(at(2)), vld1_f32(at(3)));
      return {vuzp1q_f32(first, second), vuzp2q_f32(first, second)};
    }
#endif
  }
}

}  // namespace
}  // namespace grand::detail
