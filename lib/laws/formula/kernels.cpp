#include "laws/formula/listed_kernels.hpp"
#include "laws/pareto/lomax.hpp"

namespace grand::detail {

template <>
const formula_kernels<lomax>& built_for<formula_kernels<lomax>, this_isa_id>() {
  static constexpr formula_kernels<lomax> list{pass_of_formula<this_isa, lomax, 1>()};
  return list;
}

}  // namespace grand::detail
