// Choices from a population, for Python's choice().
#pragma once

#include <grand/generator.hpp>

#include "core/function_ref.hpp"

namespace grand::detail {

/// Writes n <= population different integers below `population`, in random order. It takes n positions, and
/// its time and memory do not grow with the population. The first k do not depend on n.
///
/// After each few hundred it calls report(their number), which may end the work by throwing.
void choose_distinct(generator& gen, std::int64_t population, std::int64_t* out, std::size_t n,
                     function_ref<void(std::size_t)> report);

/// The same for items whose weights are from 0 to 2^500, by a race of exponential times (Efraimidis and
/// Spirakis, 2006). It takes a position for each item. Throws std::invalid_argument unless n weights are
/// above 0.
void choose_weighted(generator& gen, const double* weights, std::size_t population, std::int64_t* out,
                     std::size_t n);

/// With replacement: each index is the one that draws::pick gives for the word at its position. The weights
/// are not negative, and their sum is near 1. It calls report() as choose_distinct() does.
void choose_by_sums(generator& gen, const double* weights, std::size_t population, std::int64_t* out,
                    std::size_t n, function_ref<void(std::size_t)> report);

}  // namespace grand::detail
