// The constants of stream format 1: how positions are grouped and what the bits of a word mean.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

namespace grand::detail {

template <class Real>
using word_of = std::conditional_t<std::is_same_v<Real, double>, std::uint64_t, std::uint32_t>;

template <class Word>
using real_of = std::conditional_t<std::is_same_v<Word, std::uint64_t>, double, float>;

inline constexpr std::size_t block_size = 4096;  // positions that share one seeding of the lanes
inline constexpr std::size_t lane_count = 8;

/// The words of one step of all the lanes: one cache line.
template <class Word>
inline constexpr std::size_t row_size = lane_count * 8 / sizeof(Word);

/// Words are made, and marks collected, this many at a time. The bits do not depend on it.
inline constexpr std::size_t group_size = 64;

/// A word is, from the top down: u, the slot, the sign.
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

// Functions in this and the other headers that the kernels include are static, so that the linker cannot
// choose an AVX2 copy of one for code that must run everywhere.
template <class To, class From>
static inline To bits_as(const From& from) {
  static_assert(sizeof(To) == sizeof(From));
  To to;
  std::memcpy(static_cast<void*>(&to), &from, sizeof to);
  return to;
}

}  // namespace grand::detail
