// The Poisson, by inversion.
#pragma once

#include "../../methods/definition.hpp"
#include "inversion.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<poisson> : law_of_counts {
  template <class T>
  using word = std::uint32_t;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_within(v[0], 0, 9e18)) return "it must be from 0 to 9e18";
    return law_of(v).fits(type) ? nullptr : unheld_fault;
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale_or_zero(v[0]);
  }

  static GRAND_INLINE count_law law_of(const real64* v) { return count_law::poisson(v[0]); }

  template <class Words>
  static GRAND_INLINE std::uint64_t sample(const real64* v, Words& words) {
    return count_sample(law_of(v), words.narrow(), [&] { return words.extra(4); });
  }
};

}  // namespace
}  // namespace grand::detail
