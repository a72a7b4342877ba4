/// A density that rises in a straight line from lo to its mode, and falls in another to hi.
/// It needs lo <= mode <= hi and lo < hi.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<triangular> : real_formula<triangular> {
  static constexpr bool takes_one_word = true;
  static constexpr bool support_moves = true;

  static GRAND_INLINE extremes support(const real64* v) { return {v[0], v[2]}; }

  static GRAND_INLINE bool is_in_order(const real64* v) {
    return v[0] <= v[1] && v[1] <= v[2] && v[0] < v[2];
  }

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_finite(v[0]) || !is_finite(v[1]) || !is_finite(v[2])) return "all three must be finite";
    if (!is_in_order(v)) return "mode must be from lo to hi, and lo below hi";
    return unless_held(max_of(-v[0], v[2]), type);
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    using within = ordinary<float>;
    return within::scale_or_zero(v[0]) && within::scale_or_zero(v[1]) && within::scale_or_zero(v[2]) &&
           is_in_order(v);
  }

  /// The inverse of the CDF, from the end on the sample's side of the mode.
  template <class On, class X>
  struct formula {
    /// Lengths are halved where the width might overflow.
    GRAND_ALWAYS_INLINE explicit formula(const X* v) : lo(v[0]), hi(v[2]) {
      const auto is_wide = On::max(X(0) - lo, hi) > X(0x1p1022);
      const X part = On::select(is_wide, X(0.5), X(1));
      unit = On::select(is_wide, X(2), X(1));
      start = lo * part;
      end = hi * part;
      left = (v[1] * part - start) / (end - start);
      right = (end - v[1] * part) / (end - start);
    }

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      const X u = from.uniform(0);
      const auto is_left = u < left;
      const X step = (end - start) * On::sqrt(On::either(is_left, u * left, (X(1) - u) * right));
      return On::clamp(unit * On::either(is_left, start + step, end - step), lo, hi);
    }

    X lo, hi, unit, start, end, left, right;
  };
};

}  // namespace
}  // namespace grand::detail
