// each<lomax>, for the Python module. Its errors have NumPy's names.
#pragma once

#include "samplers/each_sampler.hpp"

namespace grand::detail {

struct lomax;

template <>
inline constexpr each_form form_of<lomax>{"pareto", 1, {"a"}};

template <>
const law_type& each_type<lomax>() noexcept;

}  // namespace grand::detail
