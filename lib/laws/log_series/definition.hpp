/// P(k) in proportion to p^k / k for k >= 1, with 0 <= p < 1. With p = 0 every sample is 1.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

/// Kemp (1981): 1 more than a geometric whose chance of failure is q = 1 - (1 - p)^u, for a uniform u.
template <>
struct definition<log_series> : count_formula<log_series> {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_within(v[0], 0, 1 - 0x1p-53)) return "it must be at least 0 and below 1";
    if (type == element::i64 || type == element::u64) return nullptr;
    return range_of(type).holds_up_to(1 - greatest_log_of_fine / elementary::log(v[0])) ? nullptr : unheld_fault;
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale_or_zero(v[0]);
  }

  template <class On, class X>
  struct formula {
    /// No uniform is below the least p, so that too always gives 1.
    GRAND_ALWAYS_INLINE explicit formula(const X* v)
        : p(On::max(v[0], X(0x1p-120))), log_of_rest(On::log1p(X(0) - p)) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      const X tail = from.uniform(0);
      const typename On::exp_parts success(from.uniform(2) * log_of_rest);
      const X q = On::min(X(0) - success.expm1(), p);
      if (On::all(tail >= q)) return X(1);
      const X x = X(1) + On::log(tail) / On::log(q, X(0) - success.exp());
      return On::select(tail >= q, X(1), On::select(x < X(least_long_count), On::floor(x), x));
    }

    X p, log_of_rest;
  };

  template <class From>
  static GRAND_ALWAYS_INLINE real64 count(const real64* v, const From& from) {
    if (from.uniform(0) >= v[0]) return 1;
    return formula<lane_formula, real64>(v)(from);
  }
};

}  // namespace
}  // namespace grand::detail
