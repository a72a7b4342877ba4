// The Bernoulli's vector passes.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/pass.hpp"

namespace grand::detail {

struct each_bernoulli_parameters {
  const std::uint32_t* thresholds;
  const void* first_out;
};

struct bernoulli_kernels {
  /// The sample is 1 if the top 31 bits of the word are below the threshold. If they equal it, the lane is
  /// marked. The parameter of `fixed` is its threshold.
  pass fixed, each;

  /// Turns probabilities into the thresholds that the pass `each` reads.
  void (*thresholds)(const double* p, std::size_t n, std::uint32_t* out);
};

}  // namespace grand::detail
