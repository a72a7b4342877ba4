#include "laws/tabulated/data_points.hpp"

#include "core/double_double.hpp"
#include "core/elementary.hpp"
#include "core/large_arrays.hpp"

#include <algorithm>
#include <limits>
#include <queue>
#include <utility>

namespace grand::detail {
namespace {

/// A segment, with its mass above the lower line.
struct bend {
  double mass;
  knot left, right;

  /// No two are equal, so that every standard library takes them in the same order.
  bool operator<(const bend& other) const {
    return mass != other.mass ? mass < other.mass : left.x < other.left.x;
  }
};

/// Enough to keep rough data to about one mark in a thousand. It fills a power of two of columns.
std::size_t most_segments(std::size_t given) {
  if (given >= direct_limit / 2) return given + direct_limit / 2;
  std::size_t room = 2048;
  while (room < 4 * given && room < direct_limit / 2) room *= 2;
  return room - 1;
}

}  // namespace

double sum_of(const std::vector<double>& terms) {
  double sum = 0;
  double lost = 0;
  for (const double term : terms) {
    const double_double next = exact_sum(sum, term);
    sum = next.high;
    lost += next.low;
  }
  return sum + lost;
}

data_points::data_points(interpolation rule, bool holds_counts, std::vector<double> x, std::vector<double> y)
    : rule_(rule), holds_counts_(holds_counts), x_(std::move(x)), y_(std::move(y)) {
  x_.push_back(x_.back());

  // New knots among subnormal heights would have few digits.
  const double highest = *std::max_element(y_.begin(), y_.end());
  if (highest < 0x1p-500) {
    y_shift_ = 1000;
    for (double& height : y_) height *= 0x1p1000;
  }
  if (has_log_x(rule_)) insert(octave_knots());

  exponent_ = std::numeric_limits<int>::min();
  for (std::size_t i = 0; i < segments(); ++i) {
    if (is_empty(i)) continue;
    const int of_width = holds_counts_ ? 0 : elementary::exponent_of(x_[i + 1] - x_[i]);
    exponent_ = std::max(exponent_, of_width + elementary::exponent_of(peak(i)));
  }
}

double data_points::box(double width, double height) const {
  if (exponent_ > -900 && exponent_ < 900)
    return width * height *
           double_of(static_cast<std::uint64_t>(elementary::exponent_bias - exponent_) << 52);
  const int of_width = elementary::exponent_of(width);
  return elementary::times_power_of_two(width, -of_width) *
         elementary::times_power_of_two(height, of_width - exponent_);
}

segment_measures data_points::measure() const {
  segment_measures made{array_of_zeros<double>(segments()),
                        array_of_zeros<float>(is_flat() ? 0 : 2 * segments())};
  for (std::size_t i = 0; i < segments(); ++i) {
    if (is_empty(i)) continue;
    made.masses[i] = box(i);
    if (is_flat()) continue;
    const segment between = segment_at(i);
    made.masses[i] *= between.mean();
    const line under = between.lower();
    made.heights[2 * i] = static_cast<float>(under.first);
    made.heights[2 * i + 1] = static_cast<float>(under.last);
  }
  return made;
}

// The doubles span only 2098 octaves, so these are few.
std::vector<knot> data_points::octave_knots() const {
  std::vector<knot> knots;
  for (std::size_t i = 0; i < segments(); ++i) {
    double x = 2 * x_[i];
    while (x < x_[i + 1] && !is_empty(i)) {
      knots.push_back({x, interpolate(rule_, at(i), at(i + 1), x)});
      x *= 2;
    }
  }
  return knots;
}

std::vector<knot> data_points::bend_knots(const std::vector<double>& masses) const {
  const double total = sum_of(masses);
  std::priority_queue<bend> bends;
  double above_lines = 0;
  const auto add = [&](const knot& left, const knot& right) {
    const segment between(rule_, left, right);
    const double mass =
        box(right.x - left.x, std::max(left.y, right.y)) * (between.mean() - between.lower().mean());
    bends.push({mass, left, right});
    above_lines += mass;
  };

  // A large table has room only for those of its segments that stand out.
  const double least = segments() < direct_limit / 2 ? 0 : total * 0x1p-14;
  for (std::size_t i = 0; i < segments(); ++i) {
    if (masses[i] > least) add(at(i), at(i + 1));
  }
  std::vector<knot> knots;
  const std::size_t room = most_segments(segments()) - segments();
  while (!bends.empty() && above_lines > total * 0x1p-11 && knots.size() < room) {
    const bend worst = bends.top();
    bends.pop();
    above_lines -= worst.mass;
    const double x = worst.left.x + (worst.right.x - worst.left.x) / 2;
    if (x == worst.left.x || x == worst.right.x) continue;
    const knot middle{x, interpolate(rule_, worst.left, worst.right, x)};
    if (middle.y == 0) continue;
    knots.push_back(middle);
    add(worst.left, middle);
    add(middle, worst.right);
  }
  return knots;
}

void data_points::insert(std::vector<knot> knots) {
  if (knots.empty()) return;
  std::sort(knots.begin(), knots.end(), [](const knot& a, const knot& b) { return a.x < b.x; });
  std::size_t old = y_.size();
  for (std::vector<double>* axis : {&x_, &y_}) {
    std::vector<double> longer = array_of_zeros<double>(axis->size() + knots.size());
    std::copy(axis->begin(), axis->end(), longer.begin());
    *axis = std::move(longer);
  }
  x_.back() = x_[old - 1];
  for (std::size_t to = y_.size(); !knots.empty();) {
    knot next = knots.back();
    if (x_[old - 1] > next.x) {
      next = at(--old);
    } else {
      knots.pop_back();
    }
    --to;
    x_[to] = next.x;
    y_[to] = next.y;
  }
}

segment_measures data_points::refine() {
  segment_measures given = measure();
  if (!is_bent(rule_)) return given;
  std::vector<knot> knots = bend_knots(given.masses);
  if (knots.empty()) return given;
  given = {};
  insert(std::move(knots));
  return measure();
}

}  // namespace grand::detail
