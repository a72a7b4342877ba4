/// P(X > x) = (x / scale)^-shape from x = scale up, with shape > 0 and scale > 0.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<pareto> : real_formula<pareto> {
  static constexpr bool takes_one_word = true;
  static constexpr bool support_moves = true;

  static GRAND_INLINE extremes support(const real64* v) { return {v[1], largest<double>}; }

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_finite_positive(v[0])) return "shape must be finite and > 0";
    return is_finite_positive(v[1]) ? unless_held(v[1], type) : "scale must be finite and > 0";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return is_ordinary_rate(v[0]) && ordinary<float>::positive(v[1]);
  }

  template <class On, class X>
  struct formula {
    GRAND_ALWAYS_INLINE explicit formula(const X* v)
        : per_shape(X(1) / On::min(v[0], X(greatest_telling_rate))), scale(v[1]) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      return On::times_exp(scale, from.exponential(0) * per_shape);
    }

    X per_shape, scale;
  };
};

}  // namespace
}  // namespace grand::detail
