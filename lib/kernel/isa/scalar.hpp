// Primitives for every CPU: a vector of one lane. This file also says what each primitive means.
#pragma once

#include "table/entry_arithmetic.hpp"
#include "words/philox.hpp"

namespace grand::detail {
namespace {

/// A vector of entries, by field.
template <class Reals>
struct entry_vectors {
  Reals base, step;
};

struct scalar : scalar_ops {
  template <class T>
  using vector = T;
  using integers = std::uint64_t;

  template <class T>
  static constexpr std::size_t width = 1;

  /// Whether all the lanes fit in registers beside the vector pass, so that one loop can do both.
  static constexpr bool holds_lanes = false;

  template <class T>
  static T load(const T* from) {
    return *from;
  }
  template <class T>
  static void store(T* to, T x) {
    *to = x;
  }

  /// An engine's output is one 64-bit word, or two 32-bit words with the low half first.
  static void store_words(std::uint64_t* to, std::uint64_t output) { *to = output; }
  static void store_words(std::uint32_t* to, std::uint64_t output) {
    to[0] = static_cast<std::uint32_t>(output);
    to[1] = static_cast<std::uint32_t>(output >> 32);
  }

  template <int K, class Word>
  static Word shift_left(Word x) {
    return x << K;
  }

  static float to_float(std::int32_t x) { return static_cast<float>(x); }

  template <class Real>
  static Real select(bool condition, Real x, Real y) {
    return condition ? x : y;
  }
  template <class Real>
  static Real min(Real x, Real y) {
    return x < y ? x : y;
  }
  static bool all(bool condition) { return condition; }

  /// The entries of a vector of words. Vectors use plain loads too: gathers take twice as long.
  template <class Real>
  static entry_vectors<Real> load_entries(const entry<Real>* slots, const word_of<Real>* words) {
    return {slots[slot_of(*words)].base, slots[slot_of(*words)].step};
  }

  /// The signed compare, as flags. The low 20 bits of a limit are zero. An instruction set with vectors adds
  /// flag_bits(), which gives one bit per lane from the flags of a row.
  template <class Word>
  static bool is_below(Word word, Word limit) {
    return static_cast<std::make_signed_t<Word>>(word) < static_cast<std::make_signed_t<Word>>(limit);
  }
};

}  // namespace
}  // namespace grand::detail
