/// P(X <= x) = 1 / (1 + exp(-(x - location) / scale)), with scale > 0.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<logistic> : placed_formula<logistic> {
  template <class On, class X>
  struct formula {
    GRAND_ALWAYS_INLINE explicit formula(const X* v) : location(v[0]), scale(v[1]) {}

    /// The uniform is the mass of both tails beyond the sample, and the word's top bit gives the side.
    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      const X tails = from.uniform(0);
      return location + On::with_sign_of(from.word(0), scale) * On::log_of_ratio(X(2) - tails, tails);
    }

    X location, scale;
  };
};

}  // namespace
}  // namespace grand::detail
