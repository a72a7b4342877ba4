#include "kernel/isa/scalar.hpp"

#include "classic/wallace_pass.hpp"

namespace grand::detail {

template <>
const wallace_kernels& built_for<wallace_kernels, isa::scalar>() {
  static constexpr wallace_kernels list = list_wallace_kernels<scalar>();
  return list;
}

}  // namespace grand::detail
