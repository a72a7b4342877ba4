#include "kernel/isa/neon.hpp"

#include "classic/wallace_pass.hpp"

namespace grand::detail {

template <>
const wallace_kernels& built_for<wallace_kernels, isa::neon>() {
  static constexpr wallace_kernels list = list_wallace_kernels<neon>();
  return list;
}

}  // namespace grand::detail
