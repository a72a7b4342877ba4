// The real_law of the normal and the exponential, which place a standard sample of the stream's format.
#pragma once

#include "methods/definition.hpp"
#include "samplers/curve_sampler.hpp"
#include "samplers/real_law.hpp"
#include "samplers/table_sampler.hpp"

namespace grand::detail {

/// Each throws std::invalid_argument unless the type holds every sample.
void check_fits(const normal& law, element type);
void check_fits(const exponential& law, element type);

template <class Law, class Fit, auto... Getters>
struct standard_law {
  template <class Real>
  static bool is_ordinary(const Law& law) {
    const double v[] = {(law.*Getters)()...};
    return definition<Law>::template is_ordinary<Real>(v);
  }

  template <class Real>
  static typed_placement<Real> placement_in(const Law& law, bool caller_flushes) {
    if (!GRAND_LIKELY(is_ordinary<Real>(law))) check_fits(law, element_of_real<Real>);
    const double v[] = {(law.*Getters)()...};
    return definition<Law>::template placement<Real>(v, caller_flushes);
  }

  template <class Real, class Use>
  static void prepare_placed(const typed_placement<Real>& where, int format, const Use& use) {
    if (format == 1) {
      use(table_sampler<Real>(std::is_same_v<Fit, normal_fit> ? normal_table : exponential_table, where));
    } else {
      use(curve_sampler<Fit, Real>(where));
    }
  }

  template <class Real, class Use>
  static void prepare(const Law& law, const sampler_request& request, const Use& use) {
    prepare_placed(placement_in<Real>(law, request.caller_flushes), request.format, use);
  }
};

}  // namespace grand::detail
