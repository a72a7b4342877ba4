/// x^(-3/2) exp(-shape (x - mean)^2 / (2 mean^2 x)) for x > 0, with mean > 0 and shape > 0. It is also called
/// the Wald law.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<inverse_gaussian> : real_formula<inverse_gaussian, law_above_zero> {
  static constexpr bool takes_one_word = true;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_finite_positive(v[0])) return "mean must be finite and > 0";
    return is_finite_positive(v[1]) ? unless_held(min_of(v[0], v[1]), type) : "shape must be finite and > 0";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::positive(v[0]) && ordinary<float>::positive(v[1]);
  }

  /// Michael, Schucany and Haas (1976): a squared normal has the two roots mean * r and mean / r. Only the
  /// greater is free of cancellation, so r comes from that.
  template <class On, class X>
  struct formula {
    /// A greater mean would change the law by under 2^-100, and could overflow.
    GRAND_ALWAYS_INLINE explicit formula(const X* v)
        : mean(On::min(v[0], v[1] * X(0x1p200))), spread(X(0.5) * (mean / v[1])) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      const X z = from.normal(0);
      const X w = spread * (z * z);
      const X r = X(1) + (w + On::sqrt(w * (w + X(2))));
      return On::either(from.once_in(X(1) + r, 0), mean * r, mean / r);
    }

    X mean, spread;
  };
};

}  // namespace
}  // namespace grand::detail
