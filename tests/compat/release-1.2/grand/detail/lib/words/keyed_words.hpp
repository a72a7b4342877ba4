// Key -> words: one call of Philox gives an id, or a pair, 128 bits for a step.
#pragma once

#include <grand/word_place.hpp>

#include "extra_words.hpp"

namespace grand::detail {

static GRAND_INLINE keyed_root root_of(std::uint64_t seed, std::uint64_t stream) {
  const halves<std::uint64_t> made = single_philox({seed, stream}, 0x6b657965642d3031);
  return {made.low, made.high};
}

template <class Word>
static GRAND_INLINE Word word_in(const halves<std::uint64_t>& made, std::size_t index) {
  const std::size_t bit = index * 8 * sizeof(Word);
  return static_cast<Word>((bit < 64 ? made.low : made.high) >> bit % 64);
}

template <class Word>
static GRAND_INLINE Word word_at(const word_place& at) {
  return word_in<Word>(single_philox({at.low, at.high}, at.key), at.index);
}

/// The same counter under a key of that word's own. Extra words take the keys from 1, and spawn those from 5.
static GRAND_ALWAYS_INLINE halves<std::uint64_t> beside(const word_place& at, std::uint64_t first_key) {
  return single_philox({at.low, at.high}, at.key + (at.index + first_key) * 0x3c6ef372fe94f82b);
}

static GRAND_INLINE extra_words extra_at(const word_place& at) { return {beside(at, 1).low, 0}; }

}  // namespace grand::detail
