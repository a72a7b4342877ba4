// A table, and where its samples go, in one precision.
#pragma once

#include "table/entry_arithmetic.hpp"

namespace grand::detail {

template <class Real>
struct sampler {
  const table& from;
  double exact_location, exact_scale;
  Real location, scale;
  Real lo, hi;
  bool reaches_lo, reaches_hi;  // false where no sample can, which saves a single draw the test

  [[nodiscard]] Real placed(Real x) const {
    const Real moved = location + scale * x;
    const Real raised = reaches_lo && moved < lo ? lo : moved;
    return reaches_hi && raised > hi ? hi : raised;
  }
};

}  // namespace grand::detail
