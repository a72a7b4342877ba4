// What a table's entry makes of one word: its x, and whether it is marked.
#pragma once

#include "../words/word_layout.hpp"
#include "table.hpp"

namespace grand::detail {

static_assert(slot_mask == 2 * (slot_count - 1));

static GRAND_INLINE std::size_t slot_of(std::uint64_t word) { return (word & slot_mask) >> 1; }

/// XORed onto the top 52 bits of a word, this gives the double 1.5 + j * 2^-52.
inline constexpr std::uint64_t v_pattern = 0x3ff8000000000000;

/// With j the top u_bits of the word as a signed integer, u = 1/2 - (j + 1/2) * 2^-u_bits. v is the
/// cheapest exact linear function of j that each precision has; the table's entries absorb the difference.
static GRAND_INLINE real64 v_of(std::uint64_t word) {
  return bits_as<real64>(word >> layout<double>::u_shift ^ v_pattern);
}
static GRAND_INLINE real32 v_of(std::uint32_t word) {
  return static_cast<float>(static_cast<std::int32_t>(word) >> layout<float>::u_shift);
}

/// Words from this one up, as signed integers, have u below the slot's threshold.
template <class Real>
static GRAND_INLINE auto first_marked(const entry<Real>& slot) {
  using word = word_of<Real>;
  return static_cast<std::make_signed_t<word>>(bits_as<word>(slot.step) << layout<Real>::threshold_shift);
}

template <class Real>
static GRAND_INLINE bool is_marked(const entry<Real>& slot, word_of<Real> word) {
  return static_cast<std::make_signed_t<word_of<Real>>>(word) >= first_marked(slot);
}

/// x = A + u * H.
template <class Real>
static GRAND_INLINE strict<Real> unmarked_x(const entry<Real>& slot, word_of<Real> word) {
  return slot.base - v_of(word) * slot.step;
}

}  // namespace grand::detail
