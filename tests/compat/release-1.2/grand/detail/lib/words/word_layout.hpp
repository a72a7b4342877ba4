// How positions are grouped and what the bits of a word mean.
#pragma once

#include "../core/ieee.hpp"

#include <cstddef>
#include <cstdint>

namespace grand::detail {

inline constexpr std::size_t format_count = 2;

inline constexpr std::size_t block_size = 4096;  // positions that share one seeding of the lanes
inline constexpr std::size_t lane_count = 8;

/// The least multiple of lane_count that is at least n.
GRAND_ALWAYS_INLINE constexpr std::size_t in_whole_rows(std::size_t n) {
  return (n + lane_count - 1) / lane_count * lane_count;
}

/// The words of one step of all the lanes: one cache line.
template <class Word>
inline constexpr std::size_t row_size = lane_count * 8 / sizeof(Word);

/// Words are made, and marks collected, this many at a time. The bits do not depend on it.
inline constexpr std::size_t group_size = 64;

/// For a table a word is, from the top down: u, the slot, the sign.
template <class Real>
struct layout {
  static constexpr int word_bits = 8 * sizeof(Real);
  static constexpr int u_shift = 12;
  static constexpr int u_bits = word_bits - u_shift;
  static constexpr int threshold_bits = word_bits == 64 ? 16 : 12;
  static constexpr int threshold_shift = word_bits - threshold_bits;
  static constexpr int fraction_bits = word_bits == 64 ? 52 : 23;
  static constexpr word_of<Real> sign_bit = word_of<Real>{1} << (word_bits - 1);
};

/// Twice the slot, in place.
inline constexpr std::uint32_t slot_mask = 0xffe;

}  // namespace grand::detail
