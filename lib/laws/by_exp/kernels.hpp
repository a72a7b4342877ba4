// The vector passes of each() for the lognormal, the Weibull and Student's t, whose samples come from the exp
// of one standard sample.
#pragma once

#include "kernel/isa/built.hpp"

#include <cstddef>
#include <cstdint>

namespace grand::detail {

/// Replaces n standard samples by the law's, before they are held within its support. `v` has a row for each
/// parameter, and `second` has word 1 of each lane if the law takes that. A NaN marks a lane, and stays one.
using exp_pass = void (*)(double* x, std::size_t n, const double* const* v, const std::uint64_t* second);

struct exp_kernels {
  exp_pass lognormal, weibull, student_t;
};

}  // namespace grand::detail
