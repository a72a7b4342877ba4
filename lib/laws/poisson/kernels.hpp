// The vector passes of the Poisson and the binomial.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/pass.hpp"

namespace grand::detail {

/// The low bits of a step of the CDF hold its number, and the rest are those of a threshold for the word's
/// top 31 bits.
inline constexpr std::uint32_t step_mask = 63;

/// The sample is origin + direction * (the number of steps below the word). A word that lies on a step, or
/// past the last, is marked.
struct cdf_steps {
  std::int32_t origin, direction;
  std::size_t size;  // at least 1
  std::uint32_t steps[step_mask + 1];
};

/// A count_law in floats. The sample's low 32 bits are origin + k, or origin - k if p has its sign bit set.
/// If the law is expanded, k and `fraction` leave out a whole number next to the mean, and if not, `fraction`
/// is the mean. A variance of 2^49 or more marks the lane.
template <class Floats, class Integers>
struct float_count_law {
  Floats variance, fraction, p;
  Integers origin;
};

struct each_count_parameters {
  float_count_law<float[count_chunk], std::int32_t[count_chunk]> laws;
  const void* first_out;
};

struct inversion_kernels {
  pass steps, expansion, each_poisson, each_binomial;

  /// The laws of each_binomial, or if `trials` is null those of each_poisson, with `p` for the means. That
  /// pass reads only their variance, fraction and origin. If it returns true, every sample that the pass
  /// gives is below 2^31.
  bool (*float_laws)(const double* trials, const double* p, std::size_t n, each_count_parameters& out);
};

}  // namespace grand::detail
