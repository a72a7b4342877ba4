// The stages of the Dirichlet.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/stages.hpp"

namespace grand::detail {

struct dirichlet_kernels {
  /// For a chunk, these give x where alpha is 1, from word 0, and the drops, from the drop's word.
  using from_words = void (*)(const double* alphas, const std::uint64_t* words, std::size_t n, double* out,
                              marked_list& marked);
  from_words exponentials, drops;

  /// Turns the x of `count` vectors into their shares. The drops are overwritten, and may be null if all are
  /// 0.
  void (*shares)(const double* alphas, double* x, double* drops, std::size_t d, std::size_t count,
                 double least);
};

}  // namespace grand::detail
