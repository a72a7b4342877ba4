// The fills of the Poisson and the binomial, with fixed parameters and for each element.
#pragma once

#include "samplers/each_sampler.hpp"

namespace grand::detail {

/// Calls use() with the sampler of a binomial, or if `trials` is negative of the Poisson whose mean is
/// `given`. The type must hold the samples.
void with_inversion_sampler(double trials, double given, element type,
                            function_ref<void(const sampler&)> use);

/// For n <= count_chunk elements whose samples the type holds. `trials` is null for the Poisson, whose means
/// are then `given`.
void draw_inversions(word_source& from, std::uint64_t offset, const double* trials, const double* given,
                     std::size_t n, element type, void* out);

}  // namespace grand::detail
