// Step 5 of the builder: cuts a profile into slots of equal probability, and bounds G on each.
#pragma once

#include "builder/profile.hpp"
#include "table/table.hpp"

#include <vector>

namespace grand::detail {

/// An edge of a slot where G is within the panel's margin, but further from the fit than its error explains.
struct misfit {
  double x, x_before;  // this edge and the one before
  double size;
};

struct slot_set {
  std::vector<piece> pieces;  // as in table
  std::vector<fork> forks;
  double error = 0;  // the most probability that rounding a slot's edge to a double can move

  /// Places where G disagrees with the profile, which must have missed a feature. If there are any, the other
  /// members mean nothing.
  std::vector<double> surprises;

  std::vector<misfit> misfits;
};

slot_set make_slots(const potential& of, const profile& from, prober& probe_at);

}  // namespace grand::detail
