/// P(k) in proportion to k^-a for 1 <= k < 2^63, with a > 1. The mass beyond that is shared out among the
/// rest, in the same proportion.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

/// Rejection-inversion, after Hormann and Derflinger (1996). The count 1 has its own mass, and any other k
/// the area under x^-a from k - 1/2 to k + 1/2, which is a little too much. Tries take the even words.
template <>
struct definition<zipf> : count_formula<zipf> {
  static constexpr bool takes_one_word = true;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_finite_positive(v[0]) || v[0] <= 1) return "it must be finite and > 1";
    if (type == element::i64 || type == element::u64) return nullptr;
    return range_of(type).holds_up_to(elementary::exp(greatest_log_of_fine / (v[0] - 1)) + 0.5)
               ? nullptr
               : unheld_fault;
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::positive(v[0]);
  }

  template <class On, class X>
  struct formula {
    static constexpr double log_of_start = 0x1.9f323ecbf984cp-2;  // of 3/2
    static constexpr double log_of_span = 0x1.5a1a3ab24d1d7p+5;   // of 2^63 over that

    /// The two limits of 200 avoid an underflow. They change probabilities that are under 2^-119.
    GRAND_ALWAYS_INLINE explicit formula(const X* v) : q(On::min(v[0] - X(1), X(200))), slope(X(-1) / q) {
      const typename On::exp_parts cut(On::max(q * X(-log_of_span), X(-200)));
      beyond = cut.exp();
      inside = X(0) - cut.expm1();
      stretch = X(1) + q * typename On::exp_parts(q * X(log_of_start)).exp() / inside;
      excess = (q + X(1)) * (q + X(2)) * X(spare_count / 23);
    }

    /// The count for a uniform, whose least values give the greatest counts.
    [[nodiscard]] GRAND_ALWAYS_INLINE X propose(const X& u) const {
      const X w = On::min(u * stretch, X(1));
      if (On::all(w == X(1))) return w;
      const X log_of_tail = On::log(beyond + inside * w, inside * (w - X(1)));
      const X x = X(1.5) * typename On::exp_parts(log_of_tail * slope).exp() + X(0.5);
      return On::select(w == X(1), w, On::select(x < X(least_long_count), On::floor(x), x));
    }

    /// Not negative if the spare alone keeps k. A share of under a (a + 1) / (23 k^2) is rejected.
    [[nodiscard]] GRAND_ALWAYS_INLINE X room(const X& k, const X& spare) const {
      return On::select(k == X(1), k, spare * (k * k) - excess);
    }

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      const X k = propose(from.uniform(0));
      from.mark_if_negative(room(k, On::top_bits(from.word(0))));
      return k;
    }

    X q, slope, beyond, inside, stretch, excess;
  };

  /// The area of k >= 2 over its mass, where q = a - 1.
  static GRAND_OUT_OF_LINE real64 surplus(real64 q, real64 k) {
    const auto edge = [&](real64 side) { return lane_formula::expm1(-q * lane_formula::log1p(side / k)); };
    return k / q * (edge(-0.5) - edge(0.5));
  }

  template <class From>
  static GRAND_ALWAYS_INLINE real64 count(const real64* v, const From& from) {
    const formula<lane_formula, real64> law(v);
    for (std::uint64_t j = 0;; j += 2) {
      const real64 k = law.propose(from.uniform(j));
      if (law.room(k, lane_formula::top_bits(from.word(j))) >= 0) return k;
      if (marked_try(from.words(), j).uniform() * surplus(law.q, k) <= 1) return k;
    }
  }
};

}  // namespace
}  // namespace grand::detail
