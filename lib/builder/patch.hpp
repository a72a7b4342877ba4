// A power law that stands in for a formula where rounding or overflow has ruined it.
#pragma once

#include "builder/potential.hpp"
#include "core/elementary.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace grand::detail {

/// A way toward `end`: inward, to or toward the origin, or outward along a tail. Progress is counted in the
/// log of the distance from the origin, so G is linear in it for a power law.
struct approach {
  double origin;
  double side;  // 1 if the way lies above the origin, -1 if below
  double end;
  bool inward;
};

/// 1 if progress increases the distance, -1 if it lessens it.
inline double sense_of(const approach& way) { return way.inward ? -1 : 1; }

inline double progress_at(const approach& way, double x) {
  return sense_of(way) * elementary::log(is_finite(x) ? saturated(std::abs(x - way.origin)) : infinity);
}

inline double place_at(const approach& way, double progress) {
  return saturated(way.origin + way.side * elementary::exp(sense_of(way) * progress));
}

/// From `edge` to the end of the way, G is edge.g + slope * (the progress since the edge).
struct patch {
  approach way;
  probe edge;
  double slope;
  double log_error;  // of the mass that the patch may get wrong; infinite if it is not integrable

  /// Set if the formula stops at once, with no noise before: G is singular here, and the patch has no mass.
  std::optional<probe> cliff;

  /// The noise is no more than rounding x gives, as at any narrow mode or pole away from 0.
  bool only_rounding_of_x = false;
};

inline bool covers(const patch& over, double x) {
  return x >= std::min(over.edge.x, over.way.end) && x <= std::max(over.edge.x, over.way.end);
}

/// G at an x that the patch covers.
inline double g_of(const patch& over, double x) {
  if (over.cliff) return infinity;
  if (x == over.way.origin) {
    constexpr double least_pole = 0x1p-10;  // a weaker one is a removable singularity, measured with an error
    if (over.slope < -least_pole) return -infinity;
    x = step_toward(x, over.edge.x);
  }
  return over.edge.g + over.slope * (progress_at(over.way, x) - progress_at(over.way, over.edge.x));
}

/// The log of the patch's mass from x to its end.
inline double log_mass_beyond(const patch& over, double x) {
  if (over.cliff || x == over.way.end) return -infinity;
  const double rate = over.slope - sense_of(over.way);
  const double start = progress_at(over.way, x);
  const double length = progress_at(over.way, over.way.end) - start;
  const double reach = rate == 0 ? length : -elementary::expm1(-rate * length) / rate;
  return sense_of(over.way) * start - g_of(over, x) + elementary::log(reach);
}

}  // namespace grand::detail
