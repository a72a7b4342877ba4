#include "methods/standard_samples.hpp"

#include "kernel/isa/dispatch.hpp"
#include "samplers/curve_sampler.hpp"

#include <atomic>

namespace grand::detail {
namespace {

/// The first call finds the kernel. Unlike the guard of a static variable, this leaves later calls a mere
/// jump.
template <class Fit, class Real>
struct curve_kernel {
  static curve_sample<Real> find(word_of<Real> word) noexcept {
    const auto kernel = curve_sampler<Fit, Real>::kernels_in(kernels_of(0)).of_word;
    found.store(kernel, std::memory_order_relaxed);
    return kernel(word);
  }

  static inline std::atomic<decltype(curve_kernels<Real>::of_word)> found{find};
};

}  // namespace

template <class Fit, class Real>
curve_sample<Real> library_samples<Fit, Real>::of_curve(word_of<Real> word) noexcept {
  return curve_kernel<Fit, Real>::found.load(std::memory_order_relaxed)(word);
}

template <class Fit, class Real>
double library_samples<Fit, Real>::of_residual(std::uint64_t extra) noexcept {
  return residual_sample<Fit>(std::is_same_v<Fit, normal_fit> ? normal_residual : exponential_residual,
                              {extra, 0});
}

template <class Fit, class Real>
double library_samples<Fit, Real>::of_table(word_of<Real> word, std::uint64_t extra) noexcept {
  return built_in_table_sample<Fit, Real>(std::is_same_v<Fit, normal_fit> ? normal_table : exponential_table,
                                          word, {extra, 0});
}

template struct library_samples<normal_fit, double>;
template struct library_samples<normal_fit, float>;
template struct library_samples<exponential_fit, double>;
template struct library_samples<exponential_fit, float>;

}  // namespace grand::detail
