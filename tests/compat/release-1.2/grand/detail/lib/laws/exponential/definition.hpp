// The exponential: a standard sample of the stream's format, scaled and kept above 0.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/standard_samples.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<exponential> : law_above_zero {
  static constexpr bool ordinary_is_valid = true;

  template <class Real>
  using word = word_of<Real>;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    constexpr double reach = 64;  // the tables end before that
    if (!is_finite_positive(v[0])) return "it must be finite and > 0";
    const bool is_held = type == element::f64
                             ? v[0] >= reach / largest<double> && v[0] <= 1 / least_normal<double>
                             : v[0] >= reach / largest<float> && v[0] <= 1 / double{least_normal<float>};
    return is_held ? nullptr : unheld_fault;
  }

  template <class Real>
  static GRAND_ALWAYS_INLINE bool is_ordinary(const real64* v) {
    return ordinary<Real>::positive(v[0]);
  }

  template <class Real>
  static GRAND_INLINE typed_placement<Real> placement(const real64* v, bool caller_flushes) {
    const real64 scale = 1 / v[0];
    const strict<Real> lo = least_positive<Real>(caller_flushes);
    return {0,
            scale,
            0,
            static_cast<strict<Real>>(scale),
            lo,
            static_cast<Real>(largest<Real>),
            caller_flushes ? lo : 0,
            true,
            false};
  }

  template <class Real, class Words>
  static GRAND_ALWAYS_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    return placed_standard<exponential_fit>(placement<Real>(v, caller_flushes), words);
  }
};

}  // namespace
}  // namespace grand::detail
