#include "kernel/isa/avx2.hpp"

#include "kernel/kernel_list.hpp"

namespace grand::detail {

template <>
const kernels& built_for<kernels, isa::avx2>() {
  static constexpr kernels list = list_kernels<avx2>();
  return list;
}

}  // namespace grand::detail
