// The binomial, by the inversion that it shares with the Poisson.
#pragma once

#include "../../methods/definition.hpp"
#include "../poisson/inversion.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<binomial> : law_of_counts {
  template <class T>
  using word = std::uint32_t;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_within(v[0], 0, 0x1p53 - 1) || static_cast<real64>(static_cast<std::int64_t>(v[0])) != v[0])
      return "trials must be a whole number, at least 0 and below 2^53";
    if (!is_within(v[1], 0, 1)) return "p must be from 0 to 1";
    return range_of(type).holds_up_to(v[0]) || law_of(v).fits(type) ? nullptr : unheld_fault;
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale_or_zero(v[0]) && ordinary<float>::scale_or_zero(v[1]);
  }

  static GRAND_INLINE count_law law_of(const real64* v) {
    return count_law::binomial(static_cast<std::int64_t>(v[0]), v[1]);
  }

  template <class Words>
  static GRAND_INLINE std::uint64_t sample(const real64* v, Words& words) {
    return count_sample(law_of(v), words.narrow(), [&] { return words.extra(4); });
  }
};

}  // namespace
}  // namespace grand::detail
