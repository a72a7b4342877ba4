// The law grand::direction.
#pragma once

#include "samplers/sampler.hpp"

namespace grand::detail {

extern const law_type direction_type;

}  // namespace grand::detail
