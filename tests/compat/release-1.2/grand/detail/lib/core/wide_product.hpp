// The 128-bit product of two 64-bit integers.
#pragma once

#include <grand/platform.hpp>

#include <cstdint>

namespace grand::detail {

struct wide_product {
  std::uint64_t high, low;
};

static GRAND_INLINE wide_product times(std::uint64_t x, std::uint64_t y) {
#if defined(__SIZEOF_INT128__)
  return {static_cast<std::uint64_t>(static_cast<__uint128_t>(x) * y >> 64), x * y};
#else
  constexpr std::uint64_t half = 0xffffffff;
  const std::uint64_t first = (x >> 32) * (y & half) + ((x & half) * (y & half) >> 32);
  const std::uint64_t second = (x & half) * (y >> 32) + (first & half);
  return {(x >> 32) * (y >> 32) + (first >> 32) + (second >> 32), x * y};
#endif
}

}  // namespace grand::detail
