// The residuals' functions. Up to the tail, y is the curve's variable, and the residual's density is
// ratio(y) - 1, where the ratio is the true density over the curve's. Nothing here is fused.
#pragma once

#include "core/elementary.hpp"
#include "table/generated/curve_fits.hpp"
#include "table/residual.hpp"

namespace grand::detail {

struct value_and_slope {
  double value, slope;
};

/// Horner's rule. Terms run from the constant up.
template <std::size_t N>
value_and_slope polynomial_at(const double (&terms)[N], double x) {
  value_and_slope sum{terms[N - 1], 0};
  for (std::size_t k = N - 1; k-- > 0;) sum = {sum.value * x + terms[k], sum.slope * x + sum.value};
  return sum;
}

template <class Fit>
struct residual_curve;

template <>
struct residual_curve<normal_fit> {
  static constexpr bool symmetric = true;
  static const residual& table() { return normal_residual; }
  static double tail_g(double x) { return x * x / 2; }

  static value_and_slope x_at(double v) {
    const double w = (normal_fit::c - v) * (normal_fit::c + v);
    const value_and_slope p = polynomial_at(normal_fit::p, w);
    const value_and_slope q = polynomial_at(normal_fit::q, w);
    const double r = p.value / q.value;
    return {v * r, r - 2 * v * v * (p.slope - r * q.slope) / q.value};
  }

  static double ratio(double v) {
    constexpr double root_of_2_over_pi = 0x1.9884533d43651p-1;
    const value_and_slope x = x_at(v);
    return root_of_2_over_pi * x.slope * elementary::exp(-tail_g(x.value));
  }
};

template <>
struct residual_curve<exponential_fit> {
  static constexpr bool symmetric = false;
  static const residual& table() { return exponential_residual; }
  static double tail_g(double x) { return x; }

  /// The slope is that against -u.
  static value_and_slope x_at(double u) {
    const std::uint64_t k = 1022 - (bits_of(u) >> 52);
    const double stretch = double_of((1024 + k) << 52);
    const double r = 2 - u * stretch;
    const value_and_slope p = polynomial_at(exponential_fit::p, r);
    return {r * p.value + static_cast<double>(static_cast<std::int64_t>(k)) * exponential_fit::step,
            (p.value + r * p.slope) * stretch};
  }

  static double ratio(double u) {
    const value_and_slope x = x_at(u);
    return exponential_fit::span * x.slope * elementary::exp(-x.value);
  }
};

/// The tails start above this, and the curves end below it.
inline constexpr double tail_side = 2;

template <class Fit>
double residual_g(double y) {
  return y > tail_side ? residual_curve<Fit>::tail_g(y) : -elementary::log(residual_curve<Fit>::ratio(y) - 1);
}

/// Which side y lies on cannot be predicted, so both are worked out, and one is picked without a branch.
template <class Fit>
double residual_x(double y) {
  const double both[] = {residual_curve<Fit>::x_at(y < 1 ? y : 1).value, y};
  return both[y > tail_side ? 1 : 0];
}

}  // namespace grand::detail
