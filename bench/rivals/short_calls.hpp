// Calls of a few samples each, whose parameters change from one call to the next.
#pragma once

#include "rivals/rivals.hpp"

#include <array>
#include <cstddef>

namespace grand::bench {

struct parameters {
  double mean;
  double spread;  // the normal's stddev, or the exponential's rate
};

/// One timed call goes through all of these, so that the harness's own cost is lost among them.
using parameter_list = std::array<parameters, 256>;

/// For each of `list`, writes `length` samples to the start of job.out. The list must outlive the result.
runner boost_short_calls(const request& job, std::size_t length, const parameter_list& list);

}  // namespace grand::bench
