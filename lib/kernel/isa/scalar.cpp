#include "kernel/isa/scalar.hpp"

#include "kernel/kernel_list.hpp"

namespace grand::detail {

template <>
const kernels& built_for<kernels, isa::scalar>() {
  static constexpr kernels list = list_kernels<scalar>();
  return list;
}

}  // namespace grand::detail
