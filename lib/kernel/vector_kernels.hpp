// What each instruction set provides for the laws whose samples are vectors.
#pragma once

#include "kernel/isa/built.hpp"

#include <cstddef>

namespace grand::detail {

/// A factor is kept in panels of this many rows, column after column, and padded with zeros.
inline constexpr std::size_t panel_rows = 32;

/// A kernel may write this many elements beyond its last vector.
inline constexpr std::size_t vector_spill = panel_rows;

/// A row of the factor is 0 outside these columns.
struct column_range {
  std::size_t first, end;
};

template <class Real>
struct vector_parameters {
  std::size_t dimension;

  // Only for `correlate`. Each is padded to whole panels.
  const Real* mean;
  const Real* panels;
  const column_range* ranges;
};

/// Each turns `count` vectors of samples, or of words, into as many of its own.
template <class Real>
struct vector_kernel_set {
  using function = void (*)(const vector_parameters<Real>& parameters, const void* given, std::size_t count,
                            Real* out);

  function correlate;             // factor * z + mean
  function normalise;             // z / |z|
  function on_circle, on_sphere;  // unit vectors in 2 and 3 dimensions, from words
};

struct vector_kernels {
  vector_kernel_set<double> wide;
  vector_kernel_set<float> narrow;
};

}  // namespace grand::detail
