// What each instruction set provides for quantiles.
#pragma once

#include "kernel/isa/built.hpp"

#include <cstddef>

namespace grand::detail {

/// A formula works on a whole number of batches of this many.
inline constexpr std::size_t quantile_batch = 32;

/// What a formula takes a u of 0 for: the middle of the first of a point's 2^53 cells.
inline constexpr double stand_in_for_zero = 0x1p-54;

/// Replaces each u of [0, 1) by a quantile. `v` holds the law's parameters.
using quantile_formula = void (*)(const double* v, double* u, std::size_t n);

/// A formula's value x becomes location + scale * x, held within [least, most].
struct quantile_placement {
  double location, scale, least, most;
};

struct quantile_kernels {
  quantile_formula normal, exponential, lognormal, laplace, cauchy, weibull, rayleigh, gumbel, logistic,
      pareto, lomax, power, triangular, henyey_greenstein;
  quantile_formula hazard;  // the exponential, with 0 for 0

  void (*place_wide)(const quantile_placement& where, const double* x, std::size_t n, double* out);
  void (*place_narrow)(const quantile_placement& where, const double* x, std::size_t n, float* out);
  /// `normal` and `place_wide` in one pass, for a placement whose bounds are out of reach.
  void (*placed_normal)(const quantile_placement& where, const double* u, std::size_t n, double* out);

  void (*widen)(const float* u, std::size_t n, double* out);
};

}  // namespace grand::detail
