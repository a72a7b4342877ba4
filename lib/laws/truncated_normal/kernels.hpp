// The stages of the truncated normal.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/stages.hpp"
#include "methods/limits.hpp"

namespace grand::detail {

struct truncated_normal_kernels {
  /// The first tries of truncated normals. It takes the means, the stddevs, the los and the his.
  void (*windows)(const double* const* parameters, const std::uint64_t* words, rounding by, std::size_t n,
                  double* out, marked_list& marked);

  /// Whether each window is wider than that rounding, and reaches inside (-most, most). False for a NaN.
  bool (*windows_are_open)(const double* los, const double* his, rounding by, double most, std::size_t n);
};

}  // namespace grand::detail
