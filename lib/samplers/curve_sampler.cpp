#include "samplers/curve_sampler.hpp"

namespace grand::detail {

template <class Fit, class Real>
void curve_sampler<Fit, Real>::draw(word_source& from, std::uint64_t offset, void* out, std::size_t n,
                                    std::size_t /*index*/) const {
  // Only an exponential has a bound that its samples can reach, and its curve gives no less than this.
  constexpr Real least = std::numeric_limits<Real>::epsilon() / 4;
  const bool must_clamp = where_.reaches_lo && where_.must_clamp(least, 1);
  const auto settle = [&](void* stretch, std::size_t count, const mark* marks, std::size_t marked) {
    if (must_clamp)
      set_of<Real>(from.kernel()).clamp(static_cast<Real*>(stretch), count, where_.lo, where_.hi);
    if (marked != 0) finish_from_residual<Fit>(where_, marks, marked, static_cast<Real*>(stretch));
  };
  const curve_kernels<Real>& passes = kernels_in(from.kernel());
  const curve_parameters<Real> parameters{where_.location, where_.scale};
  from.apply({where_.moves() ? passes.placed : passes.plain, &parameters, settle}, offset, out, n);
}

template class curve_sampler<normal_fit, double>;
template class curve_sampler<normal_fit, float>;
template class curve_sampler<exponential_fit, double>;
template class curve_sampler<exponential_fit, float>;

}  // namespace grand::detail
