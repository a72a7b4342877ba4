// A stretch of a density that one polynomial describes, or an atom.
#pragma once

#include "builder/potential.hpp"
#include "builder/series.hpp"
#include "core/elementary.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

namespace grand::detail {

/// A mass factor * width * exp(-g). It is kept in parts, because the product may be out of range.
struct weight {
  double factor, width, g;
};

inline double log_of(const weight& mass) {
  return elementary::log(mass.factor) + elementary::log(mass.width) - mass.g;
}

/// Bounds on G are wider than the values seen by at least this. It costs one marked lane in 500,000.
inline constexpr double least_margin = 0x1p-20;

struct panel {
  probe left, right;  // equal for an atom
  weight mass;
  double error = 0;              // of the mass, relative to it
  double margin = least_margin;  // how far G may stray from its range over left, right and the turns
  std::vector<probe> turns{};    // where G turns inside the panel, in order
  series polynomial{};           // exp(mass.g - G), with the panel mapped to [-1, 1]
  bool fitted = false;  // otherwise the panel is too narrow for a fit, and the polynomial is constant
  bool apart = false;   // an atom for mass out of the doubles' reach, which G does not describe
};

/// The x that s in [-1, 1] stands for, measured from the nearer end so that both ends are exact.
inline double x_between(double left, double right, double s) {
  return s < 0 ? left + (right - left) * ((1 + s) / 2) : right - (right - left) * ((1 - s) / 2);
}

/// The inverse of x_between.
inline double s_between(double left, double right, double x) {
  return ((x - left) - (right - x)) / (right - left);
}

/// How far the density at a probe inside a fitted panel is from the fit, as a share of the panel's highest.
inline double misfit_of(const panel& in, const probe& at) {
  if (!is_finite(at.g)) return infinity;
  return std::abs(elementary::exp(in.mass.g - at.g) - in.polynomial(s_between(in.left.x, in.right.x, at.x)));
}

}  // namespace grand::detail
