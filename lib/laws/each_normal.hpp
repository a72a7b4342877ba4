// Normal samples with a mean and a standard deviation each.
#pragma once

#include "core/strided_array.hpp"
#include "laws/sampler.hpp"

namespace grand::detail {

/// Throws std::invalid_argument, naming the first pair that no normal of this type can have. `before` counts
/// the pairs ahead of these. Needs the default floating-point environment.
template <class Real>
void check_normals(const kernels& kernel, const Real* means, const Real* stddevs, std::size_t n,
                   std::size_t before);

/// Checks every parameter, and then does as with_sampler(). The two arrays hold `type`, and are in the order
/// of the destination, which may be either of them.
void with_each_normal(const strided_array& means, const strided_array& stddevs, const word_source& from,
                      element type, function_ref<void(const sampler&)> use);

}  // namespace grand::detail
