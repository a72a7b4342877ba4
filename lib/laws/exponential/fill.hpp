// The fills of the exponential.
#pragma once

#include "laws/exponential/definition.hpp"
#include "samplers/standard_law.hpp"

namespace grand::detail {

template <>
struct real_law<exponential> : standard_law<exponential, exponential_fit, &exponential::rate> {};

}  // namespace grand::detail
