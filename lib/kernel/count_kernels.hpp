// What each instruction set provides for the laws of integers.
//
// Scalar code in lib/finish defines their samples. A pass marks every lane where it might differ from that,
// so its own arithmetic decides no bit, and may be fused or not.
#pragma once

#include <grand/law.hpp>

#include "kernel/isa/built.hpp"
#include "kernel/pass.hpp"

namespace grand::detail {

/// Samples go through these loops in chunks of at most this many. Arrays of parameters hold a chunk.
inline constexpr std::size_t count_chunk = 512;

// Parameters for each element are found by the output's distance from `first_out`.

/// 1 where the top 31 bits of the word are below the threshold; marked where they equal it.
struct coin_parameters {
  std::uint32_t threshold;
  const std::uint32_t* each;
  const void* first_out;
};

/// lo + floor(count * u), with u from the word. For a ramp the count grows by 1 from each element to the
/// next.
struct bounded_parameters {
  std::uint32_t lo, count;
  const void* first_out;
};

/// The same in 64 bits, for counts that are spans[i] + 1.
struct wide_bounded_parameters {
  const std::uint64_t* los;
  const std::uint64_t* spans;
  const void* first_out;
};

/// The low bits of a word choose an entry. Its own low bits are the other outcome, and the rest a threshold.
template <class Word>
struct alias_parameters {
  const Word* entries;
  int column_bits;
};

/// The low bits of a rung hold its number, and the rest are those of a threshold for the word's top 31 bits.
inline constexpr std::uint32_t rung_mask = 63;

/// origin + step * (the number of rungs below the word); marked at any, and past the last.
struct ladder_parameters {
  std::int32_t origin, step;
  std::size_t size;  // at least 1
  std::uint32_t rungs[rung_mask + 1];
};

/// A count_law in floats. The sample is origin + k, or origin - k if p has its sign bit set. If the law is
/// expanded, k and `fraction` leave out the whole part of the mean, and if not, `fraction` is the mean. A
/// variance of `beyond_floats` marks the lane.
template <class Floats, class Integers>
struct float_count_law {
  Floats variance, fraction, p;
  Integers origin;
};
inline constexpr float beyond_floats = 1e20F;

struct each_count_parameters {
  float_count_law<float[count_chunk], std::int32_t[count_chunk]> laws;
  const void* first_out;
};

struct count_kernels {
  pass coin, each_coin;
  pass bounded, ramp, wide_bounded;
  pass alias, wide_alias;
  pass ladder, expansion, each_poisson, each_binomial;

  /// The thresholds of each_coin.
  void (*coin_thresholds)(const double* p, std::size_t n, std::uint32_t* out);

  /// The laws of each_binomial, or if `trials` is null those of each_poisson, with `p` for the means. That
  /// pass reads only their variance, fraction and origin.
  void (*float_laws)(const double* trials, const double* p, std::size_t n, each_count_parameters& out);

  /// out = base + counts, in a type that holds them.
  void (*store)(const std::int32_t* counts, std::size_t n, std::uint64_t base, element type, void* out);

  /// out = floor(x * scale), where that is from 0 to below 2^31.
  void (*store_floors)(const double* x, std::size_t n, double scale, element type, void* out);
};

}  // namespace grand::detail
