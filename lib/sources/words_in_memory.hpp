// Sources for a law that samples by way of other laws: their words are already in memory.
#pragma once

#include <grand/law.hpp>

#include "sources/word_source.hpp"

namespace grand::detail {

/// The word of a single draw.
class one_word final : public word_source {
public:
  /// `word` must have the size that the passes ask for.
  one_word(const void* word, function_ref<extra_words()> extra);

  void apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) override;
  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n, std::size_t word_bytes) override;

private:
  const void* word_;
  function_ref<extra_words()> extra_;
};

/// Each sample has a seed, which starts a sequence as extra_words does. The first of that is the sample's
/// word, and the rest are its extra words.
class seeded_words final : public word_source {
public:
  seeded_words(const kernels& kernel, const std::uint64_t* seeds) : word_source(kernel, 2), seeds_(seeds) {}

  void apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) override;
  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n, std::size_t word_bytes) override;

private:
  const std::uint64_t* seeds_;
};

inline constexpr std::size_t most_wide_words = 512;

/// Writes 64 random bits for each of n <= most_wide_words samples of that type. For a double they are its
/// word. A float's word is too short, so an extra word is added.
void draw_wide_words(word_source& from, std::uint64_t offset, element type, std::uint64_t* out,
                     std::size_t n);

}  // namespace grand::detail
