// The laws that are made from numbers, with NumPy's names, parameters and conventions.
#pragma once

#include "samplers/adjusted_law.hpp"
#include "samplers/each_arguments.hpp"

#include <vector>

namespace grand::python {

struct numpy_rule;

struct family {
  detail::each_form form;
  bool counts;

  /// The rest of with_law(), after its checks.
  void (*make)(const detail::each_arguments& given, bool each, detail::element type, detail::law_user use);

  const numpy_rule* rule;  // for grandrng.numpy
};

const std::vector<family>& families();

/// Calls use() with the law for samples of that type. It is the law's class, or its each() if `each` is set
/// or a parameter is an array.
void with_law(const family& of, const detail::each_arguments& given, bool each, detail::element type,
              detail::law_user use);

}  // namespace grand::python
