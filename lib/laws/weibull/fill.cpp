// The fill of each<weibull>.
#include "laws/by_exp/fill.hpp"
#include "laws/weibull/definition.hpp"

namespace grand::detail {

template <>
const law_type& each_type<weibull>() noexcept {
  return each_type_with<weibull, draw_by_exp<weibull, exponential_table, &exp_kernels::weibull>>();
}

}  // namespace grand::detail
