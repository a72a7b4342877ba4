// The steps from gammas to the Dirichlet's shares, which the definition and the vector pass both take.
//
// A gamma is x 2^-drop, as in gamma/steps.hpp, and may be far below the least double. Only the ratios of a
// vector's gammas matter, so its least drop is taken off them all, and what is left of a drop is its depth.
#pragma once

#include "laws/gamma/steps.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct dirichlet_steps : gamma_steps<Isa> {
  using base = gamma_steps<Isa>;
  using typename base::doubles;
  using typename base::integers;

  /// A gamma this deep adds nothing to its vector's sum, and at twice the depth its share underflows.
  static constexpr double deep = 700;

  static doubles held(const doubles& depth) { return Isa::min(depth, doubles(2 * deep)); }

  /// The whole number of halvings that are put off until the gamma has been divided by the sum.
  static doubles put_off(const doubles& depth) {
    const doubles shift(elementary::integer_shift);
    return Isa::max((held(depth) + shift) - shift, doubles(deep)) - doubles(deep);
  }

  static doubles weight_of(const doubles& x, const doubles& depth) {
    return base::lowered(x, held(depth) - put_off(depth));
  }

  /// share 2^-put_off(depth), but at least `least`, or 0 if alpha is. A product that would round to 0 is not
  /// formed, since CPUs are slow to underflow.
  static doubles finished(const doubles& share, const doubles& depth, const doubles& alpha, double least) {
    const doubles exponent = doubles(elementary::integer_shift + elementary::exponent_bias) - put_off(depth);
    const auto factor = bits_as<doubles>(Isa::template shift_left<52>(bits_as<integers>(exponent)));
    const doubles kept =
        Isa::select(share * (factor * doubles(0x1p700)) < doubles(0x1p-375), doubles(0), share);
    return Isa::select(alpha > doubles(0), Isa::max(kept * factor, doubles(least)), doubles(0));
  }
};

// In these loops over one vector, Size is std::size_t or a type that converts to a constant one.

/// Whole rows of eight are combined lane by lane, and the rest in order.
template <class Size, class Combine>
[[gnu::always_inline]] inline double folded(const double* x, Size d, const Combine& both) {
  double all = x[0];
  std::size_t i = 1;
  if (d >= 8) {
    double lanes[8];
    for (std::size_t k = 0; k < 8; ++k) lanes[k] = x[k];
    for (i = 8; i + 8 <= d; i += 8) {
      for (std::size_t k = 0; k < 8; ++k) lanes[k] = both(lanes[k], x[i + k]);
    }
    for (std::size_t k = 0; k < 4; ++k) lanes[k] = both(lanes[k], lanes[k + 4]);
    all = both(both(lanes[0], lanes[2]), both(lanes[1], lanes[3]));
  }
  for (; i < d; ++i) all = both(all, x[i]);
  return all;
}

template <class Size>
[[gnu::always_inline]] inline void take_off_least(double* drops, Size d) {
  const double least = folded(drops, d, [](double a, double b) { return b < a ? b : a; });
  for (std::size_t i = 0; i < d; ++i) drops[i] -= least;
}

/// The product with the reciprocal could fall just short of 1 for a weight that is the whole sum.
[[gnu::always_inline]] inline double share_of(double weight, double sum, double reciprocal, double least) {
  const double share = weight * reciprocal;
  return weight == sum ? 1 : share > least ? share : least;
}

template <class Size>
[[gnu::always_inline]] inline void divide_by_sum(double* x, Size d, double least) {
  const double sum = folded(x, d, [](double a, double b) { return a + b; });
  const double reciprocal = 1 / sum;
  for (std::size_t i = 0; i < d; ++i) x[i] = share_of(x[i], sum, reciprocal, least);
}

}  // namespace
}  // namespace grand::detail
