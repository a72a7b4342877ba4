// The words of a sample that needs several. It still takes one position: word 0 is the source's, and word j
// the j-th of its extra words.
#pragma once

#include "standard_samples.hpp"

namespace grand::detail {
namespace {

class further_words {
public:
  GRAND_INLINE further_words(std::uint64_t first, const extra_words& extra)
      : first_(first), state_(extra.state()) {}

  template <class Words>
  static GRAND_INLINE further_words of(Words&& words) {
    const std::uint64_t first = words.wide();
    return {first, words.extra(sizeof first)};
  }

  [[nodiscard]] GRAND_INLINE std::uint64_t word(std::uint64_t j) const {
    return j == 0 ? first_ : mixed(state_ + j * extra_words::stride);
  }

  /// An endless supply that belongs to word j alone.
  [[nodiscard]] GRAND_INLINE extra_words extra(std::uint64_t j) const {
    return {mixed(~(state_ + j * extra_words::stride)), 0};
  }

  // Standard samples from word j. They come from format 1's tables, which need no fused multiply-add.
  [[nodiscard]] GRAND_INLINE real64 normal(std::uint64_t j) const {
    return 0 + from_table<normal_fit, double>(word(j), extra(j));
  }
  [[nodiscard]] GRAND_INLINE real64 exponential(std::uint64_t j) const {
    return 0 + from_table<exponential_fit, double>(word(j), extra(j));
  }

private:
  std::uint64_t first_, state_;
};

}  // namespace
}  // namespace grand::detail
