// The cases of law_cases.hpp, by grand. The job must outlive the result.
#pragma once

#include "rivals/law_cases.hpp"

namespace grand::bench {

/// One fill.
runner grand_law_fill(const law_job& job);

/// One draw for each element, with that element's parameters.
runner grand_law_draws(const law_job& job);

}  // namespace grand::bench
