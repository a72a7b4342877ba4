// The geometric's loops over a chunk.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/stages.hpp"

namespace grand::detail {

/// The geometric_steps of each element.
struct geometric_laws {
  alignas(64) double per_step[stage_chunk];
  alignas(64) std::int32_t low_bits[stage_chunk];
  bool any_short, any_long;  // without low bits, and with them
};

struct geometric_kernels {
  void (*laws_of)(const double* p, std::size_t n, geometric_laws& out);

  /// The samples of those exponentials, with the first try at their low bits. Returns false, and rarely,
  /// unless every try is surely kept.
  bool (*with_low_bits)(const geometric_laws& laws, const double* exponentials, const std::uint64_t* states,
                        std::size_t n, std::uint64_t* out);
};

}  // namespace grand::detail
