#include "laws/tabulated/segment.hpp"

#include "laws/tabulated/inversion.hpp"

#include <algorithm>

namespace grand::detail {
namespace {

/// log(a / b), to full precision both near 1 and beyond the range of double.
double log_ratio(double a, double b) {
  const double ratio = a / b;
  if (__builtin_fabs(ratio - 1) < 0x1p-4) return log_of_one_plus((a - b) / b);
  return ratio > 0x1p-1000 && ratio < 0x1p1000 ? elementary::log(ratio)
                                               : elementary::log(a) - elementary::log(b);
}

/// The mean of exp(-k s) for s from 0 to 1.
double mean_of_decay(double k) { return k == 0 ? 1 : -elementary::expm1(-k) / k; }

/// A line's density is a mixture of a rising triangle and a falling one.
double draw_under(const line& top, extra_words& extra) {
  const bool rises = extra.uniform() * (top.first + top.last) < top.last;
  const double s = __builtin_sqrt(extra.uniform());
  return rises ? s : 1 - s;
}

}  // namespace

double interpolate(interpolation rule, const knot& left, const knot& right, double x) {
  const double along =
      has_log_x(rule) ? log_ratio(x, left.x) / log_ratio(right.x, left.x) : (x - left.x) / (right.x - left.x);
  double y = line{left.y, right.y}.at(along);
  if (has_log_y(rule)) {
    const int exponent = elementary::exponent_of(left.y);
    y = elementary::times_power_of_two(left.y, -exponent) *
        elementary::scaled_exp(log_ratio(right.y, left.y) * along, exponent);
  }
  return std::clamp(y, std::min(left.y, right.y), std::max(left.y, right.y));
}

segment::segment(interpolation rule, const knot& left, const knot& right)
    : rule_(rule), chord_{left.y / std::max(left.y, right.y), right.y / std::max(left.y, right.y)} {
  if (has_log_x(rule)) {
    growth_ = (right.x - left.x) / left.x;
    log_growth_ = log_of_one_plus(growth_);
  }
  if (has_log_y(rule)) rise_ = log_ratio(right.y, left.y);
}

double segment::mean() const {
  if (has_log_y(rule_)) {
    // As a density of log x, a power law is an exponential too.
    const double k = rise_ + log_growth_;
    const double peak = std::max(chord_.first, chord_.last * (1 + growth_));
    return peak * mean_of_decay(__builtin_fabs(k)) * (has_log_x(rule_) ? log_growth_ / growth_ : 1);
  }
  if (!has_log_x(rule_)) return chord_.mean();
  return chord_.at(1 - growth_ * elementary::log1p_remainder(growth_) / log_growth_);
}

double segment::height(double s) const {
  const double along = has_log_x(rule_) ? log_of_one_plus(growth_ * s) / log_growth_ : s;
  return has_log_y(rule_) ? elementary::exp(rise_ * along - std::max(rise_, 0.0)) : chord_.at(along);
}

line segment::tangent(double s, double h) const {
  const double pace = has_log_x(rule_) ? growth_ / ((1 + growth_ * s) * log_growth_) : 1;
  const double slope = pace * (has_log_y(rule_) ? rise_ * h : chord_.last - chord_.first);
  return {h - slope * s, h + slope * (1 - s)};
}

line segment::middle_tangent() const {
  return tangent(1 / (1 + __builtin_sqrt(1 + growth_)),
                 has_log_y(rule_) ? __builtin_sqrt(chord_.first * chord_.last) : chord_.mean());
}

line segment::lower() const {
  if (!is_bent(rule_)) return chord_;
  if (is_steep()) return {0, 0};
  line touching = middle_tangent();
  if (touching.last < 0) touching = tangent(1, chord_.last);
  return {std::clamp(touching.first, 0.0, chord_.first), std::clamp(touching.last, 0.0, chord_.last)};
}

double segment::uniform_to_invert(extra_words& extra) {
  // A second word follows the tail beyond 2^-53.
  const double coarse = extra.uniform();
  return coarse + (extra.uniform() + 0x1p-54) * 0x1p-53;
}

double segment::draw_by_inversion(extra_words& extra) const {
  const double along = share_along<any_range>(rise_ + log_growth_, uniform_to_invert(extra));
  return std::clamp(has_log_x(rule_) ? share_of_x<any_range>(along, growth_, log_growth_) : along, 0.0, 1.0);
}

// Between the chord and the tangent, about a third of the points or more lie on either side of the graph.
double segment::draw_above(const line& taken, extra_words& extra) const {
  if (is_steep()) return draw_by_inversion(extra);
  const line touching = is_bent(rule_) ? middle_tangent() : chord_;
  const line room{std::max(chord_.first, touching.first) - taken.first,
                  std::max(chord_.last, touching.last) - taken.last};
  for (;;) {
    const double s = draw_under(room, extra);
    if (!is_bent(rule_) || extra.uniform() * room.at(s) <= height(s) - taken.at(s)) return s;
  }
}

}  // namespace grand::detail
