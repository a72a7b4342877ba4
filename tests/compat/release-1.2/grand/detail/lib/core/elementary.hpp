// Elementary functions from + - * / alone. Unlike libm's, they give the same bits on every platform.
// All are Taylor series after a reduction of the argument, and are right to a few units in the last place.
#pragma once

#include "ieee.hpp"

namespace grand::detail::elementary {

inline constexpr double ln2 = 0x1.62e42fefa39efp-1;
inline constexpr double pi = 0x1.921fb54442d18p+1;

inline constexpr int exponent_bias = 1023;

// ln2_high ends in enough zeros for its product with any exponent to be exact.
inline constexpr double ln2_high = 0x1.62e42feep-1;
inline constexpr double ln2_low = 0x1.a39ef35793c76p-33;

/// Added to a small number, this leaves the nearest integer in the low bits.
inline constexpr double integer_shift = 0x1.8p52;

namespace {

GRAND_INLINE real64 power_of_two(int k) {
  return double_of(static_cast<std::uint64_t>(k + exponent_bias) << 52);
}

// (atanh(s) - s) / s^3 for |s| <= 0.172.
GRAND_INLINE real64 atanh_series(real64 s) {
  const real64 z = s * s;
  const real64 z2 = z * z;
  const real64 z4 = z2 * z2;
  const real64 low = (1.0 / 3 + z * (1.0 / 5)) + z2 * (1.0 / 7 + z * (1.0 / 9));
  const real64 middle = (1.0 / 11 + z * (1.0 / 13)) + z2 * (1.0 / 15 + z * (1.0 / 17));
  return low + z4 * (middle + z4 * (1.0 / 19 + z * (1.0 / 21)));
}

// log(x * 2^k) for a normal x > 0, as log(m) = 2 atanh((m - 1) / (m + 1)) with m within a factor sqrt(2)
// of 1.
GRAND_INLINE real64 scaled_log(real64 x, int k) {
  constexpr std::uint64_t from_root_half_to_one = 0x3ff0000000000000 - 0x3fe6a09e667f3bcd;
  const int e = static_cast<int>((bits_as<std::uint64_t>(x) + from_root_half_to_one) >> 52) - exponent_bias;
  const real64 f = double_of(bits_as<std::uint64_t>(x) - (static_cast<std::uint64_t>(e) << 52)) - 1;
  const real64 s = f / (2 + f);
  const real64 n = e + k;
  return n * ln2_high + (f - (s * (f - 2 * s * s * atanh_series(s)) - n * ln2_low));
}

// exp(r) - 1 for |r| <= ln2 / 2. Terms are paired to shorten the chain of dependent operations.
GRAND_INLINE real64 expm1_series(real64 r) {
  const auto pair = [&](real64 first, real64 second) { return first + r * second; };
  const real64 r2 = r * r;
  const real64 r4 = r2 * r2;
  const real64 low = pair(1.0 / 2, 1.0 / 6) + r2 * pair(1.0 / 24, 1.0 / 120);
  const real64 middle = pair(1.0 / 720, 1.0 / 5040) + r2 * pair(1.0 / 40320, 1.0 / 362880);
  const real64 high = pair(1.0 / 3628800, 1.0 / 39916800) + r2 * pair(1.0 / 479001600, 1.0 / 6227020800);
  return r + r2 * (low + r4 * (middle + r4 * high));
}

/// floor(log2(x)), for finite x > 0.
GRAND_INLINE int exponent_of(real64 x) {
  const int biased = static_cast<int>(bits_of(x) >> 52);
  return (biased != 0 ? biased : static_cast<int>(bits_of(x * 0x1p64) >> 52) - 64) - exponent_bias;
}

/// x * 2^k.
GRAND_INLINE real64 times_power_of_two(real64 x, int k) {
  constexpr int stride = 960;
  for (; k > stride; k -= stride) x *= power_of_two(stride);
  for (; k < -stride; k += stride) x *= power_of_two(-stride);
  return x * power_of_two(k);
}

/// exp(x) = fraction * 2^n.
struct exp_parts {
  GRAND_INLINE explicit exp_parts(real64 x)
      : n((x * (1 / ln2) + integer_shift) - integer_shift),
        fraction(1 + expm1_series((x - n * ln2_high) - n * ln2_low)) {}

  real64 n, fraction;
};

/// exp(x) * 2^k, even where exp(x) itself is out of range. |k| <= 2200.
GRAND_OUT_OF_LINE real64 scaled_exp(real64 x, int k) {
  if (!(x > -2400 && x < 2400)) return x < 0 ? 0 : x * infinity;  // NaN stays NaN
  const exp_parts parts(x);
  return times_power_of_two(parts.fraction, static_cast<int>(parts.n) + k);
}

GRAND_INLINE real64 exp(real64 x) { return scaled_exp(x, 0); }

GRAND_INLINE real64 expm1(real64 x) { return x > -ln2 / 2 && x < ln2 / 2 ? expm1_series(x) : exp(x) - 1; }

GRAND_OUT_OF_LINE real64 log(real64 x) {
  constexpr std::uint64_t least_normal_bits = std::uint64_t{1} << 52;
  const std::uint64_t bits = bits_of(x);
  if (bits >= least_normal_bits && bits < infinity_bits) return scaled_log(x, 0);
  if (is_zero(x)) return -infinity;
  if (bits < least_normal_bits) return scaled_log(static_cast<real64>(bits), -1074);
  return bits == infinity_bits ? infinity : not_a_number;
}

GRAND_INLINE real64 log1p(real64 x) {
  const real64 sum = 1 + x;
  return is_finite_positive(sum) ? log(sum) + (x - (sum - 1)) / sum : log(sum);
}

/// The same functions with the same bits, where every step stays a normal number. They call nothing, so a
/// compiler can turn a loop of them into vectors.
struct in_range {
  static constexpr double greatest_exponent = 660;

  static GRAND_INLINE real64 exp(real64 x) {
    const exp_parts parts(x);
    return parts.fraction * power_of_two(static_cast<int>(parts.n));
  }
  static GRAND_INLINE real64 log(real64 x) { return scaled_log(x, 0); }
  static GRAND_INLINE real64 log1p(real64 x) { return log(1 + x) + (x - ((1 + x) - 1)) / (1 + x); }
};

/// (x - log1p(x)) / x^2, which is 1/2 at 0, without the cancellation. Infinite for x <= -1.
GRAND_INLINE real64 log1p_remainder(real64 x) {
  if (x <= -1) return infinity;
  if (x < -0.29 || x > 0.41) return (x - log1p(x)) / x / x;
  const real64 r = 1 / (2 + x);
  const real64 s = x * r;
  return r - 2 * s * r * r * atanh_series(s);
}

/// For |x| <= pi / 2.
GRAND_INLINE real64 sin(real64 x) {
  const real64 z = x * x;
  const real64 z2 = z * z;
  const real64 z4 = z2 * z2;
  const real64 low = (1.0 / 6 - z * (1.0 / 120)) + z2 * (1.0 / 5040 - z * (1.0 / 362880));
  const real64 middle =
      (1.0 / 39916800 - z * (1.0 / 6227020800)) + z2 * (1.0 / 1307674368000 - z * (1.0 / 355687428096000));
  const real64 high = 1.0 / 121645100408832000.0 - z * (1.0 / 51090942171709440000.0);
  return x - x * z * (low + z4 * (middle + z4 * high));
}

}  // namespace
}  // namespace grand::detail::elementary
