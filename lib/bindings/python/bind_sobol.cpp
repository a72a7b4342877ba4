// Sobol points and quantiles. The package keeps two threads from using one Sobol at once.
#include "bindings/python/bindings.hpp"

#include <nanobind/stl/string.h>

#include <grand/sobol.hpp>

#include "bindings/python/buffer.hpp"
#include "bindings/python/gil.hpp"
#include "bindings/python/numpy_objects.hpp"
#include "bindings/python/team.hpp"
#include "core/errors.hpp"
#include "kernel/isa/dispatch.hpp"
#include "quantile/quantile_map.hpp"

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
      {"pareto", kind::pareto},          {"power", kind::power},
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

/// A short fill ends in microseconds, and to get the GIL back can take milliseconds.
template <class Fill>
void run_fill(std::size_t size, std::size_t threads, const Fill& fill) {
  if (size < 1024) return fill(nullptr);
  const released_gil others_may_run;
  fill(team_for(threads, size));
}

void fill_with_points(sobol& points, const char* name, const nb::tuple& parameters, nb::handle out,
                      std::size_t threads) {
  const detail::quantile_law law = law_from(name, parameters);
  const buffer to(out, buffer::access::write);
  run_fill(to.size(), threads,
           [&](detail::team_function team) { detail::fill_points(points, to.array(), nullptr, law, team); });
}

void fill_with_quantiles(const char* name, const nb::tuple& parameters, nb::handle u, nb::handle out,
                         std::size_t threads) {
  const detail::quantile_law law = law_from(name, parameters);
  const buffer from(u, buffer::access::read);
  const buffer to(out, buffer::access::write);
  run_fill(to.size(), threads, [&](detail::team_function team) {
    detail::fill_quantiles(detail::kernels_for(default_isa()), law, from.array(), to.array(), team);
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
