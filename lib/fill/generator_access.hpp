// The library's way into the private parts of a generator and a density.
#pragma once

#include <grand/generator.hpp>

#include "laws/samplers.hpp"

namespace grand::detail {

struct generator_access {
  template <class Real>
  static caches<Real, word_of<Real>>& caches_of(generator& gen) {
    if constexpr (std::is_same_v<Real, double>) {
      return gen.wide_;
    } else {
      return gen.narrow_;
    }
  }

  static const kernels& kernels_of(const generator& gen) { return *gen.kernels_; }
  static const table& table_of(const density& distribution) { return *distribution.table_; }
  static const placement& placement_of(const density& distribution) { return distribution.placement_; }
};

template <class Real>
sampler<Real> sampler_of(const density& distribution) {
  return sampler_of<Real>(generator_access::table_of(distribution),
                          generator_access::placement_of(distribution));
}

}  // namespace grand::detail
