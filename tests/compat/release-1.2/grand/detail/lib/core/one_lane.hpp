// The primitives of arithmetic, on a single lane. A step that is written over such a class of primitives
// serves both a law's definition, with this one, and its vector pass, with an instruction set's.
#pragma once

#include "ieee.hpp"

namespace grand::detail {
namespace {

struct one_lane {
  template <class T>
  using vector = strict<T>;
  using integers = std::uint64_t;

  template <int K, class Word>
  static GRAND_INLINE Word shift_left(Word x) {
    return x << K;
  }
  template <int K>
  static GRAND_INLINE std::uint64_t rotate_left(std::uint64_t x) {
    return x << K | x >> (64 - K);
  }
  /// x, by a way that the compiler cannot see through.
  static GRAND_INLINE std::uint64_t opaque(std::uint64_t x) { return x; }
  static GRAND_INLINE std::uint64_t multiply_low(std::uint64_t x, std::uint64_t y) {
    return (x & 0xffffffff) * (y & 0xffffffff);
  }

  static GRAND_INLINE real32 to_float(std::int32_t x) { return static_cast<float>(x); }

  /// The absolute value of a word that is read as signed.
  static GRAND_INLINE std::uint32_t magnitude(std::uint32_t x) { return x >> 31 != 0 ? 0 - x : x; }

  /// The fraction bits of x, with the sign and the exponent of a power of two.
  template <class Real>
  static GRAND_INLINE Real with_fraction_of(Real x, Real power) {
    return bits_as<Real>((bits_as<word_of<Real>>(x) & fraction_mask<Real>) | bits_as<word_of<Real>>(power));
  }

  /// floor(log2(x)) + exponent_bias, for a normal x > 0. The bias is whichever is cheapest.
  template <class Real>
  static GRAND_INLINE Real exponent_of(Real x) {
    return static_cast<Real>(static_cast<int>(bits_as<word_of<Real>>(x) >> (sizeof(Real) == 8 ? 52 : 23)));
  }
  template <class Real>
  static constexpr int exponent_bias = ieee_bias<Real>;

  static constexpr bool has_fma = GRAND_HAS_FMA != 0;

  /// a * b + c, rounded once. It is not to be used without has_fma.
  template <class Real>
  static GRAND_INLINE Real fma(Real a, Real b, Real c) {
    return fma_of(a, b, c);
  }

  /// c - a * b, rounded once.
  static GRAND_INLINE real64 fnma(real64 a, real64 b, real64 c) { return fma(-a, b, c); }

  /// fma() where the product is exact, or its rounding decides no bit, and so needs no emulation.
  template <class Real>
  static GRAND_INLINE Real exact_fma(Real a, Real b, Real c) {
    if constexpr (has_fma) {
      return fma(a, b, c);
    } else {
      return a * b + c;
    }
  }

  /// Rounded once, which xsimd's own operator is not for floats on NEON.
  template <class Real>
  static GRAND_INLINE Real divide(Real x, Real y) {
    return x / y;
  }

  template <class Real>
  static GRAND_INLINE Real select(bool condition, Real x, Real y) {
    return condition ? x : y;
  }
  template <class Real>
  static GRAND_INLINE Real min(Real x, Real y) {
    return x < y ? x : y;
  }
  template <class Real>
  static GRAND_INLINE Real max(Real x, Real y) {
    return x > y ? x : y;
  }
  template <class Real>
  static GRAND_INLINE Real abs(Real x) {
    return abs_of(x);
  }
  template <class Real>
  static GRAND_INLINE Real sqrt(Real x) {
    return sqrt_of(x);
  }
  static GRAND_INLINE bool all(bool condition) { return condition; }
};

/// The constant Term::value in every lane, to be the last argument of one fma().
template <class Isa, class Real, class Term>
struct addend {
  static GRAND_ALWAYS_INLINE auto get() {
    return typename Isa::template vector<Real>(static_cast<Real>(Term::value));
  }
};

}  // namespace
}  // namespace grand::detail
