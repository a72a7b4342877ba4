// The engine that the scalar rivals run on.
#pragma once

#include <cstdint>

namespace grand::bench {

/// Steele, Lea and Flood's SplitMix64, for seeding.
inline std::uint64_t split_mix(std::uint64_t& state) {
  std::uint64_t z = state += 0x9e3779b97f4a7c15;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

/// Blackman and Vigna's xoshiro256++.
class xoshiro {
public:
  using result_type = std::uint64_t;

  explicit xoshiro(std::uint64_t seed = 1)
      : a_(split_mix(seed)), b_(split_mix(seed)), c_(split_mix(seed)), d_(split_mix(seed)) {}

  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return ~result_type{0}; }

  result_type operator()() {
    const result_type result = rotate_left(a_ + d_, 23) + a_;
    const result_type shifted = b_ << 17;
    c_ ^= a_;
    d_ ^= b_;
    b_ ^= c_;
    a_ ^= d_;
    c_ ^= shifted;
    d_ = rotate_left(d_, 45);
    return result;
  }

private:
  static result_type rotate_left(result_type x, int count) { return (x << count) | (x >> (64 - count)); }

  result_type a_, b_, c_, d_;
};

}  // namespace grand::bench
