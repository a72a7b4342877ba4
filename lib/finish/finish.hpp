// The scalar GRAND finish: completes the lanes that the vector pass marked.
#pragma once

#include "finish/sampler.hpp"
#include "kernel/kernels.hpp"

namespace grand::detail {

/// Writes the samples of `count` <= mark_capacity lanes of the block with this finish key. out[0] is the
/// sample at index `first` of that block. Throws std::invalid_argument if G leaves a piece's bounds.
template <class Real>
void finish(const sampler<Real>& with, std::uint64_t key, const mark* marks, std::size_t count, Real* out,
            std::size_t first);

}  // namespace grand::detail
