// Owen's nested scramble, for a vector of coordinates. docs/design/sobol.md defines it, with the same
// letters.
//
// Whether a digit is flipped is one bit of a keyed hash. The first five digits, p, choose the bit, and the
// others before it are what is hashed. The 32 points of a block differ only in p, so they share the hashes.
#pragma once

#include "kernel/isa/this_isa.hpp"
#include "sobol/kernels.hpp"

namespace grand::detail {
namespace {

/// Compilers know rotations, and shifts by lane on every instruction set, only in vectors of their own.
using word_lanes [[gnu::vector_size(sizeof(this_isa::vector<std::uint32_t>))]] = std::uint32_t;

template <class Words>
struct coordinates {
  Words high, low;
};

/// Isa is this_isa. Unless `Deep`, the low digits must be 0.
template <class Isa, bool Deep>
class nested_scramble {
  using words = typename Isa::template vector<std::uint32_t>;

public:
  nested_scramble(const std::uint32_t (&root)[4], const words& dimension)
      : key_{hash({words(root[0]), words(root[1])}, dimension),
             hash({words(root[2]), words(root[3])}, dimension)} {
    // The first five digits share one hash. Each bit is spread over all the p that lead through its node.
    const words tree = hash(key_, words(0));
#pragma GCC unroll 5
    for (int k = 0; k < choosing_digits; ++k) {
      const int half = 16 >> k;
      const auto nodes = static_cast<std::uint32_t>(0xffffffff / ((std::uint64_t{1} << 2 * half) - 1));
      const words bits = (tree >> half) & words(nodes);
      keep(high_flips_, high_digits - 1 - k, ((bits << half) << half) - bits);
    }
  }

  /// Makes the hashes for the block that x lies in.
  void enter_block(const coordinates<words>& x) {
    constexpr int middle_digits = high_digits - choosing_digits;
    const words middle = x.high & words((1U << middle_digits) - 1);
    const words path = middle | words(1U << middle_digits);
#pragma GCC unroll 19
    for (int place = 0; place < middle_digits; ++place)
      keep(high_flips_, place, hash(key_, path >> (place + 1)));
    if constexpr (Deep) {
      const key deep{hash(key_, middle | words(1U << 25)), hash(key_, middle | words(1U << 26))};
      for (int place = 0; place < low_digits; ++place) {
        const words flips = hash(deep, (x.low | words(1U << low_digits)) >> (place + 1));
        keep(low_flips_, place, Isa::select((x.low >> (place + 1)) == words(0), words(0), flips));
      }
    }
  }

  [[gnu::always_inline]] coordinates<words> operator()(const coordinates<words>& x) const {
    const words p = x.high >> (high_digits - choosing_digits);
    words low = x.low ^ (hash(key_, x.high | words(1U << high_digits)) >> (32 - low_digits));
    if constexpr (Deep) low = low ^ bits_at(p, low_flips_);
    return {x.high ^ bits_at(p, high_flips_), low};
  }

private:
  struct key {
    words first, second;
  };

  /// The multipliers and shifts are those of Chris Wellons's triple32.
  [[gnu::always_inline]] static words hash(const key& with, const words& node) {
    words h = node ^ with.first;
    h = (h ^ (h >> 17)) * words(0xed5ad4bb);
    h = (h ^ (h >> 11) ^ with.second) * words(0xac4c1b51);
    h = (h ^ (h >> 15)) * words(0x31848bab);
    return h ^ (h >> 14);
  }

  [[gnu::always_inline]] static words rotated_left(const words& x, int count) {
    const auto from = bits_as<word_lanes>(x);
    return bits_as<words>(from << count | from >> (-count & 31));
  }

  /// The flips of this many neighbouring places are kept rotated against one another, so that each is picked
  /// and put beside the others by one logical operation.
  static constexpr int run = 5;

  [[gnu::always_inline]] static void keep(words* flips, int place, const words& bits) {
    flips[place] = rotated_left(bits, place % run);
  }

  /// The word that has, at each place, bit p of that place's flips.
  template <int Places>
  [[gnu::always_inline]] static words bits_at(const words& p, const words (&flips)[Places]) {
    const auto shift = bits_as<word_lanes>(p);
    const auto chosen = bits_as<words>(bits_as<word_lanes>(words(1)) << shift);
    words all(0);
#pragma GCC unroll 6
    for (int first = (Places - 1) / run * run; first >= 0; first -= run) {
      all = rotated_left(all, run);
#pragma GCC unroll 5
      for (int k = 0; k < run; ++k) {
        if (first + k < Places) all = in_order(all | (flips[first + k] & rotated_left(chosen, k)));
      }
    }
    const auto rotated = bits_as<word_lanes>(all);
    return bits_as<words>(rotated >> shift | rotated << (-shift & 31));
  }

  /// Keeps the compiler from regrouping a chain of logical operations into more instructions.
  [[gnu::always_inline]] static words in_order(const words& x) {
    if constexpr (sizeof x == sizeof(typename Isa::integers)) {
      return bits_as<words>(Isa::opaque(bits_as<typename Isa::integers>(x)));
    } else {
      return x;
    }
  }

  key key_;
  words high_flips_[high_digits], low_flips_[Deep ? low_digits : 1];  // by the digit's place in its word
};

}  // namespace
}  // namespace grand::detail
