#include "quantile/plans.hpp"

#include "core/errors.hpp"
#include "laws/density/density_factory.hpp"
#include "samplers/count_output.hpp"
#include "samplers/each_sampler.hpp"

#include <string>

namespace grand::detail {

void reject_no_quantile(std::string_view law) {
  reject("the quantile of " + std::string(law) +
         " has no closed form, so neither quantile nor sobol takes it");
}

quantile_plan plan_of(each_kind kind, const std::array<double, 4>& v, const quantile_kernels& kernels) {
  const auto on_line = [&](quantile_formula formula) {
    return quantile_plan{formula, v[0], v[1],
                         v[1] == 0 ? extremes{v[0], v[0]} : extremes{-infinity, infinity}};
  };
  const auto above_zero = [](quantile_formula formula, double scale) {
    return quantile_plan{formula, 0, scale, {0, infinity}, true};
  };
  if (kind == lomax_kind) return above_zero(kernels.lomax, 1);
  switch (kind) {
    case each_kind::normal:
      return on_line(kernels.normal);
    case each_kind::exponential:
      return above_zero(kernels.exponential, 1 / v[0]);
    case each_kind::uniform:
      return {nullptr, v[0], v[1] - v[0], {v[0], v[1]}, false, true};
    case each_kind::lognormal:
      return above_zero(kernels.lognormal, 1);
    case each_kind::laplace:
      return on_line(kernels.laplace);
    case each_kind::cauchy:
      return on_line(kernels.cauchy);
    case each_kind::weibull:
      return above_zero(kernels.weibull, 1);
    case each_kind::rayleigh:
      return above_zero(kernels.rayleigh, v[0]);
    case each_kind::gumbel:
      return on_line(kernels.gumbel);
    case each_kind::logistic:
      return on_line(kernels.logistic);
    case each_kind::pareto:
      return {kernels.pareto, 0, 1, {v[1], infinity}};
    case each_kind::power:
      return {kernels.power, 0, 1, {0, 1}, true, true};
    case each_kind::triangular:
      return {kernels.triangular, 0, 1, {v[0], v[2]}};
    case each_kind::henyey_greenstein:
      return {kernels.henyey_greenstein, 0, 1, {v[0] == 1 ? 1.0 : -1.0, v[0] == -1 ? -1.0 : 1.0}};
    case each_kind::geometric:
      return {kernels.hazard, 0, 1, {}};
    case each_kind::bernoulli:
    case each_kind::uniform_int:
      return {nullptr, 0, 1, {}};
    default:
      const each_method* const method = erased_each(kind, {}).type->each;
      reject_no_quantile(method != nullptr ? method->form.law : "this law");
  }
}

quantile_law quantile_law_of(each_kind kind, const density& law) {
  const std::optional<std::array<double, 2>> kept = parameters_of(law);
  if (!kept && (kind == each_kind::lognormal || kind == each_kind::weibull))
    reject(
        "quantile: this law has lost its parameters, as it does when another density is assigned to its "
        "base");
  const placement& where = density_access::placement_of(law);
  const std::array<double, 2> v = kept.value_or(std::array<double, 2>{where.location, where.scale});
  if (kind == each_kind::rayleigh) return quantile_law_from<rayleigh>(v[1]);
  return {kind, arguments_holding(v[0], v[1])};
}

quantile_law quantile_law_of(const uniform_int& law) noexcept {
  return {each_kind::uniform_int,
          {2, {integer_argument(count_access::lo_of(law)), integer_argument(count_access::hi_of(law))}}};
}

}  // namespace grand::detail
