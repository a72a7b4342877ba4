// The Pareto of scale 1, less 1, without the cancellation. NumPy gives it the Pareto's name, and only the
// Python module uses it.
#pragma once

#include "methods/formula.hpp"

namespace grand::detail {

struct lomax;

namespace {

template <>
struct definition<lomax> : real_formula<lomax, law_above_zero> {
  static constexpr bool takes_one_word = true;

  static const char* fault(const double* v, element /*type*/) {
    return is_finite_positive(v[0]) ? nullptr : "it must be finite and > 0";
  }

  template <class Real>
  static bool is_ordinary(const double* v) {
    return is_ordinary_rate(v[0]);
  }

  template <class On, class X>
  struct formula {
    explicit formula(const X* v) : per_shape(X(1) / v[0]) {}

    template <class From>
    X operator()(From& from) const {
      return On::expm1(from.exponential(0) * per_shape);
    }

    X per_shape;
  };
};

}  // namespace
}  // namespace grand::detail
