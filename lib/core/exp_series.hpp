// The steps of exp, for a double or a vector of them.
#pragma once

namespace grand::detail::elementary {

// ln2_high ends in enough zeros for its product with any exponent to be exact.
inline constexpr double ln2_high = 0x1.62e42feep-1;
inline constexpr double ln2_low = 0x1.a39ef35793c76p-33;

/// Added to a small number, this leaves the nearest integer in the low bits.
inline constexpr double integer_shift = 0x1.8p52;

/// exp(r) - 1 for |r| <= ln2 / 2. Terms are paired to shorten the chain of dependent operations.
template <class T>
static inline T expm1_series(const T& r) {
  const auto pair = [&](double first, double second) { return T(1 / first) + r * T(1 / second); };
  const T r2 = r * r;
  const T r4 = r2 * r2;
  const T low = pair(2, 6) + r2 * pair(24, 120);
  const T middle = pair(720, 5040) + r2 * pair(40320, 362880);
  const T high = pair(3628800, 39916800) + r2 * pair(479001600, 6227020800);
  return r + r2 * (low + r4 * (middle + r4 * high));
}

/// exp(x) = fraction * 2^n.
template <class T>
struct exp_parts {
  T fraction, n, shifted_n;
};

template <class T>
static inline exp_parts<T> split_exp(const T& x) {
  const T shifted_n = x * T(1 / 0x1.62e42fefa39efp-1) + T(integer_shift);
  const T n = shifted_n - T(integer_shift);
  return {T(1) + expm1_series((x - n * T(ln2_high)) - n * T(ln2_low)), n, shifted_n};
}

}  // namespace grand::detail::elementary
