// What the normal, the exponential, the uniform and densities share: the generator has members of its own for
// them, on plain arrays. Each specialises real_law<Law> with
//
//   prepare<Real>(law, request, use)   throws if Real cannot hold the samples, or calls use(its sampler)
//   is_ordinary<Real>(law)             whether no step on the way to a sample can underflow or overflow
//
// Besides draw(), such a sampler has from_word(word, extra), for short fills. It calls extra() for the extra
// words, once, and only if the lane is marked.
#pragma once

#include <grand/basic_distributions.hpp>

#include "core/fp_environment.hpp"
#include "methods/placement.hpp"
#include "samplers/sampler.hpp"

#include <limits>
#include <string>

namespace grand::detail {

template <class Law>
struct real_law;

template <class Real>
inline constexpr const char* type_name = std::is_same_v<Real, double> ? "double" : "float";

inline const char* real_name(element type) {
  return type == element::f64 ? type_name<double> : type_name<float>;
}

/// Throws std::invalid_argument: "<what> is out of range for <type> samples".
[[noreturn]] void reject_range(const std::string& what, const char* type);

template <class Real, class Law, class Act>
[[gnu::always_inline]] inline void in_safe_environment(const Law& law, const Act& act) {
  in_default_environment_unless(real_law<Law>::template is_ordinary<Real>(law), act);
}

/// Calls use(the law's sampler) where its arithmetic is that of the default environment.
template <class Real, class Law, class Use>
[[gnu::always_inline]] inline void with_real_sampler(const Law& law, int format, const Use& use) {
  in_safe_environment<Real>(law, [&](bool caller_flushes) {
    real_law<Law>::template prepare<Real>(law, {element_of_real<Real>, format, caller_flushes}, use);
  });
}

/// Calls visit(a value of that type).
template <class Visit>
void with_real_type(element type, const Visit& visit) {
  if (type == element::f64) {
    visit(0.0);
  } else if (type == element::f32) {
    visit(0.0F);
  } else {
    reject_element_type("a continuous law", "float or double");
  }
}

template <class Law>
void prepare_reals(const void* law, const sampler_request& request, function_ref<void(const sampler&)> use) {
  with_real_type(request.type, [&](auto real) {
    real_law<Law>::template prepare<decltype(real)>(*static_cast<const Law*>(law), request, use);
  });
}

}  // namespace grand::detail
