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

  [[nodiscard]] Real placed(Real x) const { return clamped(location + scale * x, lo, hi); }
};

}  // namespace grand::detail
