// Makes the entries that the vector pass loads for the slots of a table.
#pragma once

#include "table/table.hpp"

namespace grand::detail {

/// The least float >= bound, as piece::t.
float round_up_to_float(double bound);

/// Writes the slot_count entries of `slots` to `out`. A slot that forks, or whose numbers are too large or
/// too small for arithmetic in Real, marks all its lanes.
template <class Real>
entries<Real> make_entries(const piece* slots, bool symmetric, entry<Real>* out);

/// The share of words that the vector pass marks.
template <class Real>
double marked_share(const entries<Real>& of);

}  // namespace grand::detail
