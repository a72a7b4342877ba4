// A loop over a distribution in the style of <random>, compiled as well as a user could have it.
#pragma once

#include "rivals/rivals.hpp"
#include "rivals/xoshiro.hpp"

#include <type_traits>

namespace grand::bench {

/// Inlines all of body(), which lets the engine stay in registers.
template <class Body>
[[gnu::flatten]] void run_inlined(Body& body) {
  body();
}

#if defined(__x86_64__)
/// As with -march=haswell. A flag would also reach the inline functions that other objects share.
template <class Body>
[[gnu::flatten, gnu::target("avx2,fma,bmi2")]] void run_inlined_for_haswell(Body& body) {
  body();
}
#endif

/// The faster of the builds of `body` that this CPU can run.
template <class Body>
runner best_build(Body body, const std::string& label) {
  std::vector<runner> builds = {timed([body]() mutable { run_inlined(body); }, label)};
#if defined(__x86_64__)
  if (vector_kernels_for(isa::avx2) != nullptr && __builtin_cpu_supports("bmi2")) {
    builds.push_back(timed([body]() mutable { run_inlined_for_haswell(body); }, label));
  }
#endif
  return fastest(builds);
}

template <class Distribution, class Engine, class Real>
runner scalar_loop(Real* out, const std::string& label) {
  return best_build(
      [out, saved = Engine{}]() mutable {
        // A large engine is used in place: copying it would cost more than registers save.
        std::conditional_t<sizeof(Engine) <= sizeof(xoshiro), Engine, Engine&> engine = saved;
        Distribution distribution;
        for (std::size_t i = 0; i < call_size; ++i) out[i] = distribution(engine);
        if constexpr (!std::is_reference_v<decltype(engine)>) saved = engine;
      },
      label);
}

template <template <class> class Normal, template <class> class Exponential, class Engine = xoshiro>
rival scalar_rival(const std::string& name, const request& job, const std::string& label) {
  const auto prepare = [job, label](auto* out) {
    using real = std::remove_pointer_t<decltype(out)>;
    return job.distribution == shape::normal ? scalar_loop<Normal<real>, Engine>(out, label)
                                             : scalar_loop<Exponential<real>, Engine>(out, label);
  };
  return {name, isa::scalar, origin::library, [job, prepare] { return std::visit(prepare, job.out); }};
}

}  // namespace grand::bench
