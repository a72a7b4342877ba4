// What the model of parameters knows of each law.
#pragma once

#include "properties/arrays.hpp"

#include <grand/each.hpp>

#include <vector>

namespace grand::test {

/// Whether that parameter of the law is an integer.
bool is_whole_parameter(detail::each_kind law, std::size_t which);

/// Any number, but more often than by chance one that suits that parameter.
double some_parameter(detail::each_kind law, std::size_t which, choices& in);

/// Fails unless the law has those parameters, and has mass at x, which is of that type.
void check_sample(detail::each_kind law, const std::vector<long double>& parameters, element type,
                  long double x, choices& in);

}  // namespace grand::test
