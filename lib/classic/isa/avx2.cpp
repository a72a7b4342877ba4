#include "kernel/isa/avx2.hpp"

#include "classic/wallace_pass.hpp"

namespace grand::detail {

template <>
const wallace_kernels& built_for<wallace_kernels, isa::avx2>() {
  static constexpr wallace_kernels list = list_wallace_kernels<avx2>();
  return list;
}

}  // namespace grand::detail
