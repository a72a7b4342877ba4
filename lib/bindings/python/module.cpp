#include "bindings/python/bindings.hpp"

#include <grand/isa.hpp>

#include "laws/multivariate_normal/covariance.hpp"

bool grand::python::read_number(nanobind::handle given, detail::each_argument& number) {
  PyObject* const object = given.ptr();
  if (PyFloat_Check(object)) {
    number = {nullptr, detail::element::f64, detail::bits_of(PyFloat_AS_DOUBLE(object))};
    return true;
  }
  if (!PyLong_Check(object)) return false;
  int overflow = 0;
  number = {nullptr, detail::element::i64,
            static_cast<std::uint64_t>(PyLong_AsLongLongAndOverflow(object, &overflow))};
  if (overflow == 0) return true;
  number = {nullptr, detail::element::u64, PyLong_AsUnsignedLongLong(object)};
  const bool fits = PyErr_Occurred() == nullptr;
  PyErr_Clear();
  return fits;
}

NB_MODULE(_core, module) {
  // A generator that a daemon thread or another extension still holds at exit is no fault.
  nanobind::set_leak_warnings(false);
  module.attr("version") = GRAND_PYTHON_VERSION;
  module.attr("most_variables") = grand::detail::most_variables;
  module.def("isa", [] { return grand::name(grand::default_isa()); });
  grand::python::bind_laws(module);
  grand::python::bind_compositions(module);
  grand::python::bind_sobol(module);
  grand::python::bind_sources(module);
}
