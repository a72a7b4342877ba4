// The further words of a row of samples: see methods/further_words.hpp.
#pragma once

#include "kernel/isa/whole_rows.hpp"
#include "words/extra_words.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct word_loops {
  using integers = typename Isa::integers;
  static constexpr std::size_t width = Isa::template width<double>;

  static integers times(const integers& x, std::uint64_t y) {
    if constexpr (width <= 2) {
      static_assert(width == 1, "with two lanes, the scalar multiplier is the faster");
      return x * y;
    } else {
      const integers crossed =
          Isa::multiply_low(x >> 32, integers(y)) + Isa::multiply_low(x, integers(y >> 32));
      return Isa::multiply_low(x, integers(y)) + Isa::template shift_left<32>(crossed);
    }
  }

  /// For j >= 1.
  static integers further_word(const integers& states, std::uint64_t j) {
    return mixed_with(states + integers(j * extra_words::stride),
                      [](const integers& x, std::uint64_t y) { return times(x, y); });
  }

  [[gnu::flatten]] static void further_words(const std::uint64_t* states, std::size_t n, std::uint64_t j,
                                             std::uint64_t* out) {
    for (std::size_t i = 0; i < n; i += width) Isa::store(out + i, further_word(Isa::load(states + i), j));
  }
};

/// Vectors of only two lanes multiply 64-bit words more slowly than scalar code does.
template <class Isa>
using further_word_loops =
    word_loops<std::conditional_t<(Isa::template width<double> > 2), whole_rows<Isa>, scalar>>;

}  // namespace
}  // namespace grand::detail
