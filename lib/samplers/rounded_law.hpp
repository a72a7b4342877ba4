// rounded(law): floats that are a law's doubles, rounded and kept within its support.
#pragma once

#include "methods/definition.hpp"
#include "samplers/sampler.hpp"

namespace grand::detail {

/// rounded_within() for n samples.
void round_within(const double* x, std::size_t n, const extremes& support, const sampler_request& request,
                  float* out);

/// The request for the doubles behind one for floats.
inline sampler_request for_doubles(sampler_request request) {
  request.type = element::f64;
  request.rounds = false;
  return request;
}

}  // namespace grand::detail
