// Philox4x32-10 (Salmon, Moraes, Dror and Shaw, 2011), which seeds every block and makes the keyed words.
#pragma once

#include "../core/one_lane.hpp"
#include "word_layout.hpp"

namespace grand::detail {

/// 128 bits. T is std::uint64_t or a vector of them.
template <class T>
struct halves {
  T low, high;
};

inline constexpr int philox_rounds = 10;
inline constexpr std::uint64_t philox_multiplier_0 = 0xd2511f53, philox_multiplier_1 = 0xcd9e8d57;
inline constexpr std::uint64_t philox_bump_0 = 0x9e3779b9, philox_bump_1 = 0xbb67ae85;

/// Ops::multiply_low gives the 64-bit product of the low 32 bits of its arguments. It is the only reader of
/// c0 to c3 until the end, so their high bits need no clearing between rounds.
template <class Ops, class T>
static GRAND_INLINE halves<T> philox(const halves<T>& counter, std::uint64_t key) {
  T c0 = counter.low;
  T c1 = counter.low >> 32;
  T c2 = counter.high;
  T c3 = counter.high >> 32;
  std::uint64_t k0 = key;
  std::uint64_t k1 = key >> 32;
  GRAND_UNROLL(10)
  for (int round = 0; round < philox_rounds; ++round) {
    const T p0 = Ops::multiply_low(c0, T(philox_multiplier_0));
    const T p1 = Ops::multiply_low(c2, T(philox_multiplier_1));
    c0 = (p1 >> 32) ^ (c1 ^ T(k0));
    c1 = p1;
    c2 = (p0 >> 32) ^ (c3 ^ T(k1));
    c3 = p0;
    k0 += philox_bump_0;
    k1 += philox_bump_1;
  }
  const T low_bits(0xffffffff);
  return {(c0 & low_bits) | Ops::template shift_left<32>(c1),
          (c2 & low_bits) | Ops::template shift_left<32>(c3)};
}

/// Names a block of the stream. Its Philox outputs are numbered by a part, which goes in at part_shift.
struct block_name {
  std::uint64_t seed, stream, counter;
};

inline constexpr int part_shift = 56;
inline constexpr std::uint64_t finish_key_part = 2 * lane_count;  // parts before it seed the lanes

template <class Word>
static GRAND_INLINE block_name name_block(std::uint64_t seed, std::uint64_t stream, std::uint64_t position,
                                          int format = 1) {
  return {seed, stream,
          position / block_size | (sizeof(Word) + static_cast<std::uint64_t>(format - 1)) << 52};
}

template <class Ops, class T>
static GRAND_INLINE halves<T> philox_part(const block_name& block, const T& part) {
  return philox<Ops>(halves<T>{T(block.counter) | (part << part_shift), T(block.stream)}, block.seed);
}

}  // namespace grand::detail
