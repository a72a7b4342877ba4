// Follows a formula along one approach, rung by rung, and patches it from where it gives out.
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
