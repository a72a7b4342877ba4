// The table builder: from a potential to a table, in five steps.
//
//   search.hpp    probes G at every location and scale, and descends into its dips
//   outline.hpp   picks the range that holds the mass, and the first cuts
//   panels.hpp    fits polynomials to the density, splitting where they fail (stencil.hpp, poles.hpp)
//   profile.hpp   turns the panels' masses into probabilities
//   slots.hpp     finds the quantiles, bounds G between them, and forks where it varies too much
//
// If they refuse a caller's formula, or its noise has misled them, they run again on a mended one:
//
//   breakdowns.hpp  finds where rounding or overflow ruins the formula (patch_finder.hpp, patch.hpp)
//   mending.hpp     puts power laws in its place there, and accounts for their error
//
// Last, noisy_spans.hpp keeps what noise is left from making a fill throw.
#pragma once

#include "builder/potential.hpp"
#include "table/table.hpp"

#include <array>
#include <functional>
#include <memory>
#include <vector>

namespace grand::detail {

/// A table together with all that it points to.
struct built_table : table {
  std::array<entry<double>, slot_count> wide_store;
  std::array<entry<float>, slot_count> narrow_store;
  std::vector<piece> piece_store;
  std::vector<fork> fork_store;
  std::function<double(double)> g_store;
  double log_mass;      // of the integral of exp(-G), over both sides if the table is symmetric
  double reach;         // the greatest |x| of any sample
  double error;         // as density::estimated_error
  double marked_lanes;  // as density::marked_share
};

/// Throws std::invalid_argument if the density cannot be sampled. Call it in the default floating-point
/// environment.
std::shared_ptr<const built_table> build_table(potential of);

}  // namespace grand::detail
