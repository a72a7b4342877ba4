// Step 2 of the builder: decides from the search's probes which range holds the mass, and where to cut it.
#pragma once

#include "builder/potential.hpp"

#include <cstdint>
#include <vector>

namespace grand::detail {

struct outline {
  std::vector<probe> cuts;    // in order; the mass outside the first and last is negligible
  std::vector<probe> probes;  // those in that range that are not singular, in order
  double log_mass;            // a rough lower bound on the log of the whole mass
};

/// Within this many doubles of a pole no polynomial is fitted.
inline constexpr std::int64_t pole_zone = 2048;

/// Throws if no mass was found, or if G is NaN or -infinity over a stretch that is not far out in a tail.
outline make_outline(const potential& of, prober& probe_at);

}  // namespace grand::detail
