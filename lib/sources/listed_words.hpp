// A source whose words have been gathered from another.
#pragma once

#include "sources/word_source.hpp"

namespace grand::detail {

/// Words of 64 bits in memory. A pass that asks for 32 gets their low halves, with the same extra words.
class listed_words final : public word_source {
public:
  /// It refers to both. extra_at(i) gives the extra words of words[i].
  listed_words(const kernels& kernel, const std::uint64_t* words,
               function_ref<extra_words(std::size_t)> extra_at)
      : word_source(kernel, 2), words_(words), extra_at_(extra_at) {}

  void apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) override;
  void extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n, std::size_t word_bytes) override;

private:
  const std::uint64_t* words_;
  function_ref<extra_words(std::size_t)> extra_at_;
};

}  // namespace grand::detail
