// The finish of format 2's curves: a marked lane takes its sample from the residual.
#pragma once

#include "methods/mark.hpp"
#include "methods/placement.hpp"

namespace grand::detail {

/// Writes the samples of `count` lanes to their places in `out`. It uses only their extra
/// words. Fit is normal_fit or exponential_fit.
template <class Fit, class Real>
void finish_from_residual(const typed_placement<Real>& where, const mark* marks, std::size_t count,
                          Real* out);

}  // namespace grand::detail
