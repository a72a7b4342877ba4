// xsimd, for one instruction set. Its file defines GRAND_XSIMD, a namespace name of its own, first.
#pragma once

// xsimd builds AVX2 operations on AVX and SSE ones, so two kernels would emit the same inline functions with
// different instructions and the linker would keep one. In namespaces of their own they share nothing.
#define xsimd GRAND_XSIMD
#include <xsimd/xsimd.hpp>

#include "table/entry_arithmetic.hpp"

namespace grand::detail {
namespace {

/// Two entries' worth of vectors, by field.
template <class Reals>
struct entry_vectors {
  Reals base, step;
};

/// The base of each instruction set's primitives. To it they add, for double and for float:
///
///   load_entries(slots, words)   the entries of one vector of words, by plain loads: gathers take twice as
///   long is_below(words, limits)      the signed compare, as flags; the low 20 bits of a limit are zero
///   flag_bits(flags...)          one bit per lane, from the flags of a row
///
/// and multiply_low for Philox.
template <class Arch>
struct primitives_for {
  template <class T>
  using vector = xsimd::batch<T, Arch>;
  using integers = vector<std::uint64_t>;

  /// Whether all the lanes fit in registers beside the vector pass, so that one loop can do both.
  static constexpr bool holds_lanes = true;

  template <int K, class Words>
  static Words shift_left(const Words& x) {
    return x << K;
  }

  template <int K>
  static integers rotate_left(const integers& x) {
    return (x << K) | (x >> (64 - K));
  }
};

}  // namespace
}  // namespace grand::detail
