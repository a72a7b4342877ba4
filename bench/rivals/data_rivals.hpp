// The other ways to sample tabulated data and vectors. Each call writes as many whole samples as call_size
// elements hold.
#pragma once

#include "rivals/rivals.hpp"

#include <vector>

namespace grand::bench {

/// <random>'s piecewise constant distribution if there is one y fewer than x, and otherwise its linear one.
runner standard_piecewise(const std::vector<double>& x, const std::vector<double>& y, output out);

/// `factor` is the lower triangle of a Cholesky factor, in a square of d rows. The mean is 0.
runner mkl_multivariate_normal(const std::vector<double>& factor, std::size_t d, output out);

/// GSL has only doubles, so floats are rounded from them.
runner gsl_directions(std::size_t d, output out);

}  // namespace grand::bench
