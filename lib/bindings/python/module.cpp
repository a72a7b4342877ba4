#include "bindings/python/bindings.hpp"

#include <grand/isa.hpp>

#include "bindings/python/numpy_objects.hpp"
#include "laws/multivariate_normal/covariance.hpp"

NB_MODULE(_core, module) {
  // A generator that a daemon thread or another extension still holds at exit is no fault.
  nanobind::set_leak_warnings(false);
  module.attr("version") = GRAND_PYTHON_VERSION;
  module.attr("most_variables") = grand::detail::most_variables;
  module.def("isa", [] { return grand::name(grand::default_isa()); });
  grand::python::bind_numpy_objects(module);
  grand::python::bind_laws(module);
  grand::python::bind_compositions(module);
  grand::python::bind_sobol(module);
  grand::python::bind_sources(module);
}
