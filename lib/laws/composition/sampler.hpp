// The fills of a composition, whose parameters are those of each().
#pragma once

#include "laws/composition/method.hpp"
#include "samplers/sampler.hpp"

namespace grand::detail {

/// The `prepare` of a law_type.
void prepare_composition(const composition_method& method, const each_arguments& given,
                         const sampler_request& request, function_ref<void(const sampler&)> use);

/// The entries among the arguments. Throws std::invalid_argument unless they are an array.
const array_ref& entries_among(const composition_method& method, const each_arguments& given);

}  // namespace grand::detail
