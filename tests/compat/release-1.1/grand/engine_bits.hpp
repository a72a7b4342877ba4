// 64 uniform bits from any standard engine. Not for users: classic.hpp and random.hpp share it.
#pragma once

#include <grand/export.h>
#include <grand/basic_distributions.hpp>

#include <cstdint>
#include <type_traits>

namespace grand::detail {

/// Throws std::invalid_argument, saying that the engine's output is not random.
[[noreturn]] GRAND_API void reject_engine();

/// The greatest b with 2^b <= span + 1. It has no loop, so that it folds for a range that is not constexpr.
constexpr int whole_bits(std::uint64_t span) noexcept {
  if (span == ~std::uint64_t{0}) return 64;
  int bits = 0;
  const auto try_more = [&](int more) { bits += (span + 1) >> (bits + more) != 0 ? more : 0; };
  try_more(32), try_more(16), try_more(8), try_more(4), try_more(2), try_more(1);
  return bits;
}

/// How an engine's results make a word: each gives a digit of `bits` bits.
struct engine_range {
  std::uint64_t least;
  int digits, bits;
  std::uint64_t results_per_digit;
};

template <class Result>
constexpr bool is_usable_range(Result least, Result greatest) noexcept {
  if constexpr (sizeof(Result) > sizeof(std::uint64_t)) {
    if (least < greatest && (greatest - least) >> 64 != 0) return false;
  }
  return least < greatest;
}

template <class Result>
constexpr engine_range range_between(Result least, Result greatest) noexcept {
  const auto first = static_cast<std::uint64_t>(least);
  const std::uint64_t span = static_cast<std::uint64_t>(greatest) - first;
  const int available = whole_bits(span);
  // Taking no more bits than needed from each result keeps refusals rare.
  const int digits = (63 + available) / available;
  const int bits = (63 + digits) / digits;
  return {first, digits, bits, bits == 64 ? 1 : (span + 1) >> bits};
}

/// The standard asks for a constexpr min() and max(), but the engines of older Boost and of many codes lack
/// them.
template <class Engine, class = void>
inline constexpr bool has_constant_range = false;
template <class Engine>
inline constexpr bool
    has_constant_range<Engine, std::void_t<std::bool_constant<((Engine::min)() < (Engine::max)())>>> = true;

template <class Engine>
inline engine_range range_of([[maybe_unused]] Engine& engine) {
  using result = std::decay_t<decltype(engine())>;
  static_assert(!std::is_floating_point_v<result>, "grand: the engine must give integers");
  if constexpr (has_constant_range<Engine>) {
    static_assert(is_usable_range<result>((Engine::min)(), (Engine::max)()),
                  "grand: the engine must have from 2 to 2^64 results");
    constexpr engine_range range = range_between<result>((Engine::min)(), (Engine::max)());
    return range;
  } else {
    const result least = (engine.min)();
    const result greatest = (engine.max)();
    if (!is_usable_range(least, greatest)) {
      reject("the engine's max()", "above its min(), by less than 2^64", static_cast<double>(greatest));
    }
    return range_between(least, greatest);
  }
}

/// A value uniform on [0, 2^bits): the high bits of one result, once the uneven top of the range is refused.
template <class Engine>
std::uint64_t next_digit(Engine& engine) {
  const engine_range range = range_of(engine);
  // Fewer than half the results are refused, so a sound engine runs out of tries with probability < 2^-128.
  for (int tries = 0; tries < 128; ++tries) {
    const std::uint64_t digit =
        (static_cast<std::uint64_t>(engine()) - range.least) / range.results_per_digit;
    if (digit >> range.bits == 0) return digit;
  }
  reject_engine();
}

/// 64 exactly uniform bits from a UniformRandomBitGenerator of any range: one call of a 64-bit engine, two of
/// a 32-bit one (the first gives the high half), three of ranlux24, and about three of minstd_rand.
/// Integers only, so the word is the same with every standard library and every compiler flag.
/// Throws std::invalid_argument, rather than hang, if the engine is stuck on results that must be refused.
template <class Engine>
inline std::uint64_t next_word(Engine& engine) {
  const engine_range range = range_of(engine);
  if (range.digits == 1) return static_cast<std::uint64_t>(engine()) - range.least;
  std::uint64_t word = 0;
  for (int i = 0; i < range.digits; ++i) word = word << range.bits | next_digit(engine);
  return word;
}

}  // namespace grand::detail
