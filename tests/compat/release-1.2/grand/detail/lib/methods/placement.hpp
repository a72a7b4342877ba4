// A placement in the type of the samples.
#pragma once

#include "../table/table.hpp"
#include "limits.hpp"

namespace grand::detail {

/// A standard sample x becomes location + scale * x, held within [lo, hi].
template <class Real>
struct typed_placement {
  using reals = strict<Real>;

  real64 exact_location, exact_scale;
  reals location, scale;
  reals lo, hi;
  reals below_lo;               // its neighbour: for the least positive lo, a test against that would trap
  bool reaches_lo, reaches_hi;  // false where no sample can, which saves the test

  [[nodiscard]] GRAND_ALWAYS_INLINE reals placed(reals x) const {
    const reals moved = location + scale * x;
    const reals raised = reaches_lo && moved <= below_lo ? lo : moved;
    return reaches_hi && raised > hi ? hi : raised;
  }

  /// An x that Real cannot hold is placed first and rounded after, since the scale may bring it into range.
  [[nodiscard]] GRAND_ALWAYS_INLINE reals placed_from_double(real64 x) const {
    if (abs_of(x) >= double{least_normal<Real>} && abs_of(x) <= largest<Real>)
      return placed(static_cast<reals>(x));
    const real64 moved = exact_location + exact_scale * x;
    return moved < static_cast<real64>(lo)   ? lo
           : moved > static_cast<real64>(hi) ? hi
                                             : static_cast<reals>(moved);
  }

  [[nodiscard]] bool moves() const { return location != 0 || scale != 1; }

  /// Whether the bounds would hold back some x of [lowest, highest]. Rounding is monotonic, so the ends tell.
  [[nodiscard]] bool must_clamp(reals lowest, reals highest) const {
    return placed(lowest) != location + scale * lowest || placed(highest) != location + scale * highest;
  }
};

/// For a law on the whole line, none of whose samples can overflow.
template <class Real>
GRAND_ALWAYS_INLINE constexpr typed_placement<Real> unbounded_placement(real64 location, real64 scale) {
  constexpr auto most = static_cast<Real>(largest<Real>);
  return {location,
          scale,
          static_cast<strict<Real>>(location),
          static_cast<strict<Real>>(scale),
          -most,
          most,
          -most,
          false,
          false};
}

template <class Real>
inline constexpr typed_placement<Real> no_placement = unbounded_placement<Real>(0, 1);

template <class Real>
struct placed_table : typed_placement<Real> {
  const table& from;
};

}  // namespace grand::detail
