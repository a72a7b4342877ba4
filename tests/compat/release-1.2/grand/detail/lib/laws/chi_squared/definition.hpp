// The chi-squared without a table: a gamma of shape degrees / 2 and scale 2.
#pragma once

#include "../../methods/definition.hpp"
#include "../gamma/definition.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<chi_squared> : law_above_zero {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    return is_shape(v[0]) ? unless_held(2 * gamma_reach(v[0] / 2), type)
                          : "it must be above 0 and at most 1e300";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale(v[0]);
  }

  static GRAND_INLINE real64 shape_for(real64 degrees) {
    return max_of(degrees / 2, least_subnormal<double>);
  }

  static constexpr bool tries_first = true;

  template <class Real, class Words>
  static GRAND_INLINE bool try_sample(const real64* v, Words& words, strict<Real>& out) {
    const real64 as_gamma[] = {v[0] / 2, 2};
    return definition<gamma>::try_sample<Real>(as_gamma, words, out);
  }

  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    const real64 as_gamma[] = {shape_for(v[0]), 2};
    return definition<gamma>::sample<Real>(as_gamma, words, caller_flushes);
  }
};

}  // namespace
}  // namespace grand::detail
