// From a key to the place of its word among Philox's outputs. Not for users. It is here so that a compiler
// can take the work for a step out of the caller's loop; being integers alone, it is the same under any
// flags.
#pragma once

#include <grand/platform.hpp>

#include <cstddef>
#include <cstdint>

namespace grand::detail {

/// A Philox counter and key, and the index of a word among those that they give.
struct word_place {
  std::uint64_t low, high, key;
  std::size_t index;
};

/// What a seed and a stream come down to.
struct keyed_root {
  std::uint64_t key, salt;
};

/// Whose sample it is: (id, 0), or a pair with the lesser first.
struct keyed_owner {
  std::uint64_t a, b;
  bool is_pair;
};

GRAND_ALWAYS_INLINE constexpr keyed_owner pair_of(std::uint64_t i, std::uint64_t j) noexcept {
  return {i < j ? i : j, i < j ? j : i, true};
}

inline constexpr std::uint64_t component_limit = std::uint64_t{1} << 56;

/// SplitMix64's output function, which is one to one. T is std::uint64_t or a vector of them.
template <class T, class Times>
GRAND_ALWAYS_INLINE constexpr T mixed_with(T z, const Times& times) noexcept {
  z = times(z ^ (z >> 30), 0xbf58476d1ce4e5b9);
  z = times(z ^ (z >> 27), 0x94d049bb133111eb);
  return z ^ (z >> 31);
}

struct plain_product {
  GRAND_ALWAYS_INLINE constexpr std::uint64_t operator()(std::uint64_t x, std::uint64_t y) const noexcept {
    return x * y;
  }
};

GRAND_ALWAYS_INLINE constexpr std::uint64_t mixed(std::uint64_t z) noexcept {
  return mixed_with(z, plain_product{});
}

/// What a root and a step come down to.
struct keyed_step {
  std::uint64_t key, tweak;
};

/// A pair fills Philox's whole counter, so the step goes into the key, and all else into a tweak of the
/// counter's high half. For an id that half is free, and no two of its samples can meet.
GRAND_ALWAYS_INLINE constexpr keyed_step step_of(const keyed_root& root, std::uint64_t step) noexcept {
  const std::uint64_t tweak = mixed(root.salt + step);
  return {root.key + tweak, tweak};
}

GRAND_ALWAYS_INLINE constexpr word_place place_of_word(const keyed_step& step, const keyed_owner& owner,
                                                       std::uint64_t component,
                                                       std::size_t word_bytes) noexcept {
  const std::size_t per_call = 16 / word_bytes;
  const std::uint64_t tag = 4 * (component / per_call) + (owner.is_pair ? 2 : 0) + (word_bytes == 8 ? 1 : 0);
  return {owner.a, owner.b ^ (step.tweak + tag * 0xbb67ae8584caa73b), step.key,
          static_cast<std::size_t>(component % per_call)};
}

GRAND_ALWAYS_INLINE constexpr word_place place_of_word(const keyed_root& root, std::uint64_t step,
                                                       const keyed_owner& owner, std::uint64_t component,
                                                       std::size_t word_bytes) noexcept {
  return place_of_word(step_of(root, step), owner, component, word_bytes);
}

}  // namespace grand::detail
