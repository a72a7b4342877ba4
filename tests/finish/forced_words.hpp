// SplitMix64 run backwards, to give a finish the extra word that a test wants.
#pragma once

#include <cstdint>

namespace grand::test {

/// The finish key that makes `e` extra word number `which`, from 1, at index 0.
inline std::uint64_t key_for(std::uint64_t e, std::uint64_t which = 1) {
  e = (e ^ e >> 31 ^ e >> 62) * 0x319642b2d24d8ec3;
  e = (e ^ e >> 27 ^ e >> 54) * 0x96de1b173f119089;
  return (e ^ e >> 30 ^ e >> 60) - which * 0x9e3779b97f4a7c15;
}

}  // namespace grand::test
