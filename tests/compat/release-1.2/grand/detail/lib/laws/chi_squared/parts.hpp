// Chi-squared samples for a formula, in two parts, so that a ratio of tiny ones keeps its precision.
#pragma once

#include "../../methods/formula.hpp"
#include "../gamma/definition.hpp"

namespace grand::detail {
namespace {

/// The limits of degrees of freedom, within which no drop overflows.
GRAND_INLINE bool are_degrees(real64 x) { return is_within(x, 1e-300, 1e300); }

/// With these, no drop can take a sample out of the normal range.
GRAND_INLINE bool are_ordinary_degrees(real64 x) { return is_within(x, 0.25, 0x1p60); }

/// A gamma whose shape is raised by 1 if it is below 1. A formula's i-th takes every eighth word from 2 i.
template <class Extra>
GRAND_ALWAYS_INLINE real64 raised_gamma(const formula_inputs<Extra>& from, std::size_t i, real64 shape) {
  return raised_gamma(shape, from.words(), 2 * i);
}

/// x exp(-drop).
template <class X>
struct lowered_number {
  X x, drop;
};

/// The i-th gamma of a formula. Its drop takes word 2 i + 1.
template <class On, class X, class From>
GRAND_ALWAYS_INLINE lowered_number<X> gamma_parts(From& from, std::size_t i, const X& shape) {
  const X x = raised_gamma(from, i, shape);
  if (On::all(shape >= X(1))) return {x, X(0)};
  return {x, On::select(shape < X(1), from.exponential(2 * i + 1) / shape, X(0))};
}

/// The number itself.
template <class On, class X>
GRAND_ALWAYS_INLINE X value_of(const lowered_number<X>& number) {
  if (On::all(number.drop == X(0))) return number.x;
  return On::times_exp(number.x, X(0) - number.drop);
}

/// Divides half a chi-squared of m degrees by another of n, each over its degrees.
template <class On, class X>
struct variance_ratio {
  GRAND_ALWAYS_INLINE variance_ratio(const X& m, const X& n)
      : per_m(X(1) / m), per_n(X(1) / n), shape(X(0.5) * n) {}

  /// Where the quotient of the first parts is out of range, so is the sample, on the side that the drops say.
  template <class From>
  GRAND_ALWAYS_INLINE X operator()(const lowered_number<X>& above, From& from) const {
    const lowered_number<X> below = gamma_parts<On>(from, 1, shape);
    const X x = On::clamp((above.x * per_m) / (below.x * per_n), X(least_normal<double>), X(largest<double>));
    return value_of<On, X>({x, above.drop - below.drop});
  }

  X per_m, per_n, shape;
};

}  // namespace
}  // namespace grand::detail
