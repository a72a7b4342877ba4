#include "kernel/isa/sse2.hpp"

#include "kernel/kernel_list.hpp"

namespace grand::detail {

template <>
const kernels& built_for<kernels, isa::sse2>() {
  static constexpr kernels list = list_kernels<sse2>();
  return list;
}

}  // namespace grand::detail
