#include "laws/poisson/kernels.hpp"

#include "laws/poisson/vector_rules.hpp"

namespace grand::detail {
namespace {

/// The least variance whose float is least_expanded_variance.
constexpr double least_rounded_up = least_expanded_variance - 0x1p-21;

/// This is added to a mean and a p, far within the error of a sum, so that the terms never become subnormal
/// and slow.
constexpr float least_in_sums = 0x1p-26F;

/// A plain loop, which the compiler turns into vectors. So it has no branches: each choice is a selection,
/// or a product with 0 or 1. From a mean of 2^50 the pass marks every lane, so the origin may be wrong there.
template <bool Binomial>
bool float_laws_of(const double* trials, const double* given, std::size_t n, each_count_parameters& out) {
  constexpr double shift = 0x1p52;  // from here to 2^53, a double's low bits are those of its integer
  auto& laws = out.laws;
  auto all_origins = bits_as<std::uint64_t>(shift);
  for (std::size_t i = 0; i < n; ++i) {
    const double mirrored = Binomial && given[i] > 0.5 ? 1 : 0;
    const double p = Binomial ? __builtin_fabs(mirrored - given[i]) : 0;
    const double mean = Binomial ? trials[i] * p : given[i];
    const double variance = mean * (1 - p);
    const double shifted = mean * (variance >= least_rounded_up ? 1 : 0) + shift;
    const double whole = shifted - shift;
    const double sign = 1 - 2 * mirrored;
    const double origin = Binomial ? trials[i] * mirrored + sign * whole : whole;
    laws.variance[i] = static_cast<float>(variance) + least_in_sums;
    laws.fraction[i] = static_cast<float>(mean - whole) + (Binomial ? least_in_sums : 0);
    const double shifted_origin = Binomial ? origin + shift : shifted;
    laws.origin[i] = static_cast<std::int32_t>(
        bits_as<std::uint64_t>(Binomial && origin >= shift ? origin : shifted_origin));
    all_origins |= bits_as<std::uint64_t>(shifted_origin);
    if constexpr (Binomial) laws.p[i] = static_cast<float>((p + double{least_in_sums}) * sign);
  }
  return (all_origins ^ bits_as<std::uint64_t>(shift)) >> 30 == 0;
}

bool float_laws(const double* trials, const double* p, std::size_t n, each_count_parameters& out) {
  return trials == nullptr ? float_laws_of<false>(trials, p, n, out) : float_laws_of<true>(trials, p, n, out);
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
