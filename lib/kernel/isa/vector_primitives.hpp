// The primitives that xsimd has on every instruction set. scalar.hpp says what they mean. An instruction
// set's header first defines GRAND_XSIMD, a namespace name of its own, and then adds the primitives that are
// missing.
#pragma once

// xsimd builds AVX2 operations on AVX and SSE ones, so two kernels would emit the same inline functions with
// different instructions and the linker would keep one. In namespaces of their own they share nothing.
#define xsimd GRAND_XSIMD
#include <xsimd/xsimd.hpp>

#include "kernel/isa/scalar.hpp"

#include <array>

namespace grand::detail {
namespace {

/// Isa is the class that derives from this one.
template <class Isa, class Arch>
struct vector_primitives {
  template <class T>
  using vector = xsimd::batch<T, Arch>;
  using integers = vector<std::uint64_t>;

  template <class T>
  static constexpr std::size_t width = vector<T>::size;

  static constexpr bool holds_lanes = true;
  static constexpr bool has_fma = true;

  /// The number of blocks whose lanes fit in registers beside a vector pass.
  static constexpr std::size_t blocks_at_once = 1;

  /// Whether there is stream(to, x), which stores an aligned line past the caches, and fence_streams(), which
  /// orders such stores before all later ones. Narrower vectors make samples no faster than memory takes
  /// them.
  static constexpr bool has_streams = false;

  template <class T>
  static vector<T> load(const T* from) {
    return vector<T>::load_unaligned(from);
  }
  template <class T>
  static void store(T* to, const vector<T>& x) {
    x.store_unaligned(to);
  }

  template <class Word>
  static void store_words(Word* to, const integers& output) {
    store(to, bits_as<vector<Word>>(output));
  }

  template <int K, class Words>
  static Words shift_left(const Words& x) {
    return x << K;
  }

  template <int K>
  static integers rotate_left(const integers& x) {
    return (x << K) | (x >> (64 - K));
  }

  static vector<float> to_float(const vector<std::int32_t>& x) { return xsimd::to_float(x); }

  static vector<std::uint32_t> magnitude(const vector<std::uint32_t>& x) {
    return bits_as<vector<std::uint32_t>>(xsimd::abs(bits_as<vector<std::int32_t>>(x)));
  }

  template <class Real>
  static vector<Real> with_fraction_of(const vector<Real>& x, const vector<Real>& power) {
    using words = vector<word_of<Real>>;
    return bits_as<vector<Real>>((bits_as<words>(x) & words(fraction_mask<Real>)) | bits_as<words>(power));
  }

  static vector<float> exponent_of(const vector<float>& x) {
    return to_float(bits_as<vector<std::int32_t>>(x) >> 23);
  }

  /// Few vector units convert 64-bit integers. One below 2^52 is the fraction of a double from 2^52 up.
  static vector<double> exponent_of(const vector<double>& x) {
    const vector<double> offset(0x1p52);
    return bits_as<vector<double>>((bits_as<integers>(x) >> 52) | bits_as<integers>(offset)) - offset;
  }
  template <class Real>
  static constexpr int exponent_bias = ieee_bias<Real>;

  template <class Reals>
  static Reals exact_fma(const Reals& a, const Reals& b, const Reals& c) {
    if constexpr (Isa::has_fma) {
      return Isa::fma(a, b, c);
    } else {
      return a * b + c;
    }
  }

  template <class Reals>
  static Reals divide(const Reals& x, const Reals& y) {
    return x.data / y.data;
  }

  /// Writes flag_bits() as two bytes, the lower first. Of a row of 8 lanes, the second means nothing.
  template <class Row>
  static void store_flag_bits(char* to, const Row& row) {
    const auto bits = static_cast<std::uint16_t>(Isa::flag_bits(row));
    std::memcpy(to, &bits, sizeof bits);
  }

  static integers opaque(integers x) {
#if defined(__x86_64__)
    __asm__("" : "+v"(x.data));
#else
    __asm__("" : "+w"(x.data));
#endif
    return x;
  }

  template <class Condition, class Reals>
  static Reals select(const Condition& condition, const Reals& x, const Reals& y) {
    return xsimd::select(condition, x, y);
  }
  template <class Reals>
  static Reals min(const Reals& x, const Reals& y) {
    return xsimd::min(x, y);
  }
  template <class Reals>
  static Reals max(const Reals& x, const Reals& y) {
    return xsimd::max(x, y);
  }
  template <class Reals>
  static Reals abs(const Reals& x) {
    return xsimd::abs(x);
  }
  template <class Reals>
  static Reals sqrt(const Reals& x) {
    return xsimd::sqrt(x);
  }
  template <class Condition>
  static bool all(const Condition& condition) {
    return xsimd::all(condition);
  }
};

}  // namespace
}  // namespace grand::detail
