#include "laws/density/named.hpp"

#include <utility>

namespace grand::detail::named {

void require_finite(const char* argument, double value) {
  if (!is_finite(value)) reject(argument, "finite", value);
}

void require_positive(const char* argument, double value) {
  if (!is_finite_positive(value)) reject(argument, "finite and > 0", value);
}

potential with_one_turn(std::function<double(double)> g, double lo, double hi, double turn) {
  potential result;
  result.g = std::move(g);
  result.lo = lo;
  result.hi = hi;
  if (turn > lo && turn < hi) result.points.push_back(turn);
  result.monotone_between_points = true;
  return result;
}

potential mirrored(std::function<double(double)> g, double hi) {
  potential result = with_one_turn(std::move(g), 0, hi, 0);
  result.symmetric = true;
  return result;
}

potential with_power_laws(potential of, double power_at_lo, double power_at_hi) {
  of.log_mass_toward = [g = of.g, lo = of.lo, power_at_lo, power_at_hi](double y, double end) {
    return log(std::abs(is_finite(end) ? y - end : y)) - g(y) - log(end == lo ? power_at_lo : power_at_hi);
  };
  return of;
}

int coarse_part(double x, int step) {
  const int toward_zero = static_cast<int>(x / step) * step;
  return toward_zero > x ? toward_zero - step : toward_zero;
}

density place(shared_table built, double location, double scale, double lo, double hi) {
  // A scale too small to change any sample becomes 0, which unlike it is in the range of float.
  if (scale * built->reach < ulp_of(location) / 4) scale = 0;
  return density_access::make(std::move(built), {location, scale, saturated(lo), saturated(hi)}, 0);
}

density place_on_line(shared_table built, double location, double scale) {
  const density placed = place(std::move(built), location, scale, -infinity, infinity);
  return density_access::placement_of(placed).scale == scale ? placed
                                                             : with_parameters(placed, location, scale);
}

density place_above_zero(shared_table built, double location, double scale) {
  return place(std::move(built), location, scale, least_double, infinity);
}

}  // namespace grand::detail::named
