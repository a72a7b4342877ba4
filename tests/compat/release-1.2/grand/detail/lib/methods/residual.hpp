// The residuals, from which the lanes that a curve marks take their samples. Up to the tail, y is the curve's
// variable, and the residual's density is ratio(y) - 1, where the ratio is the true density over the curve's.
// Nothing here uses fused multiply-add.
#pragma once

#include "../core/elementary.hpp"
#include "../table/generated/curve_fits.hpp"
#include "comparison.hpp"

namespace grand::detail {
namespace {

struct value_and_slope {
  real64 value, slope;
};

/// Horner's rule. Terms run from the constant up.
template <std::size_t N>
GRAND_INLINE value_and_slope polynomial_at(const coefficients<N>& terms, real64 x) {
  value_and_slope sum{terms[N - 1], 0};
  for (std::size_t k = N - 1; k-- > 0;) sum = {sum.value * x + terms[k], sum.slope * x + sum.value};
  return sum;
}

template <class Fit>
struct residual_curve;

template <>
struct residual_curve<normal_fit> {
  static constexpr bool symmetric = true;
  static GRAND_INLINE real64 tail_g(real64 x) { return x * x / 2; }

  static GRAND_INLINE value_and_slope x_at(real64 v) {
    const real64 w = (normal_fit::c - v) * (normal_fit::c + v);
    constexpr auto above = coefficients_of(normal_fit::p);
    constexpr auto below = coefficients_of(normal_fit::q);
    const value_and_slope p = polynomial_at(above, w);
    const value_and_slope q = polynomial_at(below, w);
    const real64 r = p.value / q.value;
    return {v * r, r - 2 * v * v * (p.slope - r * q.slope) / q.value};
  }

  static GRAND_INLINE real64 ratio(real64 v) {
    constexpr double root_of_2_over_pi = 0x1.9884533d43651p-1;
    const value_and_slope x = x_at(v);
    return root_of_2_over_pi * x.slope * elementary::exp(-tail_g(x.value));
  }
};

template <>
struct residual_curve<exponential_fit> {
  static constexpr bool symmetric = false;
  static GRAND_INLINE real64 tail_g(real64 x) { return x; }

  /// The slope is that against -u.
  static GRAND_INLINE value_and_slope x_at(real64 u) {
    const std::uint64_t k = 1022 - (bits_of(u) >> 52);
    const real64 stretch = double_of((1024 + k) << 52);
    const real64 r = 2 - u * stretch;
    constexpr auto terms = coefficients_of(exponential_fit::p);
    const value_and_slope p = polynomial_at(terms, r);
    return {r * p.value + double_from(k) * exponential_fit::step, (p.value + r * p.slope) * stretch};
  }

  static GRAND_INLINE real64 ratio(real64 u) {
    const value_and_slope x = x_at(u);
    return exponential_fit::span * x.slope * elementary::exp(-x.value);
  }
};

/// The tails start above this, and the curves end below it.
inline constexpr double tail_side = 2;

template <class Fit>
GRAND_INLINE real64 residual_g(real64 y) {
  return y > tail_side ? residual_curve<Fit>::tail_g(y) : -elementary::log(residual_curve<Fit>::ratio(y) - 1);
}

/// Which side y lies on cannot be predicted, so both are worked out, and one is picked without a branch.
template <class Fit>
GRAND_INLINE real64 residual_x(real64 y) {
  const real64 both[] = {residual_curve<Fit>::x_at(y < 1 ? y : 1).value, y};
  return both[y > tail_side ? 1 : 0];
}

/// Samples y by the comparison method. The lane's first extra word, which it has used up, is split as a
/// table's word is.
template <class Fit>
GRAND_ALWAYS_INLINE void run_in_residual(running_lane& at, const residual& from, std::uint64_t word) {
  enter(at, descend(from, &from.pieces[slot_of(word)], at.extra));
  at.u = double_from(word >> layout<double>::u_shift) * 0x1p-52;
  at.x = recycled(at);
  if (GRAND_LIKELY(!(at.u < at.t))) return;
  while (trial(at, [](real64 y) { return residual_g<Fit>(y); }, never_strays)) {
  }
}

template <class Fit>
GRAND_INLINE real64 signed_residual(real64 x, std::uint64_t word) {
  return with_sign(x, residual_curve<Fit>::symmetric ? word : 0);
}

/// The sample of a marked lane, which depends on its extra words alone.
template <class Fit>
GRAND_INLINE real64 residual_sample(const residual& from, extra_words extra) {
  running_lane at;
  const std::uint64_t word = extra.next();
  at.extra = extra;
  run_in_residual<Fit>(at, from, word);
  return signed_residual<Fit>(residual_x<Fit>(at.x), word);
}

}  // namespace
}  // namespace grand::detail
