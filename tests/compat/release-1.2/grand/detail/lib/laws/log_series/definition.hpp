/// P(k) in proportion to p^k / k for k >= 1, with 0 <= p < 1. With p = 0 every sample is 1.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

/// Up to this, a sum of the probabilities is the quicker method.
inline constexpr double greatest_summed_p = 0.95;

/// The two methods of Kemp (1981). In both, the uniform of word 0 is the mass beyond the sample.
template <>
struct definition<log_series> : count_formula<log_series> {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_within(v[0], 0, 1 - 0x1p-53)) return "it must be at least 0 and below 1";
    if (type == element::i64 || type == element::u64) return nullptr;
    return range_of(type).holds_up_to(1 - greatest_log_of_fine / elementary::log(v[0])) ? nullptr
                                                                                        : unheld_fault;
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale_or_zero(v[0]);
  }

  template <class On, class X>
  struct formula {
    /// A lesser p could underflow, and only from_far_end() can tell it from that one.
    GRAND_ALWAYS_INLINE explicit formula(const X* v)
        : p(On::max(v[0], X(0x1p-100))), log_of_rest(On::log1p(X(0) - p)) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      const X tail = from.uniform(0);
      const auto is_summed = p <= X(greatest_summed_p);
      const X k = summed(On::select(is_summed, On::max(tail, X(least_plain_uniform)), X(1)));
      return On::all(is_summed) ? k : On::select(is_summed, k, by_mixture(tail, from.uniform(2)));
    }

    /// It takes several terms between branches, which a CPU could not predict.
    [[nodiscard]] GRAND_ALWAYS_INLINE X summed(const X& tail) const {
      const X below = (tail - X(1)) * log_of_rest;
      X p_to_k = p;
      X sum = p;
      X k(1);
      real64 last = 1;
      do {
        for (int step = 0; step < 8; ++step) {
          k = k + On::either(sum <= below, X(1), X(0));
          last += 1;
          p_to_k = p_to_k * p;
          sum = sum + p_to_k * X(1 / last);
        }
      } while (!On::all(sum > below));
      return k;
    }

    /// 1 more than a geometric whose chance of failure is q = 1 - (1 - p)^u.
    [[nodiscard]] GRAND_ALWAYS_INLINE X by_mixture(const X& tail, const X& u) const {
      const typename On::exp_parts success(u * log_of_rest);
      const X q = On::min(X(0) - success.expm1(), p);
      const X x = X(1) + On::log(tail) / On::log(q, X(0) - success.exp());
      return On::select(tail >= q, X(1), On::select(x < X(least_long_count), On::floor(x), x));
    }

    X p, log_of_rest;
  };

  /// The greatest k at or above which lies more than `tail`. The sum starts far out, so it keeps its
  /// precision.
  static GRAND_OUT_OF_LINE real64 from_far_end(real64 p, real64 tail) {
    const real64 beyond = -tail * lane_formula::log1p(-p);
    real64 k = 1;
    real64 p_to_k = p;
    while (p_to_k > beyond * 0x1p-60) {
      p_to_k *= p;
      k += 1;
    }
    real64 sum = p_to_k / k;
    while (sum <= beyond) {
      p_to_k = p_to_k / p;
      k -= 1;
      sum += p_to_k / k;
    }
    return k;
  }

  template <class From>
  static GRAND_ALWAYS_INLINE real64 count(const real64* v, const From& from) {
    const real64 tail = from.uniform(0);
    if (tail >= v[0]) return 1;
    const formula<lane_formula, real64> law(v);
    if (v[0] > greatest_summed_p) return law.by_mixture(tail, from.uniform(2));
    return tail >= least_plain_uniform ? law.summed(tail) : from_far_end(v[0], tail);
  }
};

}  // namespace
}  // namespace grand::detail
