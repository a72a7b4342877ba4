// The vector passes that mark no lane: uniform samples, and the words themselves.
#pragma once

#include "kernel/isa/scalar.hpp"
#include "kernel/kernels.hpp"

namespace grand::detail {
namespace {

/// min(lo + span * u, top), with u on [0, 1) from the top 53 or 24 bits of the word.
template <class Real>
struct uniform_rule {
  using word = word_of<Real>;
  using output = Real;
  static constexpr bool marks = false;

  template <class Isa>
  class on {
    using reals = typename Isa::template vector<Real>;
    using words = typename Isa::template vector<word>;

  public:
    explicit on(const void* parameters) : on(*static_cast<const interval<Real>*>(parameters)) {}

    static words start(const word* from) { return Isa::load(from); }

    void apply(const words& given, const word* /*from*/, Real* out) const {
      Isa::store(out, Isa::min(lo_ + span_ * u_of(given), top_));
    }

  private:
    explicit on(const interval<Real>& given) : lo_(given.lo), span_(given.span), top_(given.top) {}

    /// Few vector units convert 64-bit integers, so u is put together from a fraction and one more bit.
    static reals u_of(const words& given) {
      constexpr int spare = layout<Real>::word_bits - layout<Real>::fraction_bits;
      return fraction(given >> spare, 1) +
             fraction(given & words(word{1} << (spare - 1)), Real{1} / (1 << spare));
    }

    /// digits * 2^-fraction_bits * unit, for a power of two `unit`.
    static reals fraction(const words& digits, Real unit) {
      return bits_as<reals>(digits | bits_as<words>(reals(unit))) - reals(unit);
    }

    reals lo_, span_, top_;
  };
};

template <class Word>
struct bits_rule {
  using word = Word;
  using output = Word;
  static constexpr bool marks = false;

  template <class Isa>
  struct on {
    using words = typename Isa::template vector<word>;

    explicit on(const void* /*parameters*/) {}
    static words start(const word* from) { return Isa::load(from); }
    static void apply(const words& given, const word* /*from*/, word* out) { Isa::store(out, given); }
  };
};

}  // namespace
}  // namespace grand::detail
