// 64 uniform bits from any standard engine. Not for users: classic.hpp and random.hpp share it.
#pragma once

#include <grand/export.h>

#include <cstdint>

namespace grand::detail {

/// Throws std::invalid_argument, saying that the engine's output is not random.
[[noreturn]] GRAND_API void reject_engine();

/// The greatest b with 2^b <= span + 1.
constexpr int whole_bits(std::uint64_t span) noexcept {
  if (span == ~std::uint64_t{0}) return 64;
  int bits = 0;
  for (std::uint64_t values = span + 1; values > 1; values >>= 1) ++bits;
  return bits;
}

/// A value uniform on [0, 2^Bits): the high bits of one result, once the uneven top of the range is refused.
template <int Bits, class Engine>
std::uint64_t next_digit(Engine& engine) {
  constexpr std::uint64_t span = Engine::max() - Engine::min();
  constexpr std::uint64_t results_per_digit = (span + 1) >> Bits;
  // Fewer than half the results are refused, so a sound engine runs out of tries with probability < 2^-128.
  for (int tries = 0; tries < 128; ++tries) {
    const std::uint64_t result = engine() - Engine::min();
    const std::uint64_t digit = result / results_per_digit;
    if (digit >> Bits == 0) return digit;
  }
  reject_engine();
}

/// 64 exactly uniform bits from a UniformRandomBitGenerator of any range: one call of a 64-bit engine, two of
/// a 32-bit one (the first gives the high half), three of ranlux24, and about three of minstd_rand.
/// Integers only, so the word is the same with every standard library and every compiler flag.
/// Throws std::invalid_argument, rather than hang, if the engine is stuck on results that must be refused.
template <class Engine>
std::uint64_t next_word(Engine& engine) {
  static_assert(Engine::min() < Engine::max(), "grand: the engine must have at least two results");
  static_assert(Engine::max() - Engine::min() <= ~std::uint64_t{0}, "grand: the engine is over 64 bits wide");
  constexpr int available = whole_bits(Engine::max() - Engine::min());
  if constexpr (available == 64) {
    return engine() - Engine::min();
  } else {
    // Taking no more bits than needed from each result keeps refusals rare.
    constexpr int digits = (63 + available) / available;
    constexpr int bits = (63 + digits) / digits;
    std::uint64_t word = 0;
    for (int i = 0; i < digits; ++i) word = word << bits | next_digit<bits>(engine);
    return word;
  }
}

}  // namespace grand::detail
