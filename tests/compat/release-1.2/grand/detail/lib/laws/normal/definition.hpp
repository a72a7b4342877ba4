// The normal: a standard sample of the stream's format, placed.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/standard_samples.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<normal> : law_of_reals {
  static constexpr bool ordinary_is_valid = true;

  template <class Real>
  using word = word_of<Real>;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_finite(v[0]) || !is_within(v[1], 0, largest<double>))
      return "both must be finite, and stddev >= 0";
    return v[1] <= (largest_in(type) - abs_of(v[0])) / normal_reach ? nullptr : unheld_fault;
  }

  template <class Real>
  static GRAND_ALWAYS_INLINE bool is_ordinary(const real64* v) {
    return ordinary<Real>::location(v[0]) && ordinary<Real>::positive(v[1]);
  }

  template <class Real>
  static GRAND_INLINE typed_placement<Real> placement(const real64* v, bool /*caller_flushes*/) {
    return unbounded_placement<Real>(v[0], v[1]);
  }

  template <class Real, class Words>
  static GRAND_ALWAYS_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    return placed_standard<normal_fit>(placement<Real>(v, caller_flushes), words);
  }
};

}  // namespace
}  // namespace grand::detail
