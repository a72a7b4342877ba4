// Normal samples with a mean and a standard deviation each.
#pragma once

#include "laws/sampler.hpp"

namespace grand::detail {

/// Checks the parameters, and then writes the n samples of the words from offset 0 on.
template <class Real>
void fill_each_normal(word_source& from, Real* out, std::size_t n, const Real* means, const Real* stddevs);

}  // namespace grand::detail
