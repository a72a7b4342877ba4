// A decision about a uniform number of which only the first digits are known. It takes further digits from
// the extra words for as long as these can matter, so it is exact.
#pragma once

#include "../words/extra_words.hpp"

namespace grand::detail {
namespace {

/// Whether a fresh uniform on [0, 1) is below `share`. Each round uses up 53 bits of that double.
GRAND_INLINE bool falls_below(real64 share, extra_words extra) {
  while (share > 0 && share < 1) {
    const real64 scaled = share * 0x1p53;
    share = scaled - static_cast<real64>(static_cast<std::int64_t>(extra.next() >> 11));
  }
  return share >= 1;
}

}  // namespace
}  // namespace grand::detail
