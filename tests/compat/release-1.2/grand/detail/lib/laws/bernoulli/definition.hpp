// The Bernoulli law: whether u < p, where u starts with the top 31 bits of the word and goes on in the extra
// words.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/exact_choices.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<bernoulli> : law_of_counts {
  template <class T>
  using word = std::uint32_t;

  static GRAND_INLINE const char* fault(const real64* v, element /*type*/) {
    return is_within(v[0], 0, 1) ? nullptr : "it must be from 0 to 1";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<double>::scale_or_zero(v[0]);
  }

  template <class Words>
  static GRAND_INLINE std::uint64_t sample(const real64* v, Words&& words) {
    const real64 share = v[0] * 0x1p31 - static_cast<std::int32_t>(words.narrow() >> 1);
    return (GRAND_LIKELY(abs_of(share - 0.5) > 0.5) ? share > 0 : falls_below(share, words.extra(4))) ? 1 : 0;
  }
};

}  // namespace
}  // namespace grand::detail
