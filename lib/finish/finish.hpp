// The scalar GRAND finish: completes the lanes that the vector pass marked.
#pragma once

#include "finish/mark.hpp"
#include "finish/placing.hpp"

namespace grand::detail {

/// Writes the samples of `count` lanes to their places in `out`. Throws
/// std::invalid_argument if G leaves a piece's bounds.
template <class Real>
void finish(const placed_table<Real>& with, const mark* marks, std::size_t count, Real* out);

}  // namespace grand::detail
