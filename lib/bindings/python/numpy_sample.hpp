// The calls of grandrng.numpy's methods. Every sample is that of the law's each(), as a double or an int64.
#pragma once

#include "bindings/python/families.hpp"
#include "bindings/python/stream.hpp"

namespace grand::python {

nanobind::object numpy_sample(stream& from, const family& of, nanobind::handle size,
                              const nanobind::tuple& parameters);

/// The same for the methods that take a dtype and an `out`.
nanobind::object numpy_sample_as(stream& from, const family& of, nanobind::handle size,
                                 const nanobind::tuple& parameters, nanobind::handle dtype,
                                 nanobind::handle out);

/// Integers from low to high, for sample(). Each element has the bits of uniform_int{low, high}.
const family& ranges();

}  // namespace grand::python
