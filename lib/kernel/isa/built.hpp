// The instruction sets of this build. A table of kernels is compiled once for each.
#pragma once

#include <grand/isa.hpp>

namespace grand::detail {

/// Defined in that instruction set's object, so it may be called only where that can run.
template <class Kernels, isa Which>
const Kernels& built_for();

template <class Kernels>
const Kernels& built_for(isa which) {
  switch (which) {
#if defined(__x86_64__)
    case isa::sse2:
      return built_for<Kernels, isa::sse2>();
    case isa::avx2:
      return built_for<Kernels, isa::avx2>();
    case isa::avx512:
      return built_for<Kernels, isa::avx512>();
#elif defined(__AARCH64EL__)
    case isa::neon:
      return built_for<Kernels, isa::neon>();
#endif
    default:
      return built_for<Kernels, isa::scalar>();
  }
}

}  // namespace grand::detail
