#include "laws/poisson/kernels.hpp"

#include "laws/poisson/vector_rules.hpp"

namespace grand::detail {
namespace {

/// A plain loop, which the compiler turns into vectors. So it has no branches: each choice is a product with
/// 0 or 1.
template <bool Binomial>
void float_laws_of(const double* trials, const double* given, std::size_t n, each_count_parameters& out) {
  auto& laws = out.laws;
  for (std::size_t i = 0; i < n; ++i) {
    const double mirrored = Binomial && given[i] > 0.5 ? 1 : 0;
    const double p = Binomial ? __builtin_fabs(mirrored - given[i]) : 0;
    const double mean = Binomial ? trials[i] * p : given[i];
    const double from = Binomial ? trials[i] * mirrored : 0;
    const double fits = mean + from * (1.0 / 64) < greatest_mean_in_floats ? 1 : 0;
    const auto variance = static_cast<float>(mean * (1 - p) * fits + (1 - fits) * double{beyond_floats});
    const std::int32_t expanded = variance >= static_cast<float>(least_expanded_variance) ? -1 : 0;
    const std::int32_t whole = static_cast<std::int32_t>(mean * fits) & expanded;
    const double sign = 1 - 2 * mirrored;
    laws.variance[i] = variance;
    laws.fraction[i] = static_cast<float>(mean * fits - whole);
    laws.origin[i] = Binomial ? static_cast<std::int32_t>(from * fits + sign * whole) : whole;
    if constexpr (Binomial) laws.p[i] = static_cast<float>(p * sign);
  }
}

void float_laws(const double* trials, const double* p, std::size_t n, each_count_parameters& out) {
  trials == nullptr ? float_laws_of<false>(trials, p, n, out) : float_laws_of<true>(trials, p, n, out);
}

}  // namespace

template <>
const inversion_kernels& built_for<inversion_kernels, this_isa_id>() {
  using on = this_isa;
  static constexpr inversion_kernels list{long_rule<on, cdf_step_rule>(), long_rule<on, expansion_rule>(),
                                          long_rule<on, each_count_rule<false>>(),
                                          long_rule<on, each_count_rule<true>>(), float_laws};
  return list;
}

}  // namespace grand::detail
