// Primitives for every CPU: a vector of one lane. This file and core/one_lane.hpp, which has those
// for arithmetic, also say what each primitive means.
#pragma once

#include "core/one_lane.hpp"
#include "kernel/isa/emulated_fma.hpp"
#include "table/entry_arithmetic.hpp"
#include "words/philox.hpp"

namespace grand::detail {
namespace {

/// A vector of entries, by field.
template <class Reals>
struct entry_vectors {
  Reals base, step;
};

struct scalar : one_lane {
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

  /// Writes each lane's low and high, side by side, `stride` bytes after the last lane's, in the lanes'
  /// order.
  static void store_halves(char* to, std::size_t /*stride*/, std::uint64_t low, std::uint64_t high) {
    std::memcpy(to, &low, sizeof low);
    std::memcpy(to + sizeof low, &high, sizeof high);
  }

#if !GRAND_HAS_FMA
  static double fma(double a, double b, double c) { return emulated_fma<scalar>::of_doubles(a, b, c); }
  static float fma(float a, float b, float c) {
    return static_cast<float>(emulated_fma<scalar>::of_floats(double{a}, double{b}, double{c}));
  }
  static double fnma(double a, double b, double c) { return fma(-a, b, c); }
#endif

  template <class Real>
  static const Real* entry_at(const entry<Real>* slots, word_of<Real> word) {
    return &slots[slot_of(word)].base;
  }

  /// at(k) gives the address of lane k's two numbers. Vectors use plain loads too: gathers take twice as
  /// long.
  template <class Real, class At>
  static entry_vectors<Real> load_entries(const At& at) {
    entry_vectors<Real> only{};
    std::memcpy(&only, at(0), sizeof only);
    return only;
  }

  /// The signed compare, as flags. The low 20 bits of a limit are zero. An instruction set with vectors adds
  /// flag_bits(), which gives one bit per lane from the flags of a row.
  template <class Word>
  static bool is_below(Word word, Word limit) {
    return static_cast<std::make_signed_t<Word>>(word) < static_cast<std::make_signed_t<Word>>(limit);
  }

  /// The top bit, as flags.
  template <class Word>
  static bool is_negative(Word word) {
    return is_below<Word>(word, 0);
  }
};

template <class Isa, class Words>
auto is_nonzero(const Words& x) {
  return Isa::is_negative(Words(x | (Words(0) - x)));
}

}  // namespace
}  // namespace grand::detail
