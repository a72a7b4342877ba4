// Parameters for each element, in the families that the library's each() does not take as they are.
#pragma once

#include "bindings/python/families.hpp"

namespace grand::python {

/// Calls use() with a law that checks every element with of.fault, and then draws chunks with of.draw.
void with_array_law(const family& of, const detail::each_arguments& given, law_user use);

/// Draws the chunk from each(first) or each(first, second).
void draw_each(const chunk& work, detail::each_kind kind, const double* first,
               const double* second = nullptr);

/// Draws the chunk from a law with fixed parameters.
void draw_fixed(const chunk& work, detail::law_ref law);

/// Draws each element from the fixed law of its own parameters. The law must use words of 64 bits.
void draw_one_by_one(const chunk& work, fixed_law fixed);

}  // namespace grand::python
