// Finds the patch for a formula that gives out on the way along a tail or toward a point.
//
// It evaluates G at a ladder of places along that way, and measures the rounding noise at each rung. Where
// the noise has grown too large, the trend of G over the last good rungs is carried on as a power law.
#pragma once

#include "builder/patch.hpp"
#include "builder/potential.hpp"

#include <optional>
#include <vector>

namespace grand::detail {

struct ladder {
  const potential& of;
  prober& probe_at;
  const std::vector<probe>& probes;  // the search's, in order
  approach way;
  bool guessed;  // the origin is only near the place of the breakdown
};

/// The first patch between `start` and `stop` that agrees with the formula, as far as the noise lets one
/// tell, at every probe from there to the end of the way.
std::optional<patch> climb(const ladder& on, double start, double stop);

}  // namespace grand::detail
