#include "kernel/isa/sse2.hpp"

#include "classic/wallace_pass.hpp"

namespace grand::detail {

template <>
const wallace_kernels& built_for<wallace_kernels, isa::sse2>() {
  static constexpr wallace_kernels list = list_wallace_kernels<sse2>();
  return list;
}

}  // namespace grand::detail
