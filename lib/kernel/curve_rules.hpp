// The vector passes of format 2's curves.
#pragma once

#include "kernel/isa/scalar.hpp"
#include "kernel/kernels.hpp"
#include "methods/curve.hpp"
#include "words/keyed_words.hpp"

namespace grand::detail {
namespace {

template <class Fit, class Real, bool Placed>
struct curve_rule {
  using word = word_of<Real>;
  using output = Real;
  static constexpr marking marks = marking::by_sign;

  template <class Isa>
  class on : public curve<Isa, Real, Fit> {
    using base = curve<Isa, Real, Fit>;
    using reals = typename base::reals;

  public:
    explicit on(const void* parameters)
        : location_(static_cast<const curve_parameters<Real>*>(parameters)->location),
          scale_(static_cast<const curve_parameters<Real>*>(parameters)->scale) {}

    void store(const typename base::advanced& at, Real* out) const {
      Isa::store(out, Placed ? location_ + scale_ * base::x_of(at) : base::x_of(at));
    }

  private:
    reals location_, scale_;
  };
};

template <class Fit, class Real>
[[gnu::flatten]] curve_sample<Real> single_curve(word_of<Real> word) noexcept {
  return curve_of_word<scalar, Fit, Real>(word);
}

/// Philox and the curve are one long chain of steps. The fewer instructions it has, the more of the caller's
/// next draw can run beside it, so both are compiled for this instruction set.
template <class Fit, class Real>
[[gnu::flatten]] Real single_keyed_curve(std::uint64_t low, std::uint64_t high, std::uint64_t key,
                                         std::size_t index, const void* law,
                                         typename keyed_curve_kernel<Real>::slow_draw slowly, Real location,
                                         Real scale) {
  const curve_sample<Real> standard =
      single_curve<Fit, Real>(word_at<word_of<Real>>({low, high, key, index}));
  return GRAND_LIKELY(!standard.marked) ? location + scale * standard.x : slowly(low, high, key, index, law);
}

}  // namespace
}  // namespace grand::detail
