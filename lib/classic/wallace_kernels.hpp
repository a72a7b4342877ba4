// What each instruction set provides for Wallace's method. Kernels are built with special flags, so they take
// only plain data.
#pragma once

#include <grand/wallace.hpp>

#include "kernel/isa/built.hpp"

#include <cstddef>

namespace grand::detail {

/// A walk round a ring of the pool, one row a step, in elements. A step of an odd number of rows visits
/// every element once. The start need not be that of a row, which is what moves values between lanes.
struct ring_walk {
  std::size_t start, step;
};

/// The random choices of one pass.
template <class Real>
struct wallace_plan {
  ring_walk rings[pool_sizes<Real>::rings];  // not std::array, whose operator[] the kernels would share
  ring_walk signs;
  Real cosine, sine;  // each halved, which makes the sums and differences before them orthogonal
};

template <class Real>
struct wallace_kernel_set {
  /// One orthogonal transform of the pool `from` into `to`. `signs` is a ring of 1 and -1.
  void (*pass)(Real* to, const Real* from, const Real* signs, const wallace_plan<Real>& plan);

  /// out = location + scale * z.
  void (*place)(Real* out, const Real* z, std::size_t n, Real location, Real scale);
};

struct wallace_kernels {
  wallace_kernel_set<double> wide;
  wallace_kernel_set<float> narrow;
};

}  // namespace grand::detail
