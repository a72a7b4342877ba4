// Decisions about a uniform number of which only the first digits are known. They take further digits from
// the extra words for as long as these can matter, so they are exact.
#pragma once

#include "core/wide_product.hpp"
#include "words/extra_words.hpp"

namespace grand::detail {

/// Whether a fresh uniform on [0, 1) is below `share`. Each round uses up 53 bits of that double.
inline bool falls_below(double share, extra_words extra) {
  while (share > 0 && share < 1) {
    const double scaled = share * 0x1p53;
    share = scaled - static_cast<double>(static_cast<std::int64_t>(extra.next() >> 11));
  }
  return share >= 1;
}

/// Whether count * (a fresh uniform) reaches `gap`.
inline bool reaches(std::uint64_t gap, std::uint64_t count, extra_words extra) {
  while (gap != 0 && gap < count) {
    const wide_product next = times(count, extra.next());
    if (next.high + 1 != gap) return next.high >= gap;
    gap = 0 - next.low;  // 0 stands for 2^64, which is out of reach
  }
  return false;
}

/// floor((span + 1) * u), where u starts with the word. It calls extra() only if the word leaves that open.
template <class Word, class Extra>
std::uint64_t bounded(Word word, std::uint64_t span, const Extra& extra) {
  const std::uint64_t count = span + 1;
  if (count == 0) return word;
  const wide_product product =
      sizeof(Word) == 8 ? times(count, word) : wide_product{count * word >> 32, count * word & 0xffffffff};
  const std::uint64_t gap = sizeof(Word) == 8 ? 0 - product.low : (std::uint64_t{1} << 32) - product.low;
  return product.high + (gap != 0 && gap < count && reaches(gap, count, extra()) ? 1 : 0);
}

}  // namespace grand::detail
