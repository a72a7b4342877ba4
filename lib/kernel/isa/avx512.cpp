#include "kernel/isa/avx512.hpp"

#include "kernel/kernel_list.hpp"

namespace grand::detail {

template <>
const kernels& built_for<kernels, isa::avx512>() {
  static constexpr kernels list = list_kernels<avx512>();
  return list;
}

}  // namespace grand::detail
