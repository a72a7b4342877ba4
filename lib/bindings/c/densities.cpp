// The C interface to densities. The named ones are in laws.cpp.in.
#include <limits>
#include <vector>

#include "bindings/c/handles.hpp"

using grand::density;
using grand::detail::create_density;
using grand::detail::require_pointer;

namespace {

constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

std::vector<double> vector_of(const double* values, size_t n, const char* argument) {
  require_pointer(values != nullptr || n == 0, argument);
  std::vector<double> copy;
  // A negative count, converted to size_t, ends up here.
  if (n > copy.max_size())
    grand::detail::reject("density: n", "the length of an array", static_cast<double>(n));
  copy.assign(values, values + n);
  return copy;
}

auto function_of(grand_function f, void* user, const char* argument) {
  require_pointer(f != nullptr, argument);
  return [f, user](double x) { return f(x, user); };
}

}  // namespace

grand_status grand_density_create(grand_density** d, grand_function g, void* user, double lo, double hi,
                                  const double* points, size_t n, grand_error* error) {
  return create_density(d, error, [&] {
    return density{function_of(g, user, "density: g"), lo, hi, vector_of(points, n, "density: points")};
  });
}

grand_status grand_density_from_pdf(grand_density** d, grand_function pdf, void* user, double lo, double hi,
                                    const double* points, size_t n, grand_error* error) {
  return create_density(d, error, [&] {
    return density::from_pdf(function_of(pdf, user, "density: pdf"), lo, hi,
                             vector_of(points, n, "density: points"));
  });
}

grand_status grand_density_polynomial(grand_density** d, const double* coefficients, size_t n, double lo,
                                      double hi, grand_error* error) {
  return create_density(d, error, [&] {
    return density::polynomial(vector_of(coefficients, n, "density: coefficients"), lo, hi);
  });
}

grand_status grand_density_piecewise_linear(grand_density** d, const double* knots, const double* weights,
                                            size_t n, grand_error* error) {
  return create_density(d, error, [&] {
    return density::piecewise_linear(vector_of(knots, n, "density: knots"),
                                     vector_of(weights, n, "density: weights"));
  });
}

grand_status grand_density_placed(grand_density** d, const grand_density* base, double location, double scale,
                                  grand_error* error) {
  const grand_status status = create_density(d, error, [&] {
    require_pointer(base != nullptr, "placed: base");
    return base->density.placed(location, scale);
  });
  if (status == GRAND_OK) (*d)->user = base->user;
  return status;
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
