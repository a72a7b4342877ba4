// The geometric, as the floor of an exponential.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/further_words.hpp"

namespace grand::detail {
namespace {

/// A sample is the number of whole steps in an exponential. Where they would be too fine, a step stands for
/// 2^low_bits counts, and the low bits are drawn apart.
struct geometric_steps {
  /// A double exponential cannot be cut into steps finer than 2^this without favouring some.
  static constexpr int least_step = -20;

  static constexpr std::uint64_t low_word = 1;

  GRAND_INLINE explicit geometric_steps(real64 p) {
    if (p == 1) return;
    rate = -elementary::in_range::log1p(-p);
    const int exponent = static_cast<int>(bits_as<std::uint64_t>(rate) >> 52) - elementary::exponent_bias;
    low_bits = max_of(least_step - exponent, 0);
    per_step = 1 / rate * elementary::power_of_two(-low_bits);
  }

  [[nodiscard]] GRAND_INLINE bool fits(element type) const {
    constexpr double exponential_reach = 53;
    return rate == 0 || range_of(type).holds_up_to(exponential_reach / rate);
  }

  template <class Words>
  GRAND_INLINE std::uint64_t sample(Words&& words) const {
    if (low_bits == 0)
      return steps_in(placed_standard<exponential_fit>(unbounded_placement<double>(0, 1), words));
    const further_words further = further_words::of(words);
    return with_low_bits(further.exponential(0), further);
  }

  [[nodiscard]] GRAND_INLINE std::uint64_t with_low_bits(real64 e, const further_words& words) const {
    return steps_in(e) << low_bits | low_part(words.extra(low_word));
  }

  [[nodiscard]] GRAND_INLINE std::uint64_t steps_in(real64 e) const { return whole_number(e * per_step); }

  /// The low bits are independent of the rest, and uniform but for a slight tilt.
  [[nodiscard]] GRAND_INLINE std::uint64_t low_part(extra_words extra) const {
    for (;;) {
      const std::uint64_t low = extra.next() >> (64 - low_bits);
      const real64 g = rate * double_from(low);
      const real64 u = extra.uniform();
      if (u >= g || u >= -elementary::expm1(-g)) return low;
    }
  }

  real64 rate = 0, per_step = 0;
  int low_bits = 0;
};

template <>
struct definition<geometric> : law_of_counts {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_within(v[0], 1e-17, 1)) return "it must be from 1e-17 to 1";
    return type == element::i64 || geometric_steps(v[0]).fits(type) ? nullptr : unheld_fault;
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale(v[0]);
  }

  template <class Words>
  static GRAND_INLINE std::uint64_t sample(const real64* v, Words& words) {
    return geometric_steps(v[0]).sample(words);
  }
};

}  // namespace
}  // namespace grand::detail
