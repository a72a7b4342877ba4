// The laws that are made from numbers, with NumPy's names, parameters and conventions.
#pragma once

#include "bindings/python/adapted_laws.hpp"
#include "samplers/each_arguments.hpp"

#include <optional>
#include <vector>

namespace grand::python {

/// Up to stage_chunk elements that are to be drawn, each with its own parameters.
struct chunk {
  detail::word_source& from;
  std::uint64_t offset;
  std::array<const double*, 4> parameters;
  std::size_t n;
  const detail::sampler_request& request;
  void* out;
};

/// Calls use() with the C++ law for these numbers. `given` has them too, with integers unrounded.
using fixed_law = void (*)(const double* values, const detail::each_arguments& given, law_user use);

struct family {
  detail::each_form form;
  bool counts;
  fixed_law fixed;

  /// The library's each(), if it takes the parameters as they are. The other members are then null.
  std::optional<detail::each_kind> own_each;

  /// What is wrong with one element's parameters, or null.
  const char* (*fault)(const double* values, detail::element type) = nullptr;
  void (*draw)(const chunk&) = nullptr;
};

const std::vector<family>& families();

/// Calls use() with the law for samples of that type: the fixed one, unless `each` is set or a parameter is
/// an array.
void with_law(const family& of, const detail::each_arguments& given, bool each, detail::element type,
              law_user use);

}  // namespace grand::python
