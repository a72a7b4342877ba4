// Extra words of a test's choosing.
#pragma once

#include "words/extra_words.hpp"

namespace grand::test {

/// Those whose first word is e: SplitMix64, run backwards.
inline detail::extra_words starting_with(std::uint64_t e) {
  e = (e ^ e >> 31 ^ e >> 62) * 0x319642b2d24d8ec3;
  e = (e ^ e >> 27 ^ e >> 54) * 0x96de1b173f119089;
  return {(e ^ e >> 30 ^ e >> 60) - detail::extra_words::stride, 0};
}

}  // namespace grand::test
