// Key -> words: one call of Philox gives an id, or a pair, 128 bits for a step. docs/keyed-stream.md has the
// same letters.
#pragma once

#include "words/extra_words.hpp"

namespace grand::detail {

/// What a seed and a stream come down to.
static inline halves<std::uint64_t> keyed_root(std::uint64_t seed, std::uint64_t stream) {
  return philox<scalar_ops>(halves<std::uint64_t>{seed, stream}, 0x6b657965642d3031);
}

inline constexpr std::uint64_t component_limit = std::uint64_t{1} << 56;

/// The words of one step, in one width, for ids or for pairs.
///
/// A pair fills Philox's whole counter, so the step goes into the key, and all else into a tweak of the
/// counter's high half. For an id that half is free, and no two of its samples can meet.
template <class Word>
class step_words {
public:
  static constexpr std::size_t per_call = 16 / sizeof(Word);

  step_words(const halves<std::uint64_t>& root, std::uint64_t step, bool pairs)
      : m_(mixed(root.high + step)),
        key_(root.low + m_),
        kind_((pairs ? 2 : 0) + (sizeof(Word) == 8 ? 1 : 0)) {}

  [[nodiscard]] std::uint64_t key() const { return key_; }

  /// For components call * per_call and on.
  [[nodiscard]] std::uint64_t tweak(std::uint64_t call) const { return tweak_of(8 * call + kind_); }

  /// (a, b) is (id, 0), or a pair with the lesser first.
  [[nodiscard]] Word word(std::uint64_t a, std::uint64_t b, std::uint64_t component) const {
    const halves<std::uint64_t> made =
        philox<scalar_ops>(halves<std::uint64_t>{a, b ^ tweak(component / per_call)}, key_);
    const std::uint64_t bit = component % per_call * 8 * sizeof(Word);
    return static_cast<Word>((bit < 64 ? made.low : made.high) >> bit % 64);
  }

  [[nodiscard]] extra_words extra(std::uint64_t a, std::uint64_t b, std::uint64_t component) const {
    return {philox<scalar_ops>(halves<std::uint64_t>{a, b ^ tweak_of(8 * component + 4 + kind_)}, key_).low,
            0};
  }

private:
  [[nodiscard]] std::uint64_t tweak_of(std::uint64_t tag) const { return m_ + tag * 0xbb67ae8584caa73b; }

  std::uint64_t m_, key_, kind_;
};

}  // namespace grand::detail
