// Step 1 of the builder: looks for the mass of a density, at any location and scale.
#pragma once

#include "builder/potential.hpp"

#include <vector>

namespace grand::detail {

/// The places where G may do anything, in order: the bounds (made finite), zero and the points of interest.
std::vector<double> anchors_of(const potential& of);

/// A brief search does not lose itself in noise, where every descent makes new dips and every zero an island.
enum class effort : unsigned char { full, brief };

/// Probes from the first anchor to the last, in order. They include the anchors and every mode found.
std::vector<probe> search(const potential& of, const std::vector<double>& anchors, prober& probe_at,
                          effort with = effort::full);

}  // namespace grand::detail
