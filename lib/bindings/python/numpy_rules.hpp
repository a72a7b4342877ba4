// How grandrng.numpy treats the parameters that NumPy takes and the library does not, such as a NaN, and
// those that only the library takes, such as a scale of -0.0. docs/design/numpy-stream.md defines the
// samples.
#pragma once

#include <grand/generator.hpp>

#include "core/function_ref.hpp"

#include <array>

namespace grand::python {

enum class allowed_signs { any, not_negative, positive };

/// A value is *plain* if its sign is allowed, and it is 0 or has a magnitude from `least` to `most`. Plain
/// values go to the library as they are.
struct parameter_kind {
  allowed_signs signs;
  double least, most;
  bool is_whole = false;  // then NumPy drops a fraction
};

/// An element that has a parameter which is not plain.
struct edge_case {
  std::array<double, 4> v;

  /// The law's own sample at this element's position, for any parameters. It is NaN if one of `v` is.
  detail::function_ref<double(const std::array<double, 4>&)> draw;

  /// It stands at that position, and may be moved.
  generator& gen;
};

struct numpy_rule {
  const char* method;

  /// Whether the law's class has the bits of its each(). Numbers then go to the class, which is quicker.
  bool class_agrees;

  /// Null for a parameter whose every value is plain.
  std::array<const parameter_kind*, 4> kinds;

  /// The sample of such an element, once the signs have been checked. It may throw.
  double (*at_edge)(const edge_case& element);

  /// Valid parameters, which a fill takes in that element's place.
  std::array<double, 4> stand_in{1, 1, 1, 1};
};

/// For a law that has none, it is a rule that leaves everything to the library.
const numpy_rule* numpy_rule_for(const char* method);

}  // namespace grand::python
