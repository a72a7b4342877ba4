// The indices of choice(), as a new row of int64. Weights are a dense row of float64.
#pragma once

#include "bindings/python/stream.hpp"

namespace grand::python {

/// Their sum, or NaN if one is negative.
double total_weight(nanobind::handle weights);

// Without replacement.
nanobind::object distinct(stream& from, std::int64_t population, std::size_t n);
nanobind::object weighted(stream& from, nanobind::handle weights, std::size_t n);

/// With replacement, and with no alias table.
nanobind::object picked(stream& from, nanobind::handle weights, std::size_t n);

}  // namespace grand::python
