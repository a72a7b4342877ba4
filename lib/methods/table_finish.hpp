// The scalar GRAND finish: completes the lanes that the vector pass marked.
#pragma once

#include "methods/mark.hpp"
#include "methods/placement.hpp"

namespace grand::detail {

/// Writes the samples of `count` lanes to their places in `out`. Throws
/// std::invalid_argument if G leaves a piece's bounds.
template <class Real>
void finish(const placed_table<Real>& with, const mark* marks, std::size_t count, Real* out);

/// The same for one lane, before it is placed.
template <class Real>
double finish_one(const table& from, word_of<Real> word, extra_words extra);

}  // namespace grand::detail
