// The fill of each<student_t>.
#include "laws/by_exp/fill.hpp"
#include "laws/student_t/definition.hpp"

namespace grand::detail {

template <>
const law_type& each_type<student_t>() noexcept {
  return each_type_with<student_t,
                        draw_by_exp<student_t, exponential_table, &exp_kernels::student_t, true>>();
}

}  // namespace grand::detail
