// The usual calls of grandrng.Generator's methods. They are done here, since the checks in Python would take
// longer than a short fill.
#pragma once

#include "bindings/python/bindings.hpp"
#include "bindings/python/families.hpp"
#include "bindings/python/stream.hpp"

namespace grand::python {

/// One sample, as a Python number.
nanobind::object single_sample(stream& from, detail::law_ref law, detail::element type);

/// Any call of a family's method. It passes an unusual one on to Python's sample_any().
nanobind::object sample(nanobind::pointer_and_handle<stream> self, const family& of, nanobind::handle size,
                        const nanobind::dict& options, const nanobind::tuple& parameters);

/// A new array of that size, or for None a number.
nanobind::object sample_held(stream& from, const held_law& held, nanobind::handle size,
                             nanobind::handle dtype);

}  // namespace grand::python
