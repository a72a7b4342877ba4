/// The normal law cut to [lo, hi], however far out. stddev > 0 and lo < hi; bounds may be infinite.
/// Its table depends only on the bounds, measured from the mean in units of stddev.
#include "laws/density/named.hpp"

namespace grand::detail::named {
namespace {

// The key is {slope, curvature, lo, hi}: G = slope y + curvature y^2 / 2.
potential normal_window(const table_key& p) {
  const auto g = [slope = p[0], half_curvature = p[1] / 2](double y) {
    return y * (slope + half_curvature * y);
  };
  return p[2] == -p[3] ? mirrored(g, p[3]) : with_one_turn(g, p[2], p[3], 0);
}

}  // namespace

// y runs from the highest point of the window, in units of the shortest of stddev, the length over which
// the density falls by a factor e there, and the window.
density make_truncated_normal(double mean, double stddev, double lo, double hi) {
  require_finite("truncated_normal: mean", mean);
  require_positive("truncated_normal: stddev", stddev);
  check_bounds("truncated_normal", lo, hi);
  constexpr double reach = 64;
  const double top = std::clamp(mean, lo, hi);
  const double slope = saturated(difference_over(top, mean, stddev));
  const double unit = std::max(std::min(stddev / std::max(1.0, std::abs(slope)), hi - lo), least_double);
  const double ratio = unit / stddev;
  const table_key window{std::clamp(slope * ratio, -reach, reach), ratio * ratio,
                         std::max(difference_over(lo, top, unit), -reach),
                         std::min(difference_over(hi, top, unit), reach)};
  return place(table_for(normal_window, window), top, unit, lo, hi);
}

}  // namespace grand::detail::named
