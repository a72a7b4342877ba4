/// The cosine of the angle by which a photon scatters, with the density (1 + g^2 - 2 g x)^(-3/2) on [-1, 1].
/// Its mean is g, which must be from -1 to 1.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<henyey_greenstein> : real_formula<henyey_greenstein> {
  static constexpr bool takes_one_word = true;

  static GRAND_INLINE extremes support(const real64* /*v*/) { return {-1, 1}; }

  static GRAND_INLINE const char* fault(const real64* v, element /*type*/) {
    return is_within(abs_of(v[0]), 0, 1) ? nullptr : "it must be from -1 to 1";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return is_within(abs_of(v[0]), 0x1p-200, 1) || is_zero(v[0]);
  }

  /// The inverse of the CDF for |g|, as a distance from 1. In that form no term cancels another, and nothing
  /// is divided by g.
  template <class On, class X>
  struct formula {
    GRAND_ALWAYS_INLINE explicit formula(const X* v)
        : g(On::abs(v[0])), side(On::either(v[0] < X(0), X(-1), X(1))) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      const X u = from.uniform(0);
      const X gu = g * u;
      const X ratio = (X(1) - g) / ((X(1) - g) + (gu + gu));
      return side - (side + side) * ((X(1) - u) * (X(1) + gu)) * (ratio * ratio);
    }

    X g, side;
  };
};

}  // namespace
}  // namespace grand::detail
