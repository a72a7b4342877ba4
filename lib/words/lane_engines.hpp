// The engines that run in a block's lanes, one for each format.
#pragma once

#include "words/philox.hpp"

namespace grand::detail {

/// One lane, or with a vector for T as many as it holds.
template <class T>
struct lane_state {
  T s0, s1, s2, s3;
};

/// Philox is one to one, so two parts cannot both be zero: the state is never xoshiro's fixed point.
template <class Ops, class T>
static inline lane_state<T> seed_lane(const block_name& block, const T& lane) {
  const halves<T> first = philox_part<Ops>(block, lane);
  const halves<T> second = philox_part<Ops>(block, lane + T(lane_count));
  return {first.low, first.high, second.low, second.high};
}

namespace {

/// Format 1: xoshiro256++ (Blackman and Vigna, 2021).
struct xoshiro {
  template <class Ops, class T>
  static T next(lane_state<T>& x) {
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
};

/// Format 2: SFC64 (Doty-Humphrey, in PractRand). s3 is its counter.
struct sfc {
  template <class Ops, class T>
  static T next(lane_state<T>& x) {
    const T result = x.s0 + x.s1 + x.s3;
    x.s3 = x.s3 + T(1);
    x.s0 = x.s1 ^ (x.s1 >> 11);
    x.s1 = x.s2 + (x.s2 << 3);
    x.s2 = Ops::template rotate_left<24>(x.s2) + result;
    return result;
  }
};

}  // namespace
}  // namespace grand::detail
