// Uniform integers: lo + floor(count * u), where u starts with the word and goes on in the extra words.
// Nothing is rejected, and no value is favoured. Its parameters are integers, so it has no
// definition<uniform_int>.
#pragma once

#include "../../core/wide_product.hpp"
#include "../../methods/standard_samples.hpp"

namespace grand::detail {
namespace {

/// Whether count * (a fresh uniform) reaches `gap`.
GRAND_INLINE bool reaches(std::uint64_t gap, std::uint64_t count, extra_words extra) {
  while (gap != 0 && gap < count) {
    const wide_product next = times(count, extra.next());
    if (next.high + 1 != gap) return next.high >= gap;
    gap = 0 - next.low;  // 0 stands for 2^64, which is out of reach
  }
  return false;
}

/// floor((span + 1) * u), where u starts with the word. It asks for extra words only if the word leaves that
/// open.
template <class Word, class Words>
GRAND_INLINE std::uint64_t bounded(std::uint64_t span, Words&& words) {
  const Word word = word_for<real_of<Word>>(words);
  const std::uint64_t count = span + 1;
  if (count == 0) return word;
  const wide_product product =
      sizeof(Word) == 8 ? times(count, word) : wide_product{count * word >> 32, count * word & 0xffffffff};
  const std::uint64_t gap = sizeof(Word) == 8 ? 0 - product.low : (std::uint64_t{1} << 32) - product.low;
  return product.high + (gap != 0 && gap < count && reaches(gap, count, words.extra(sizeof word)) ? 1 : 0);
}

}  // namespace
}  // namespace grand::detail
