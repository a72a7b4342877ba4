// The logarithm, sine and cosine that Box-Muller needs, as minimax polynomials with no special cases.
#pragma once

#include "minimax.hpp"
#include "primitives.hpp"

#include <cstddef>
#include <limits>

namespace grand::bench {
namespace {

template <class Real>
inline constexpr int fraction_bits = std::numeric_limits<Real>::digits - 1;

template <class Real>
batch<word<Real>> bits_of(Real x) {
  return bits_as<word<Real>>(batch<Real>(x));
}

template <class Real>
batch<word<Real>> fraction_of(batch<word<Real>> w) {
  return w & batch<word<Real>>((word<Real>{1} << fraction_bits<Real>)-1);
}

/// A number in [1, 2) from the low bits of a word.
template <class Real>
batch<Real> one_to_two(batch<word<Real>> w) {
  return bits_as<Real>(fraction_of<Real>(w) | bits_of(Real{1}));
}

/// A uniform u in (0, 1] is held as u * 2^uniform_exponent, which saves float a multiplication.
template <class Real>
inline constexpr int uniform_exponent = sizeof(Real) == 8 ? 0 : 31;

/// An odd multiple of 2^-53 for double; for float, one of 2^-31, rounded.
template <class Real>
batch<Real> scaled_uniform(batch<word<Real>> w) {
  if constexpr (sizeof(Real) == 8) {
    return one_to_two<Real>(w) - batch<Real>(1 - 0x1p-53);
  } else {
    return xsimd::to_float(bits_as<std::int32_t>((w >> 1) | batch<word<Real>>(1)));
  }
}

template <class Real>
struct pair {
  batch<Real> x, y;
};

template <class Real>
struct inlined_math {
  using real = Real;
  using reals = batch<Real>;
  using words = batch<word<Real>>;

  template <std::size_t Terms>
  static reals horner(reals x, const Real (&coefficients)[Terms]) {
    reals sum(coefficients[Terms - 1]);
    for (std::size_t i = Terms - 1; i-- > 0;) sum = xsimd::fma(sum, x, reals(coefficients[i]));
    return sum;
  }

  /// -log(u) = k log(2) - log(m), where u = m / 2^k and sqrt(1/2) <= m < sqrt(2).
  static reals minus_log(reals scaled_u) {
    constexpr int bias = std::numeric_limits<Real>::max_exponent - 1 + uniform_exponent<Real>;
    const reals one(1);
    const reals log_2(static_cast<Real>(0.6931471805599453094));
    const words root_half = bits_of(static_cast<Real>(0.7071067811865475244));
    const words shifted = bits_as<word<Real>>(scaled_u) + (bits_of(Real{1}) - root_half);
    const words exponent = shifted >> fraction_bits<Real>;
    const reals m = bits_as<Real>(fraction_of<Real>(shifted) + root_half);
    if constexpr (sizeof(Real) == 8) {
      // Before AVX-512, x86 has no instruction that converts 64-bit integers.
      const reals k = reals(0x1p52 + bias) - bits_as<Real>(exponent | bits_of(0x1p52));
      const reals s = (one - m) / (one + m);
      return xsimd::fma(s, horner(s * s, minimax<Real>::log), k * log_2);
    } else {
      const reals k = xsimd::to_float(bits_as<std::int32_t>(words(bias) - exponent));
      const reals f = m - one;
      return xsimd::fma(f, horner(f, minimax<Real>::log), k * log_2);
    }
  }

  /// sqrt(2) r (sin(pi t), cos(pi t)), for |t| <= 1/2.
  static pair<Real> turn(reals r, reals t) {
    const reals square = t * t;
    return {r * t * horner(square, minimax<Real>::sin), r * horner(square, minimax<Real>::cos)};
  }
};

}  // namespace
}  // namespace grand::bench
