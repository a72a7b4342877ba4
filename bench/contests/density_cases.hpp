// The densities that are timed.
#pragma once

#include "rivals/unuran.hpp"

#include <grand/density.hpp>

#include <string>
#include <vector>

namespace grand::bench {

struct density_case {
  std::string name;
  bool smooth;  // the goals are for smooth densities

  /// Multiplies the shape by `nudge`, a number near 1, so that set-up cannot reuse a remembered table.
  density (*make)(double nudge);

  unuran_density rival;

  /// As rivals/mkl.hpp names it, or null if MKL lacks it.
  const char* mkl_law = nullptr;

  /// Without a shape to nudge, a table is built once only, and so its set-up cannot be timed.
  bool has_shape = true;
};

std::vector<density_case> density_cases();

/// The same density with only PINV, the method of UNU.RAN that, like grand, needs nothing but the density.
unuran_density by_inversion(unuran_density target);

}  // namespace grand::bench
