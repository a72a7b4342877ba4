// What the module needs of NumPy and of the package's Python code. It uses only their public Python names.
#pragma once

#include <nanobind/nanobind.h>

#include <grand/each.hpp>

#include <optional>

namespace grand::python {

/// Functions of the package, which it hands over when it is imported. _core.pyi describes them.
struct python_helpers {
  nanobind::handle sample_any, numeric, numpy_parameter, check_numpy_out;
};
extern python_helpers helpers;

void bind_numpy_objects(nanobind::module_& module);

/// Whether it is a numpy.ndarray, and of no subclass.
bool is_plain_array(nanobind::handle given);

/// Reads a float, an int that fits 64 bits, or NumPy's scalar or array of no dimensions of either. False for
/// anything else.
bool read_number(nanobind::handle given, detail::each_argument& number);

/// The library's type for anything that numpy.dtype() takes, if it has one.
std::optional<detail::element> element_named(nanobind::handle dtype);

/// numpy.empty(), which checks the size.
nanobind::object new_array(nanobind::handle size, detail::element type);

/// A sample of that type as a Python float, int or bool.
nanobind::object number_at(const void* sample, detail::element type);

}  // namespace grand::python
