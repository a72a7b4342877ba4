// What the parts of the module grandrng._core share. grandrng/_core.pyi describes the module.
#pragma once

#include <nanobind/nanobind.h>

#include <grand/each.hpp>

#include <memory>

namespace grand::python {

/// A law that has been set up, and may be sampled many times.
struct held_law {
  std::shared_ptr<const void> owner;
  detail::law_ref law;
  bool calls_python;  // whether it may
};

void bind_compositions(nanobind::module_& module);
void bind_laws(nanobind::module_& module);
void bind_sobol(nanobind::module_& module);
void bind_sources(nanobind::module_& module);

}  // namespace grand::python
