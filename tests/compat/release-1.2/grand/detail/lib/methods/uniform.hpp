// Uniform reals, for a lane or a vector of them.
#pragma once

#include "../core/one_lane.hpp"
#include "../words/word_layout.hpp"

namespace grand::detail {

/// A uniform sample is min(lo + span * u, top).
template <class Real>
struct interval {
  strict<Real> lo, span, top;
};

namespace {

/// u on [0, 1), from the top 53 or 24 bits of the word. Few vector units convert 64-bit integers, so it is
/// put together from a fraction and one more bit.
template <class Isa, class Real, class Words>
GRAND_INLINE auto unit_uniform(const Words& word) {
  using reals = typename Isa::template vector<Real>;
  constexpr int spare = layout<Real>::word_bits - layout<Real>::fraction_bits;
  if constexpr (std::is_integral_v<Words>) {
    constexpr Real step = Real{1} / static_cast<Real>(word_of<Real>{2} << layout<Real>::fraction_bits);
    return reals(static_cast<Real>(static_cast<std::make_signed_t<Words>>(word >> (spare - 1)))) *
           reals(step);
  } else {
    // digits * 2^-fraction_bits * unit, for a power of two `unit`.
    const auto fraction = [](const Words& digits, Real unit) {
      return bits_as<reals>(digits | bits_as<Words>(reals(unit))) - reals(unit);
    };
    return fraction(word >> spare, 1) +
           fraction(word & Words(word_of<Real>{1} << (spare - 1)), Real{1} / (1 << spare));
  }
}

/// On (0, 1), and symmetric about 1/2.
GRAND_INLINE real64 open_uniform(std::uint64_t word) { return (double_from(word >> 12) + 0.5) * 0x1p-52; }

}  // namespace
}  // namespace grand::detail
