// Normal samples with a mean and a standard deviation each.
#pragma once

#include "core/strided_array.hpp"
#include "laws/sampler.hpp"

namespace grand::detail {

/// Checks every parameter, and then does as with_sampler(). The two arrays hold `type`, and are in the order
/// of the destination, which may be either of them.
void with_each_normal(const strided_array& means, const strided_array& stddevs, const word_source& from,
                      element type, function_ref<void(const sampler&)> use);

}  // namespace grand::detail
