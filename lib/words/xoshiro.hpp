// The lanes: xoshiro256++ (Blackman and Vigna, 2021).
#pragma once

#include "words/philox.hpp"

namespace grand::detail {

/// One lane, or with a vector for T as many as it holds.
template <class T>
struct xoshiro {
  T s0, s1, s2, s3;
};

template <class Ops, class T>
static inline T next(xoshiro<T>& x) {
  const T result = Ops::template rotate_left<23>(x.s0 + x.s3) + x.s0;
  const T shifted = x.s1 << 17;
  x.s2 = x.s2 ^ x.s0;
  x.s3 = x.s3 ^ x.s1;
  x.s1 = x.s1 ^ x.s2;
  x.s0 = x.s0 ^ x.s3;
  x.s2 = x.s2 ^ shifted;
  x.s3 = Ops::template rotate_left<45>(x.s3);
  return result;
}

/// Philox is one to one, so two parts cannot both be zero: the state is never xoshiro's fixed point.
template <class Ops, class T>
static inline xoshiro<T> seed_lane(const block_name& block, const T& lane) {
  const halves<T> first = philox_part<Ops>(block, lane);
  const halves<T> second = philox_part<Ops>(block, lane + T(lane_count));
  return {first.low, first.high, second.low, second.high};
}

namespace {

/// The operations that Philox and xoshiro need beyond C++'s operators, on one 64-bit integer.
struct scalar_ops {
  template <int K>
  static std::uint64_t rotate_left(std::uint64_t x) {
    return x << K | x >> (64 - K);
  }
  static std::uint64_t multiply_low(std::uint64_t x, std::uint64_t y) {
    return (x & 0xffffffff) * (y & 0xffffffff);
  }
};

}  // namespace
}  // namespace grand::detail
