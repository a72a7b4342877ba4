// The laws, as Python objects.
#include "bindings/python/bindings.hpp"

#include <grand/named_distributions.hpp>
#include <grand/vector_distributions.hpp>

#include "bindings/python/buffer.hpp"
#include "bindings/python/families.hpp"
#include "bindings/python/gil.hpp"
#include "core/errors.hpp"

#include <optional>
#include <string>
#include <type_traits>
#include <vector>

namespace grand::python {
namespace {

namespace nb = nanobind;

struct held_density : held_law {
  [[nodiscard]] const density& get() const { return *static_cast<const density*>(owner.get()); }
};

template <class Law>
held_law hold(const Law& law) {
  const auto owner = std::make_shared<const Law>(law);
  return {owner, detail::erased(*owner), std::is_same_v<Law, density>};
}

held_density hold_density(const density& law) { return {hold(law)}; }

std::vector<double> doubles(nb::handle given) {
  const buffer row(given, buffer::access::read);
  const double* const first = row.doubles();
  return {first, first + row.size()};
}

/// It holds no reference: the Python object that owns the density keeps the function, where the garbage
/// collector can see it.
auto calling(nb::handle function) {
  return [function](double x) {
    const held_gil gil;
    const double y = PyFloat_AsDouble(call(function, nb::float_(x)).ptr());
    if (PyErr_Occurred() != nullptr) throw nb::python_error();
    return y;
  };
}

template <class Law>
bool is_a(detail::law_ref law, const Law& example) {
  return law.type == detail::erased(example).type;
}

density::component named_component(double weight, const family& of, nb::handle parameters) {
  detail::each_arguments given{};
  for (const double value : doubles(parameters)) {
    if (given.count == given.at.size()) detail::reject("mixture: a component has too many parameters");
    given.at[given.count++] = detail::argument_holding(value);
  }
  std::optional<density::component> result;
  with_law(of, given, false, detail::element::f64, [&](detail::law_ref law) {
    if (is_a(law, normal{})) result.emplace(weight, *static_cast<const normal*>(law.law));
    if (is_a(law, exponential{})) result.emplace(weight, *static_cast<const exponential*>(law.law));
    if (is_a(law, uniform{})) result.emplace(weight, *static_cast<const uniform*>(law.law));
    if (is_a(law, density::point(0))) result.emplace(weight, *static_cast<const density*>(law.law));
  });
  if (!result) detail::reject(std::string("mixture: ") + of.form.law + " cannot be a component");
  return *result;
}

held_density mixture(const nb::list& given) {
  std::vector<density::component> components;
  for (const nb::handle item : given) {
    const auto weight = nb::cast<double>(item[0]);
    const nb::object law = item[1];
    if (nb::isinstance<held_density>(law)) {
      components.emplace_back(weight, nb::cast<const held_density&>(law).get());
    } else {
      components.push_back(named_component(weight, nb::cast<const family&>(law), item[2]));
    }
  }
  return hold_density(density::mixture(components));
}

void bind_densities(nb::module_& module) {
  using self = const held_density&;
  nb::class_<held_density, held_law>(module, "Density")
      .def_static("from_function",
                  [](nb::handle function, bool is_pdf, double lo, double hi, nb::handle points) {
                    return hold_density(is_pdf ? density::from_pdf(calling(function), lo, hi, doubles(points))
                                               : density(calling(function), lo, hi, doubles(points)));
                  })
      .def_static("polynomial",
                  [](nb::handle coefficients, double lo, double hi) {
                    return hold_density(density::polynomial(doubles(coefficients), lo, hi));
                  })
      .def_static("piecewise_linear",
                  [](nb::handle knots, nb::handle weights) {
                    return hold_density(density::piecewise_linear(doubles(knots), doubles(weights)));
                  })
      .def_static("histogram",
                  [](nb::handle edges, nb::handle counts) {
                    return hold_density(density::histogram(doubles(edges), doubles(counts)));
                  })
      .def_static("tabulated",
                  [](nb::handle x, nb::handle y, int rule) {
                    return hold_density(density::tabulated(doubles(x), doubles(y), interpolation{rule}));
                  })
      .def_static("point", [](double value) { return hold_density(density::point(value)); })
      .def_static("mixture", mixture)
      .def("placed", [](self law, double location,
                        double scale) { return hold_density(law.get().placed(location, scale)); })
      .def_prop_ro("lo", [](self law) { return law.get().lo(); })
      .def_prop_ro("hi", [](self law) { return law.get().hi(); })
      .def_prop_ro("log_normalizer", [](self law) { return law.get().log_normalizer(); })
      .def_prop_ro("estimated_error", [](self law) { return law.get().estimated_error(); })
      .def_prop_ro("marked_share", [](self law) { return law.get().marked_share(); });
}

}  // namespace

void bind_laws(nb::module_& module) {
  nb::class_<family>(module, "Family").def_ro("counts", &family::counts);
  for (const family& of : families()) module.attr(of.form.law) = nb::cast(&of, nb::rv_policy::reference);

  nb::class_<held_law>(module, "Law")
      .def_static("raw_words", [] { return hold(detail::raw_words{}); })
      .def_static("standard_cauchy", [] { return hold(cauchy{}); })
      .def_static("discrete", [](nb::handle weights) { return hold(discrete{doubles(weights)}); })
      .def_static("direction", [](std::int64_t dimension) { return hold(direction{dimension}); })
      .def_static("multivariate_normal", [](nb::handle mean, nb::handle covariance, double tolerance) {
        return hold(multivariate_normal{doubles(mean), doubles(covariance), tolerance});
      });
  bind_densities(module);
}

}  // namespace grand::python
