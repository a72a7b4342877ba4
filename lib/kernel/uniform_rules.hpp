// The vector passes that mark no lane: uniform samples, and the words themselves.
#pragma once

#include "kernel/isa/scalar.hpp"
#include "kernel/kernels.hpp"
#include "methods/uniform.hpp"

namespace grand::detail {
namespace {

/// min(lo + span * u, top), with u on [0, 1) from the top 53 or 24 bits of the word.
template <class Real>
struct uniform_rule {
  using word = word_of<Real>;
  using output = Real;
  static constexpr marking marks = marking::none;

  template <class Isa>
  class on {
    using reals = typename Isa::template vector<Real>;
    using words = typename Isa::template vector<word>;

  public:
    explicit on(const void* parameters) : on(*static_cast<const interval<Real>*>(parameters)) {}

    static reals start(const words& given) { return unit_uniform<Isa, Real>(given); }
    reals advance(const reals& u) const { return lo_ + span_ * u; }
    void store(const reals& x, Real* out) const { Isa::store(out, Isa::min(x, top_)); }

  private:
    explicit on(const interval<Real>& given) : lo_(given.lo), span_(given.span), top_(given.top) {}

    reals lo_, span_, top_;
  };
};

template <class Word>
struct bits_rule {
  using word = Word;
  using output = Word;
  static constexpr marking marks = marking::none;

  template <class Isa>
  struct on {
    using words = typename Isa::template vector<word>;

    explicit on(const void* /*parameters*/) {}
    static words start(const words& given) { return given; }
    static words advance(const words& given) { return given; }
    static void store(const words& given, word* out) { Isa::store(out, given); }
  };
};

}  // namespace
}  // namespace grand::detail
