// The finish's extra words: SplitMix64 (Steele, Lea and Flood, 2014), started from the sample's position.
#pragma once

#include <grand/word_place.hpp>

#include "single_philox.hpp"

namespace grand::detail {

static GRAND_INLINE std::uint64_t finish_key(const block_name& block) {
  return single_philox({block.counter | finish_key_part << part_shift, block.stream}, block.seed).low;
}

class extra_words {
public:
  static constexpr std::uint64_t stride = 0x9e3779b97f4a7c15;

  extra_words() = default;

  /// For the sample at `index` in its block. The stride is unrelated to SplitMix64's own, so within a block
  /// no sample's words run into another's.
  GRAND_ALWAYS_INLINE extra_words(std::uint64_t key, std::uint64_t index)
      : state_(key + index * 0x6a09e667f3bcc909) {}

  GRAND_ALWAYS_INLINE std::uint64_t next() {
    state_ += stride;
    return mixed(state_);
  }

  /// On [0, 1), from the top 53 bits of the next word.
  GRAND_ALWAYS_INLINE real64 uniform() {
    return static_cast<real64>(static_cast<std::int64_t>(next() >> 11)) * 0x1p-53;
  }

  [[nodiscard]] GRAND_ALWAYS_INLINE std::uint64_t state() const { return state_; }

private:
  std::uint64_t state_;
};

}  // namespace grand::detail
