// Where a law's standard samples go, in one precision.
#pragma once

#include "table/table.hpp"

#include <limits>

namespace grand::detail {

/// x becomes location + scale * x, held within [lo, hi].
template <class Real>
struct placing {
  double exact_location, exact_scale;
  Real location, scale;
  Real lo, hi;
  Real below_lo;                // its neighbour: for the least positive lo, a test against that would trap
  bool reaches_lo, reaches_hi;  // false where no sample can, which saves the test

  [[nodiscard]] Real placed(Real x) const {
    const Real moved = location + scale * x;
    const Real raised = reaches_lo && moved <= below_lo ? lo : moved;
    return reaches_hi && raised > hi ? hi : raised;
  }

  /// An x that Real cannot hold is placed first and rounded after, since the scale may bring it into range.
  [[nodiscard]] Real placed_from_double(double x) const {
    using limits = std::numeric_limits<Real>;
    const double magnitude = __builtin_fabs(x);
    if (magnitude >= static_cast<double>(limits::min()) && magnitude <= static_cast<double>(limits::max())) {
      return placed(static_cast<Real>(x));
    }
    const double moved = exact_location + exact_scale * x;
    return moved < static_cast<double>(lo)   ? lo
           : moved > static_cast<double>(hi) ? hi
                                             : static_cast<Real>(moved);
  }

  [[nodiscard]] bool moves() const { return location != 0 || scale != 1; }

  /// Whether the bounds would hold back some x of [lowest, highest]. Rounding is monotonic, so the ends tell.
  [[nodiscard]] bool must_clamp(Real lowest, Real highest) const {
    return placed(lowest) != location + scale * lowest || placed(highest) != location + scale * highest;
  }
};

template <class Real>
inline constexpr placing<Real> no_placing{0,
                                          1,
                                          0,
                                          1,
                                          std::numeric_limits<Real>::lowest(),
                                          std::numeric_limits<Real>::max(),
                                          std::numeric_limits<Real>::lowest(),
                                          false,
                                          false};

template <class Real>
struct placed_table : placing<Real> {
  const table& from;
};

}  // namespace grand::detail
