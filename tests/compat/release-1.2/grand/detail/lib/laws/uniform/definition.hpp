// The uniform on [lo, hi). Its bounds are rounded up to the type of the samples.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/standard_samples.hpp"
#include "../../methods/uniform.hpp"

namespace grand::detail {
namespace {

enum class interval_fault { none, empty, too_large };

/// For finite bounds in order.
template <class Real>
GRAND_INLINE interval_fault uniform_fault(real64 given_lo, real64 given_hi) {
  if (!in_range<Real>(given_lo) || !in_range<Real>(given_hi)) return interval_fault::too_large;
  const strict<Real> lo = at_or_above<Real>(given_lo);
  const strict<Real> hi = at_or_above<Real>(given_hi);
  if (lo == hi) return interval_fault::empty;
  return hi / 2 - lo / 2 > static_cast<Real>(largest<Real> / 2) ? interval_fault::too_large
                                                                : interval_fault::none;
}

template <class Real>
GRAND_ALWAYS_INLINE interval<Real> interval_of(real64 given_lo, real64 given_hi, bool caller_flushes) {
  strict<Real> lo = at_or_above<Real>(given_lo);
  const strict<Real> hi = at_or_above<Real>(given_hi);
  strict<Real> top = -next_above(-hi);
  if (caller_flushes) avoid_subnormals(lo, top);
  return {lo, hi - lo, top};
}

/// For u on [0, 1).
template <class Real>
GRAND_ALWAYS_INLINE strict<Real> uniform_at(const interval<Real>& within, strict<Real> u) {
  return one_lane::min(within.lo + within.span * u, within.top);
}

template <>
struct definition<uniform> : law_of_reals {
  static constexpr bool ordinary_is_valid = true;

  template <class Real>
  using word = word_of<Real>;

  static GRAND_INLINE extremes support(const real64* v) { return {v[0], -next_above(-v[1])}; }

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_finite(v[0]) || !is_finite(v[1]) || v[0] >= v[1]) return "both must be finite, and lo below hi";
    const interval_fault found =
        type == element::f64 ? uniform_fault<double>(v[0], v[1]) : uniform_fault<float>(v[0], v[1]);
    return found == interval_fault::none    ? nullptr
           : found == interval_fault::empty ? "no float lies in [lo, hi)"
                                            : unheld_fault;
  }

  /// The last number below a bound of 0 is subnormal.
  template <class Real>
  static GRAND_ALWAYS_INLINE bool is_ordinary(const real64* v) {
    return ordinary<Real>::scale_or_zero(v[0]) && ordinary<Real>::scale(v[1]) &&
           at_or_above<Real>(v[0]) < at_or_above<Real>(v[1]);
  }

  /// Only a sample that rounds up to hi needs the number below that.
  static constexpr bool tries_first = true;

  template <class Real, class Words>
  static GRAND_ALWAYS_INLINE bool try_sample(const real64* v, Words& words, strict<Real>& out) {
    const strict<Real> lo = at_or_above<Real>(v[0]);
    const strict<Real> hi = at_or_above<Real>(v[1]);
    out = lo + (hi - lo) * unit_uniform<one_lane, Real>(word_for<Real>(words));
    return out < hi;
  }

  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    return uniform_at(interval_of<Real>(v[0], v[1], caller_flushes),
                      unit_uniform<one_lane, Real>(word_for<Real>(words)));
  }
};

}  // namespace
}  // namespace grand::detail
