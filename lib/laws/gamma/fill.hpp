// Chunks of gammas, for the laws that build on them.
#pragma once

#include "laws/gamma/kernels.hpp"
#include "samplers/each_sampler.hpp"

namespace grand::detail {

inline const gamma_kernels& gamma_kernels_of(const further_chunk& words) {
  return built_for<gamma_kernels>(words.kernel().id);
}

/// raised_gamma() for each element, from word j. A caller that keeps its shapes may keep their roots too.
void raised_gammas(const double* shapes, further_chunk& words, std::uint64_t j, double* out,
                   const double* roots = nullptr);

/// gamma_sample() for each element, held within the range.
void gammas_within(const extremes& range, const double* shapes, const double* scales, further_chunk& words,
                   double* out);

/// The `draw` of each<gamma>.
void draw_gammas(const chunk_to_draw& chunk);

}  // namespace grand::detail
