// The graph of a tabulated density between two neighbouring points.
#pragma once

#include <grand/density.hpp>

#include "words/extra_words.hpp"

namespace grand::detail {

inline bool has_log_x(interpolation rule) {
  return rule == interpolation::linear_log || rule == interpolation::log_log;
}
inline bool has_log_y(interpolation rule) {
  return rule == interpolation::log_linear || rule == interpolation::log_log;
}
inline bool is_bent(interpolation rule) { return has_log_x(rule) || has_log_y(rule); }

struct knot {
  double x, y;
};

/// The y of the rule at an x between two knots, however far apart they are.
double interpolate(interpolation rule, const knot& left, const knot& right, double x);

/// A straight line over a segment, by its heights at the two ends.
struct line {
  double first, last;

  [[nodiscard]] double at(double s) const { return first * (1 - s) + last * s; }
  [[nodiscard]] double mean() const { return (first + last) / 2; }
};

/// The graph as a height h(s) for s from 0 to 1, with the higher end at height 1. Under every rule it is
/// convex or concave throughout, so it lies between its chord and any tangent.
class segment {
public:
  /// The rule is not `step`, and a y is > 0. On a log axis of x, right.x is at most twice left.x.
  segment(interpolation rule, const knot& left, const knot& right);

  /// The integral of h.
  [[nodiscard]] double mean() const;

  /// A line that lies between 0 and h, and close to h unless that is steep.
  [[nodiscard]] line lower() const;

  /// An s with density proportional to h(s) - taken(s), for a line that lies below lower() by some margin.
  double draw_above(const line& taken, extra_words& extra) const;

  /// The uniform at which draw_above() inverts a steep segment.
  static double uniform_to_invert(extra_words& extra);

private:
  /// Whether h changes so fast that a tangent at the middle would reach 0.
  [[nodiscard]] bool is_steep() const { return rise_ > 1.9 || rise_ < -1.9; }
  [[nodiscard]] double height(double s) const;
  /// The tangent at s, where the height is h.
  [[nodiscard]] line tangent(double s, double h) const;
  /// The tangent halfway along the axis of x, where the height needs no exp or log.
  [[nodiscard]] line middle_tangent() const;
  double draw_by_inversion(extra_words& extra) const;

  interpolation rule_;
  line chord_;
  double growth_ = 0;      // on a log axis of x: right.x / left.x - 1
  double log_growth_ = 0;  // and log(right.x / left.x)
  double rise_ = 0;        // on a log axis of y: log(right.y / left.y)
};

}  // namespace grand::detail
