// Poisson samples with a mean each, for the laws that build on them.
#pragma once

#include "laws/sampler.hpp"

namespace grand::detail {

/// For n <= count_chunk means whose samples the type holds.
void draw_poissons(word_source& from, std::uint64_t offset, const double* means, std::size_t n, element type,
                   void* out);

}  // namespace grand::detail
