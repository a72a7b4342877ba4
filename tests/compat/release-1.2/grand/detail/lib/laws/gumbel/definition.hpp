/// The law of maxima, with P(X <= x) = exp(-exp(-(x - location) / scale)) and scale > 0.
#pragma once

#include "../../methods/formula.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<gumbel> : placed_formula<gumbel> {
  template <class On, class X>
  struct formula {
    GRAND_ALWAYS_INLINE explicit formula(const X* v) : location(v[0]), scale(v[1]) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      return location - scale * On::log(from.exponential(0));
    }

    X location, scale;
  };
};

}  // namespace
}  // namespace grand::detail
