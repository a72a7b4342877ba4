/// P(X <= x) = x^a for 0 < x < 1, with a > 0.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<power> : real_formula<power> {
  static constexpr bool takes_one_word = true;

  static GRAND_INLINE extremes support(const real64* /*v*/) { return {least_subnormal<double>, 1 - 0x1p-53}; }

  static GRAND_INLINE const char* fault(const real64* v, element /*type*/) {
    return is_finite_positive(v[0]) ? nullptr : "it must be finite and > 0";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return is_ordinary_rate(v[0]);
  }

  template <class On, class X>
  struct formula {
    GRAND_ALWAYS_INLINE explicit formula(const X* v)
        : slope(X(-1) / On::min(v[0], X(greatest_telling_rate))) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      return On::exp(from.exponential(0) * slope);
    }

    X slope;
  };
};

}  // namespace
}  // namespace grand::detail
