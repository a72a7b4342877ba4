// Mass that the doubles cannot reach: next to a pole, and beyond the largest double. It becomes atoms.
#pragma once

#include "builder/panel.hpp"
#include "builder/potential.hpp"

#include <vector>

namespace grand::detail {

/// An atom at `last`, the largest double of either sign, for the tail beyond it. Throws if the tail does not
/// decay.
panel atom_for_tail(const potential& of, prober& probe_at, const probe& last);

/// An atom next to the pole, for all the mass between it and `last`. Throws if the pole is not integrable.
panel atom_for_pole(const potential& of, prober& probe_at, double pole, const probe& last);

/// The panels between a pole and a probe within pole_zone of it: one for each step between doubles, and the
/// atom.
std::vector<panel> panels_at_pole(const potential& of, prober& probe_at, double pole, const probe& outer);

}  // namespace grand::detail
