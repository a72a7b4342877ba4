// The fill of each<lognormal>.
#include "laws/by_exp/fill.hpp"
#include "laws/lognormal/definition.hpp"

namespace grand::detail {

template <>
const law_type& each_type<lognormal>() noexcept {
  return each_type_with<lognormal, draw_by_exp<lognormal, normal_table, &exp_kernels::lognormal>>();
}

}  // namespace grand::detail
