#include "bindings/python/numpy_rules.hpp"

#include "core/elementary.hpp"
#include "core/errors.hpp"
#include "methods/limits.hpp"

#include <cmath>
#include <stdexcept>
#include <string_view>

namespace grand::python {
namespace {

using detail::is_finite;
using edge = const edge_case&;

constexpr double tiniest = detail::least_subnormal<double>;
constexpr double largest = detail::largest<double>;
constexpr double no_number = std::numeric_limits<double>::quiet_NaN();

constexpr parameter_kind location{allowed_signs::any, tiniest, 0x1p900};
constexpr parameter_kind scale{allowed_signs::not_negative, 0x1p-900, 0x1p900};
constexpr parameter_kind shape{allowed_signs::positive, tiniest, largest};
constexpr parameter_kind shape_or_zero{allowed_signs::not_negative, tiniest, largest};
constexpr parameter_kind log_of_scale{allowed_signs::any, tiniest, 708};
constexpr parameter_kind chance_of_end{allowed_signs::positive, 1e-17, 1};
constexpr parameter_kind whole{allowed_signs::any, 1, 0x1p63 - 1024, true};
constexpr parameter_kind balls{allowed_signs::any, 1, 1e9 - 1, true};

double by_library(edge e) { return e.draw(e.v); }
double placed(edge e) { return e.v[0] + e.v[1] * e.draw({0, 1}); }
double scaled(edge e) { return e.v[0] * e.draw({1}); }

// An infinite shape gives what NumPy's arithmetic makes of it.
double undefined(edge /*e*/) { return no_number; }
double zero(edge /*e*/) { return 0; }
double one(edge /*e*/) { return 1; }
double sum(edge e) { return e.v[0] + e.v[1]; }
double first(edge e) { return e.v[0]; }
double beta_at(edge e) { return e.v[0] / (e.v[0] + e.v[1]); }
double noncentral_f_at(edge e) { return is_finite(e.v[0]) && is_finite(e.v[1]) ? e.v[2] : no_number; }
double wald_at(edge e) { return is_finite(e.v[0]) ? e.v[0] : no_number; }
double zipf_at(edge e) { return e.v[0] > 1 ? 1 : e.draw(e.v); }

double gamma_at(edge e) { return e.v[1] * (is_finite(e.v[0]) ? e.draw({e.v[0], 1}) : e.v[0]); }
double lognormal_at(edge e) { return detail::elementary::exp(e.v[0] + e.v[1] * e.gen(normal{})); }
double vonmises_at(edge e) {
  return is_finite(e.v[0]) ? e.draw({e.v[0], std::min(e.v[1], largest)}) : no_number;
}

/// A p below the library's range.
double geometric_at(edge e) { return e.v[0] < 1 ? std::ceil(e.gen(exponential{}) / e.v[0]) : e.draw(e.v); }

double uniform_at(edge e) {
  if (!is_finite(e.v[1] - e.v[0])) throw std::overflow_error("grand: uniform: high - low is not finite");
  return e.draw(e.v);
}

double triangular_at(edge e) {
  const double left = e.v[0];
  const double right = e.v[2];
  if (left > e.v[1] || e.v[1] > right || left == right)
    detail::reject("triangular: it needs left <= mode <= right, and left < right");
  return is_finite(left) && is_finite(right) ? e.draw(e.v) : left + 0 * right;
}

double hypergeometric_at(edge /*e*/) {
  detail::reject(
      "hypergeometric: as in NumPy, ngood and nbad must be from 0 to below 1e9, and nsample at most their "
      "sum");
}

// A law gets a method in grandrng.numpy if it has a row here. cmake/python_laws.cmake reads their names.
constexpr numpy_rule rules[] = {
    {"beta", false, {&shape, &shape}, beta_at},
    {"binomial", true, {&whole}, by_library},
    {"chisquare", false, {&shape}, first},
    {"exponential", true, {&scale}, scaled},
    {"f", true, {&shape, &shape}, undefined},
    {"gamma", false, {&shape_or_zero, &scale}, gamma_at},
    {"geometric", true, {&chance_of_end}, geometric_at},
    {"gumbel", true, {&location, &scale}, placed},
    {"hypergeometric", true, {&balls, &balls, &whole}, hypergeometric_at},
    {"laplace", true, {&location, &scale}, placed},
    {"logistic", true, {&location, &scale}, placed},
    {"lognormal", false, {&log_of_scale, &shape_or_zero}, lognormal_at},
    {"logseries", true, {}, by_library},
    {"negative_binomial", true, {}, by_library},
    {"noncentral_chisquare", true, {&shape, &shape_or_zero}, sum},
    {"noncentral_f", true, {&shape, &shape, &shape_or_zero}, noncentral_f_at},
    {"normal", true, {&location, &scale}, placed},
    {"pareto", true, {&shape}, zero},
    {"poisson", true, {}, by_library},
    {"power", true, {&shape}, one},
    {"rayleigh", true, {&scale}, scaled},
    {"standard_t", false, {&shape}, undefined},
    {"triangular", true, {&location, &location, &location}, triangular_at, {0, 1, 2}},
    {"uniform", true, {&location, &location}, uniform_at, {0, 1}},
    {"vonmises", false, {&location, &shape_or_zero}, vonmises_at},
    {"wald", true, {&shape, &shape}, wald_at},
    {"weibull", false, {&shape_or_zero}, one},
    {"zipf", true, {&shape}, zipf_at, {2}},
};

constexpr numpy_rule as_it_is{"", false, {}, by_library};

}  // namespace

const numpy_rule* numpy_rule_for(const char* method) {
  for (const numpy_rule& rule : rules) {
    if (std::string_view(rule.method) == method) return &rule;
  }
  return &as_it_is;
}

}  // namespace grand::python
