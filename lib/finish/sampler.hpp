// A table, and where its samples go, in one precision.
#pragma once

#include "kernel/lane.hpp"

namespace grand::detail {

template <class Real>
struct sampler {
  const table& from;
  double exact_location, exact_scale;
  Real location, scale;
  Real lo, hi;
  bool bounded;  // false where no sample can reach lo or hi

  [[nodiscard]] Real placed(Real x) const {
    const Real moved = location + scale * x;
    return bounded ? clamped(moved, lo, hi) : moved;
  }
};

}  // namespace grand::detail
