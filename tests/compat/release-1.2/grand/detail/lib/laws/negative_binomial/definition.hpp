// The negative binomial, as a Poisson whose mean is a gamma. The Poisson takes word 3.
#pragma once

#include "../../methods/definition.hpp"
#include "../gamma/definition.hpp"
#include "../poisson/inversion.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<negative_binomial> : law_of_counts {
  static constexpr std::uint64_t poisson_word = 3;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_finite_positive(v[0]) || !is_finite_positive(v[1]) || v[1] > 1)
      return "k must be finite and > 0, and p above 0 and at most 1";
    if (!(greatest_mean(v) <= 9e18)) return "its samples could pass the limit of 9e18";
    return range_of(type).holds_up_to(count_law::poisson(greatest_mean(v)).reach()) ? nullptr : unheld_fault;
  }

  /// From k = 1 on, no gamma is tiny.
  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return is_within(v[0], 1, 0x1p60) && is_within(v[1], 0x1p-60, 1 - 0x1p-20);
  }

  static GRAND_INLINE real64 scale_for(real64 p) { return (1 - p) / p; }

  /// With p = 1 any k gives 0, but a huge one could overflow on the way.
  static GRAND_INLINE real64 shape_for(real64 k, real64 p) { return p == 1 ? 1 : k; }

  static GRAND_INLINE real64 greatest_mean(const real64* v) { return gamma_reach(v[0]) * scale_for(v[1]); }

  template <class Words>
  static GRAND_INLINE std::uint64_t sample(const real64* v, Words& words) {
    const further_words further = further_words::of(words);
    const count_law law = count_law::poisson(gamma_sample(shape_for(v[0], v[1]), scale_for(v[1]), further));
    return count_sample(law, static_cast<std::uint32_t>(further.word(poisson_word)),
                        [&] { return further.extra(poisson_word); });
  }
};

}  // namespace
}  // namespace grand::detail
