// The C interface to densities. The named ones are in laws.cpp.in.
#include <limits>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "bindings/c/handles.hpp"
#include "bindings/c/visit_law.hpp"

using grand::density;
using grand::detail::create_handle;
using grand::detail::require_pointer;
using grand::detail::vector_of;

namespace {

constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

auto function_of(grand_function f, void* user, const char* argument) {
  require_pointer(f != nullptr, argument);
  return [f, user](double x) { return f(x, user); };
}

density::component component_of(double weight, const grand_law& law, size_t index) {
  const auto refuse = [&] {
    grand::detail::reject("mixture: the law of components[" + std::to_string(index) +
                          "] must be a normal, an exponential, a uniform, a named law or a density");
  };
  if (grand::detail::is_each(law)) refuse();  // before its arguments are read, which may be gone
  std::optional<density::component> component;
  grand::detail::visit_law(law, [&](const auto& made) {
    if constexpr (grand::detail::has_plain_fill<decltype(made)>) component.emplace(weight, made);
  });
  if (!component) refuse();
  return *component;
}

}  // namespace

grand_status grand_density_create(grand_density** d, grand_function g, void* user, double lo, double hi,
                                  const double* points, size_t n, grand_error* error) {
  return create_handle(d, error, [&] {
    return density{function_of(g, user, "density: g"), lo, hi, vector_of(points, n, "density: points")};
  });
}

grand_status grand_density_from_pdf(grand_density** d, grand_function pdf, void* user, double lo, double hi,
                                    const double* points, size_t n, grand_error* error) {
  return create_handle(d, error, [&] {
    return density::from_pdf(function_of(pdf, user, "density: pdf"), lo, hi,
                             vector_of(points, n, "density: points"));
  });
}

grand_status grand_density_polynomial(grand_density** d, const double* coefficients, size_t n, double lo,
                                      double hi, grand_error* error) {
  return create_handle(d, error, [&] {
    return density::polynomial(vector_of(coefficients, n, "density: coefficients"), lo, hi);
  });
}

grand_status grand_density_piecewise_linear(grand_density** d, const double* knots, const double* weights,
                                            size_t n, grand_error* error) {
  return create_handle(d, error, [&] {
    return density::piecewise_linear(vector_of(knots, n, "density: knots"),
                                     vector_of(weights, n, "density: weights"));
  });
}

grand_status grand_density_histogram(grand_density** d, const double* edges, size_t n_edges,
                                     const double* counts, size_t n_counts, grand_error* error) {
  return create_handle(d, error, [&] {
    return density::histogram(vector_of(edges, n_edges, "histogram: edges"),
                              vector_of(counts, n_counts, "histogram: counts"));
  });
}

grand_status grand_density_tabulated(grand_density** d, const double* x, const double* y, size_t n, int rule,
                                     grand_error* error) {
  return create_handle(d, error, [&] {
    return density::tabulated(vector_of(x, n, "tabulated: x"), vector_of(y, n, "tabulated: y"),
                              grand::interpolation{rule});
  });
}

grand_status grand_density_point(grand_density** d, double value, grand_error* error) {
  return create_handle(d, error, [&] { return density::point(value); });
}

grand_status grand_density_mixture(grand_density** d, const double* weights, const grand_law* laws, size_t n,
                                   grand_error* error) {
  return create_handle(d, error, [&] {
    const std::vector<double> shares = vector_of(weights, n, "mixture: weights");
    require_pointer(laws != nullptr || n == 0, "mixture: laws");
    std::vector<density::component> components;
    const auto users = std::make_shared<std::vector<std::shared_ptr<void>>>();
    for (size_t i = 0; i < n; ++i) {
      components.push_back(component_of(shares[i], laws[i], i));
      if (grand::detail::kind_of(laws[i]) != grand::detail::law_kind::density_handle) continue;
      const auto& user = grand::detail::parameter_of<const grand_density*>(laws[i], 0)->user;
      if (user) users->push_back(user);
    }
    return grand_density{density::mixture(components), users};
  });
}

grand_status grand_density_placed(grand_density** d, const grand_density* base, double location, double scale,
                                  grand_error* error) {
  return create_handle(d, error, [&] {
    require_pointer(base != nullptr, "placed: base");
    return grand_density{base->density.placed(location, scale), base->user};
  });
}

void grand_density_destroy(grand_density* d) { delete d; }

double grand_density_lo(const grand_density* d) { return d == nullptr ? no_value : d->density.lo(); }

double grand_density_hi(const grand_density* d) { return d == nullptr ? no_value : d->density.hi(); }

double grand_density_estimated_error(const grand_density* d) {
  return d == nullptr ? no_value : d->density.estimated_error();
}

double grand_density_marked_share(const grand_density* d) {
  return d == nullptr ? no_value : d->density.marked_share();
}

double grand_density_log_normalizer(const grand_density* d) {
  return d == nullptr ? no_value : d->density.log_normalizer();
}

size_t grand_density_table_bytes(const grand_density* d) {
  return d == nullptr ? 0 : d->density.table_bytes();
}
