// Each makes up one call, good or bad, and compares what the library does with a naive model. It throws
// std::runtime_error if they differ. The tests run them from seeds, and libFuzzer from its inputs.
#pragma once

#include "properties/choices.hpp"

namespace grand::test {

enum class outcome { filled, refused, not_tried };

/// Views, parts, ids and arrays of parameters with any extents and strides, all in one block of memory.
outcome check_views(choices& in);

/// Histograms, tables of points, mixtures, weights and covariances.
outcome check_tables(choices& in);

/// Parameters for each element, and counts with fixed ones.
outcome check_parameters(choices& in);

/// The Dirichlet, the multinomial and the urn, with any parameters for all vectors or for each.
outcome check_compositions(choices& in);

/// A series of calls on a draws or a keyed_draws, with any parameters. It is refused if any of them is.
outcome check_draws(choices& in);

/// Sobol points and quantiles, with any law, parameters, type and layout.
outcome check_points(choices& in);

}  // namespace grand::test
