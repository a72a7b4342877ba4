// Single keyed draws.
#include <grand/keyed.hpp>

#include "kernel/isa/dispatch.hpp"
#include "laws/definitions.hpp"
#include "samplers/curve_sampler.hpp"
#include "samplers/sampler.hpp"
#include "sources/single_source.hpp"

#include <atomic>

namespace grand::detail {
namespace {

std::array<double, 2> values_of(const normal& law) { return {law.mean(), law.stddev()}; }
std::array<double, 1> values_of(const exponential& law) { return {law.rate()}; }
std::array<double, 2> values_of(const uniform& law) { return {law.lo(), law.hi()}; }

template <class Real, class Law>
[[gnu::noinline]] Real draw_at_place(std::uint64_t low, std::uint64_t high, std::uint64_t key,
                                     std::size_t index, const void* law) {
  const word_place at{low, high, key, index};
  const auto extra = [&] { return extra_at(at); };
  const single_source::given words{word_at<word_of<Real>>(at), extra};
  single_source from(words);
  Real x = 0;
  erased(*static_cast<const Law*>(law)).type->draw_one(law, from, element_of_real<Real>, &x);
  return x;
}

/// Null until the first draw. Unlike the guard of a static variable, that costs later draws no saved
/// registers.
template <class Real, class Law>
std::atomic<typename keyed_curve_kernel<Real>::draw> found_kernel{nullptr};

template <class Real, class Law>
[[gnu::noinline, gnu::cold]] Real draw_first(std::uint64_t low, std::uint64_t high, std::uint64_t key,
                                             std::size_t index, const Law& law) {
  using fit = std::conditional_t<std::is_same_v<Law, normal>, normal_fit, exponential_fit>;
  found_kernel<Real, Law>.store(curve_sampler<fit, Real>::kernels_in(kernels_of(0)).of_key,
                                std::memory_order_relaxed);
  return draw_at_place<Real, Law>(low, high, key, index, &law);
}

}  // namespace

void draw_keyed(const keyed_root& root, std::uint64_t step, const keyed_owner& owner, std::uint64_t component,
                law_ref law, element type, void* out) {
  const single_source::key at{step_of(root, step), owner, component};
  single_source from(at);
  law.type->draw_one(law.law, from, type, out);
}

// For ordinary parameters, this spares a draw the detour through a law_type.
template <class Real, class Law>
[[gnu::flatten]] Real keyed_curve<Real, Law>::draw(std::uint64_t low, std::uint64_t high, std::uint64_t key,
                                                   std::size_t index, const Law& law) {
  const std::array v = values_of(law);
  if (!GRAND_LIKELY((is_plain_draw<Law, Real>(v.data(), element_of_real<Real>))))
    return draw_at_place<Real, Law>(low, high, key, index, &law);
  if constexpr (std::is_same_v<Law, uniform>) {
    const lane_words words{word_at<word_of<Real>>({low, high, key, index}),
                           {0, 0}};  // it takes no extra words
    return any_sample<Law, Real>(v.data(), words, false);
  } else {
    const auto kernel = found_kernel<Real, Law>.load(std::memory_order_relaxed);
    if (kernel == nullptr) return draw_first<Real>(low, high, key, index, law);
    const typed_placement<Real> where = definition<Law>::template placement<Real>(v.data(), false);
    return kernel(low, high, key, index, &law, draw_at_place<Real, Law>, where.location, where.scale);
  }
}

template struct keyed_curve<double, normal>;
template struct keyed_curve<float, normal>;
template struct keyed_curve<double, exponential>;
template struct keyed_curve<float, exponential>;
template struct keyed_curve<double, uniform>;
template struct keyed_curve<float, uniform>;

}  // namespace grand::detail
