// Tabulated data, checked and in rising order.
#pragma once

#include "laws/tabulated/segment.hpp"

#include <algorithm>
#include <vector>

namespace grand::detail {

/// The most segments that the data may have.
inline constexpr std::size_t segment_limit = 100'000'000;

/// Up to this many tiles, with the one that marks lanes, a table is taken to fit in the cache.
inline constexpr std::size_t direct_limit = std::size_t{1} << 15;

/// Each segment's mass and, unless the graph is flat, the heights of its lower line at both ends.
struct segment_measures {
  std::vector<double> masses;
  std::vector<float> heights;
};

/// Masses are in a unit of 2^exponent(), in which none overflows.
class data_points {
public:
  /// With `holds_counts` the rule is `step`, and y[i] is segment i's mass and not its height. No x is less
  /// than the one before, no width overflows, and some segment has mass.
  data_points(interpolation rule, bool holds_counts, std::vector<double> x, std::vector<double> y);

  /// Adds knots, which leave the graph as it is, until lines lie under nearly all of its mass or the table
  /// would outgrow the cache.
  segment_measures refine();

  [[nodiscard]] std::size_t segments() const { return x_.size() - 2; }
  [[nodiscard]] interpolation rule() const { return rule_; }
  [[nodiscard]] bool is_flat() const { return rule_ == interpolation::step; }
  [[nodiscard]] bool is_empty(std::size_t i) const { return x_[i] == x_[i + 1] || peak(i) == 0; }

  /// The last point is stored twice, which gives the tile that marks lanes a segment too.
  [[nodiscard]] const std::vector<double>& x() const { return x_; }
  [[nodiscard]] const std::vector<double>& y() const { return y_; }

  /// For a segment that is not empty, of a graph that is not flat.
  [[nodiscard]] segment segment_at(std::size_t i) const { return {rule_, at(i), at(i + 1)}; }

  /// The mass that a segment which is not empty would have if it were everywhere as high as its higher end.
  [[nodiscard]] double box(std::size_t i) const {
    return box(holds_counts_ ? 1 : x_[i + 1] - x_[i], peak(i));
  }

  /// For the data as it was given.
  [[nodiscard]] int exponent() const { return exponent_ - y_shift_; }

  [[nodiscard]] std::size_t bytes() const { return (x_.capacity() + y_.capacity()) * sizeof(double); }

private:
  [[nodiscard]] knot at(std::size_t i) const { return {x_[i], y_[i]}; }
  [[nodiscard]] double peak(std::size_t i) const { return is_flat() ? y_[i] : std::max(y_[i], y_[i + 1]); }
  [[nodiscard]] double box(double width, double height) const;
  [[nodiscard]] segment_measures measure() const;
  [[nodiscard]] std::vector<knot> octave_knots() const;
  [[nodiscard]] std::vector<knot> bend_knots(const std::vector<double>& masses) const;
  void insert(std::vector<knot> knots);

  interpolation rule_;
  bool holds_counts_;
  std::vector<double> x_, y_;
  int y_shift_ = 0;  // y has been multiplied by 2 to this power
  int exponent_ = 0;
};

/// The sum, free of accumulated rounding.
double sum_of(const std::vector<double>& terms);

}  // namespace grand::detail
