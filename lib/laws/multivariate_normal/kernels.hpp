// The loop in which the factorisation of a large covariance spends its time.
#pragma once

#include "kernel/isa/built.hpp"

#include <cstddef>

namespace grand::detail {

/// A dot product keeps this many sums side by side: sum k has the terms k, k + 8, k + 16 and so on.
inline constexpr std::size_t sums_per_dot = 8;

/// One pass over a matrix multiplies its rows by this many others.
inline constexpr std::size_t partner_batch = 16;

struct row_partner {
  const double* entries;
  double* sums;  // those with row i go from sums[i * sums_per_dot] on
};

struct product_kernels {
  /// Multiplies the first `length` entries of the n listed rows by those of each of a batch of partners. The
  /// length is a multiple of sums_per_dot.
  void (*partial_sums)(const double* matrix, std::size_t pitch, const std::size_t* rows, std::size_t n,
                       const row_partner* partners, std::size_t length);
};

}  // namespace grand::detail
