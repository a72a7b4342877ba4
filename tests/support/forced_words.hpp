// Extra words of a test's choosing.
#pragma once

#include "words/extra_words.hpp"

namespace grand::test {

/// The key that makes e extra word number `which`, from 1, at index 0. It runs SplitMix64 backwards.
inline std::uint64_t key_for(std::uint64_t e, std::uint64_t which = 1) {
  e = (e ^ e >> 31 ^ e >> 62) * 0x319642b2d24d8ec3;
  e = (e ^ e >> 27 ^ e >> 54) * 0x96de1b173f119089;
  return (e ^ e >> 30 ^ e >> 60) - which * detail::extra_words::stride;
}

/// Those whose first word is e.
inline detail::extra_words starting_with(std::uint64_t e) { return {key_for(e), 0}; }

}  // namespace grand::test
