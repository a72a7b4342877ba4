// UNU.RAN, the rival for densities.
#pragma once

#include "harness/runner.hpp"

#include <string>
#include <vector>

namespace grand::bench {

/// A density as UNU.RAN is told of it, with every hint that its methods can use.
struct unuran_density {
  /// In UNU.RAN's string interface. For a density it has no name for, g and its derivative are set too.
  std::string description;

  /// The methods that suit the density, in the string interface. Each is tried.
  std::vector<std::string> methods;

  double (*g)(double) = nullptr;
  double (*g_slope)(double) = nullptr;
};

/// Fills call_size doubles by the method that does it fastest.
runner unuran_fill(const unuran_density& target, double* out);

/// Sets up the method that unuran_fill uses.
runner unuran_setup(const unuran_density& target);

}  // namespace grand::bench
