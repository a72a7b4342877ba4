// Sobol points and quantiles.
#include "bindings/python/bindings.hpp"

#include <nanobind/stl/string.h>

#include <grand/sobol.hpp>

#include "bindings/python/buffer.hpp"
#include "bindings/python/fills.hpp"
#include "bindings/python/numpy_objects.hpp"
#include "core/errors.hpp"
#include "kernel/isa/dispatch.hpp"
#include "sobol/fill.hpp"

#include <string_view>
#include <utility>

namespace grand::python {
namespace {

namespace nb = nanobind;

detail::each_kind kind_named(std::string_view name) {
  using kind = detail::each_kind;
  static constexpr std::pair<std::string_view, kind> kinds[] = {
      {"normal", kind::normal},          {"exponential", kind::exponential},
      {"uniform", kind::uniform},        {"lognormal", kind::lognormal},
      {"laplace", kind::laplace},        {"cauchy", kind::cauchy},
      {"weibull", kind::weibull},        {"rayleigh", kind::rayleigh},
      {"gumbel", kind::gumbel},          {"logistic", kind::logistic},
      {"pareto", detail::lomax_kind},    {"power", kind::power},
      {"triangular", kind::triangular},  {"henyey_greenstein", kind::henyey_greenstein},
      {"bernoulli", kind::bernoulli},    {"geometric", kind::geometric},
      {"uniform_int", kind::uniform_int}};
  for (const auto& [own, found] : kinds) {
    if (own == name) return found;
  }
  detail::reject_no_quantile(name);
}

detail::quantile_law law_from(const char* name, const nb::tuple& parameters) {
  detail::quantile_law law{kind_named(name), {}};
  for (const nb::handle given : parameters) {
    detail::each_arguments& numbers = law.arguments;
    if (numbers.count == numbers.at.size() || !read_number(given, numbers.at[numbers.count]))
      detail::reject("the parameters of a quantile must be floats, or integers of 64 bits");
    ++numbers.count;
  }
  return law;
}

/// As a stream does, it takes its positions while it has the GIL, and then fills them from a copy. So neither
/// another thread nor a signal handler waits for it, and no two calls get the same points.
void fill_with_points(sobol& shared, const char* name, const nb::tuple& parameters, nb::handle out,
                      std::size_t threads) {
  const detail::quantile_law law = law_from(name, parameters);
  const buffer to(out, buffer::access::write);
  sobol own = shared;
  detail::run_point_fill(own, to.array(), nullptr, law, [&](detail::law_ref ready, team_fill run) {
    const std::uint64_t end = own.position() + to.size() / own.dimension();
    shared.seek(end);
    try {
      run_fill({to.array(), to.size(), threads, false}, ready, run);
    } catch (...) {
      if (shared.position() == end) shared.seek(own.position());
      throw;
    }
  });
}

void fill_with_quantiles(const char* name, const nb::tuple& parameters, nb::handle u, nb::handle out,
                         std::size_t threads) {
  const detail::quantile_law law = law_from(name, parameters);
  const buffer from(u, buffer::access::read);
  const buffer to(out, buffer::access::write);
  detail::fill_quantiles(detail::kernels_for(default_isa()), law, from.array(), to.array(),
                         [&](detail::law_ref ready, team_fill run) {
                           run_fill({to.array(), to.size(), threads, false}, ready, run);
                         });
}

}  // namespace

void bind_sobol(nb::module_& module) {
  module.def("quantile", fill_with_quantiles);

  nb::class_<sobol>(module, "Sobol")
      .def(nb::init<std::int64_t>())
      .def(nb::init<std::int64_t, std::uint64_t, std::uint64_t>())
      .def_static("restore",
                  [](const nb::bytes& text) { return sobol::restore({text.c_str(), text.size()}); })
      .def_prop_ro("dimension", &sobol::dimension)
      .def_prop_ro("is_scrambled", &sobol::is_scrambled)
      .def_prop_ro("seed", &sobol::seed)
      .def_prop_ro("stream", &sobol::stream)
      .def_prop_ro("position", &sobol::position)
      .def("seek", &sobol::seek)
      .def("save", &sobol::save)
      .def("fill", fill_with_points);
}

}  // namespace grand::python
