// The potentials of the named distributions, in a variable y that location and scale do not affect.
//
// A "centred" family serves large shapes: y counts widths from the middle, and G is written without
// cancellation, so a shape of 1e300 is as accurate as one of 100.
//
// For the most extreme shapes y spans more than the doubles do. Those families take a coarse part of the
// scale as a parameter, so that the atoms at the ends of the table fall at the ends of the samples' range.
#pragma once

#include "laws/table_memo.hpp"

namespace grand::detail::shapes {

/// {slope, curvature, lo, hi}: G = slope y + curvature y^2 / 2.
potential normal_window(const shape_parameters& p);

/// {shape, log2 of the coarse scale}.
potential gamma(const shape_parameters& p);
/// {shape - 1}: y = (x - mode) / sqrt(mode).
potential centred_gamma(const shape_parameters& p);

/// {a, b}.
potential beta(const shape_parameters& p);
/// {a, b}: y = x - 1, for mass so close to 1 that x would not resolve it.
potential beta_below_one(const shape_parameters& p);
/// {a - 1, b - 1, mode, 1 - mode}: y = (x - mode) / (mode sqrt((1 - mode) / (a - 1))).
potential centred_beta(const shape_parameters& p);

/// {degrees}.
potential student_t(const shape_parameters& p);

/// {s, log of the coarse scale}.
potential lognormal(const shape_parameters& p);
/// {s}: y = (x - 1) / s.
potential centred_lognormal(const shape_parameters& p);

/// {shape, log2 of the coarse scale}.
potential weibull(const shape_parameters& p);
/// {shape}: y = (x - 1) shape.
potential centred_weibull(const shape_parameters& p);

/// {sqrt(kappa), stretch}: y = stretch x.
potential von_mises(const shape_parameters& p);

/// {theta}: y = u / max(theta, sqrt(theta)).
potential maxwell_juttner(const shape_parameters& p);

/// The length of a standard normal vector.
potential chi(double dimensions);

potential laplace();

}  // namespace grand::detail::shapes
