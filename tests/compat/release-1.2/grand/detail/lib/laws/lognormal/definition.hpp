// The lognormal without a table.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/further_words.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<lognormal> : law_above_zero {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_within(abs_of(v[0]), 0, 708) || !is_finite_positive(v[1]))
      return "m must be within [-708, 708], and s finite and > 0";
    return type == element::f32 && v[0] > 88 ? unheld_fault : nullptr;
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale_or_zero(v[0]) && is_within(abs_of(v[0]), 0, 32) &&
           is_within(v[1], 0x1p-60, 4);
  }

  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    return held_above_zero<Real>(elementary::exp(v[0] + v[1] * further_words::of(words).normal(0)),
                                 caller_flushes);
  }
};

}  // namespace
}  // namespace grand::detail
