// Elementary functions from + - * / alone. Unlike libm's, they give the same bits on every platform.
// All are Taylor series after a reduction of the argument, and are right to a few units in the last place.
#pragma once

#include "core/double_order.hpp"

namespace grand::detail::elementary {

inline constexpr double ln2 = 0x1.62e42fefa39efp-1;
inline constexpr double pi = 0x1.921fb54442d18p+1;

inline constexpr int exponent_bias = 1023;

/// floor(log2(x)), for finite x > 0.
inline int exponent_of(double x) {
  const int biased = static_cast<int>(bits_of(x) >> 52);
  return (biased != 0 ? biased : static_cast<int>(bits_of(x * 0x1p64) >> 52) - 64) - exponent_bias;
}

/// x * 2^k.
double times_power_of_two(double x, int k);

/// exp(x) * 2^k, even where exp(x) itself is out of range. |k| <= 2200.
double scaled_exp(double x, int k);

double exp(double x);
double expm1(double x);
double log(double x);
double log1p(double x);

/// (x - log1p(x)) / x^2, which is 1/2 at 0, without the cancellation. Infinite for x <= -1.
double log1p_remainder(double x);

/// For |x| <= pi / 2.
double sin(double x);

}  // namespace grand::detail::elementary
