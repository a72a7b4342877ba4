// The fills of the normal.
#pragma once

#include "laws/normal/definition.hpp"
#include "samplers/each_arguments.hpp"
#include "samplers/standard_law.hpp"

namespace grand::detail {

template <>
struct real_law<normal> : standard_law<normal, normal_fit, &normal::mean, &normal::stddev> {};

/// each<normal>(means, stddevs), with the errors of fill_normal.
law_ref erased_fill_normal(const each_arguments& means_and_stddevs) noexcept;

/// The same checks for plain arrays. Needs the default floating-point environment.
template <class Real>
void check_normals(const kernels& kernel, const Real* means, const Real* stddevs, std::size_t n);

}  // namespace grand::detail
