// The vector passes of a hypergeometric whose samples all have the same parameters.
#pragma once

#include "laws/formula/kernels.hpp"

namespace grand::detail {

struct mountain;

/// Both are null for single lanes.
struct hypergeometric_kernels {
  /// The number of the rising `sums` that each uniform reaches.
  void (*sums)(const formula_job& job, const double* sums, std::size_t count, double* out,
               marked_list& marked);

  /// The d of the first try that is kept.
  void (*tries)(const formula_job& job, const mountain& law, double* out, marked_list& marked);
};

}  // namespace grand::detail
