// The Weibull without a table: a power of an exponential.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/further_words.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<weibull> : law_above_zero {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    return is_finite_positive(v[0]) && is_finite_positive(v[1]) ? unless_held(v[1], type)
                                                                : "both must be finite and > 0";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    const bool is_wide = sizeof(Real) == 8;
    return is_within(v[0], is_wide ? 0.25 : 1, 0x1p60) &&
           is_within(v[1], is_wide ? 0x1p-500 : 0x1p-30, is_wide ? 0x1p500 : 0x1p60);
  }

  /// Where the power alone would be out of range, the scale may bring it back.
  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    const real64 log_power = elementary::log(further_words::of(words).exponential(0)) / v[0];
    const real64 x = abs_of(log_power) < 700 ? v[1] * elementary::exp(log_power)
                                             : elementary::exp(log_power + elementary::log(v[1]));
    return held_above_zero<Real>(x, caller_flushes);
  }
};

}  // namespace
}  // namespace grand::detail
