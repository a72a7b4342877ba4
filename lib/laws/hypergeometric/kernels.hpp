// The vector passes of a hypergeometric whose samples all have the same parameters.
#pragma once

#include "laws/formula/kernels.hpp"

namespace grand::detail {

template <class X>
struct mountain;

/// It lies beyond any d that a pass keeps.
inline constexpr double rejected_try = 0x1p31 - 1;

/// Both are null for single lanes.
struct hypergeometric_kernels {
  /// The number of the rising `sums` that each uniform reaches.
  void (*sums)(const formula_job& job, const double* sums, std::size_t count, double* out,
               marked_list& marked);

  /// The d of one try for each word. It marks those that may not be kept, and gives rejected_try for any that
  /// surely is not.
  void (*tries)(const formula_job& job, const mountain<double>& law, double* out, marked_list& marked);
};

}  // namespace grand::detail
