// The Bernoulli's vector passes.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/pass.hpp"

namespace grand::detail {

/// 1 where the top 31 bits of the word are below the threshold; marked where they equal it.
struct bernoulli_parameters {
  std::uint32_t threshold;
  const std::uint32_t* each;
  const void* first_out;
};

struct bernoulli_kernels {
  pass fixed, each;

  /// The thresholds of `each`.
  void (*thresholds)(const double* p, std::size_t n, std::uint32_t* out);
};

}  // namespace grand::detail
