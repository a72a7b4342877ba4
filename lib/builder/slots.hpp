// Step 5 of the builder: cuts a profile into slots of equal probability, and bounds G on each.
#pragma once

#include "builder/profile.hpp"
#include "table/table.hpp"

#include <vector>

namespace grand::detail {

struct slot_set {
  std::vector<piece> pieces;  // as in table
  std::vector<fork> forks;
  double error = 0;  // the most probability that rounding a slot's edge to a double can move

  /// Places where G disagrees with the profile, which so has missed a feature. If any, the rest is void.
  std::vector<double> surprises;
};

slot_set make_slots(const potential& of, const profile& from, prober& probe_at);

}  // namespace grand::detail
