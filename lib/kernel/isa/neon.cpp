#include "kernel/isa/neon.hpp"

#include "kernel/kernel_list.hpp"

namespace grand::detail {

template <>
const kernels& built_for<kernels, isa::neon>() {
  static constexpr kernels list = list_kernels<neon>();
  return list;
}

}  // namespace grand::detail
