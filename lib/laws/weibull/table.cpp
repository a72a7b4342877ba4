/// x^(shape - 1) exp(-(x / scale)^shape) for x > 0, with shape > 0 and scale > 0.
#include "laws/density/named.hpp"

namespace grand::detail::named {
namespace {

// The key is {shape, log2 of the coarse scale}.
potential plain_weibull(const table_key& p) {
  const double shape = p[0];
  const double log_scale = p[1] * elementary::ln2;
  const auto g = [=](double y) {
    const double log_x = log(y) - log_scale;
    return exp(shape * log_x) - times_log(shape - 1, log_x);
  };
  potential result = with_one_turn(g, 0, infinity, shape > 1 ? exp(log1p(-1 / shape) / shape) : 0);
  result.log_mass_toward = [=](double y, double end) {
    const double hazard = exp(shape * (log(y) - log_scale));
    return log_scale - log(shape) + (end == 0 ? log(-expm1(-hazard)) : -hazard);
  };
  return result;
}

// The key is {shape}: y = (x - 1) shape.
potential centred_weibull(const table_key& p) {
  const double shape = p[0];
  const auto g = [shape](double y) {
    const double log_x = log1p(y / shape);
    return exp(shape * log_x) - (shape - 1) * log_x;
  };
  return with_one_turn(g, -std::min(shape, far), 16, shape * expm1(log1p(-1 / shape) / shape));
}

density placed_weibull(double shape, double scale) {
  if (shape > large_shape) {
    const double held = std::min(shape, 0x1p80);  // any more rounds to the same samples
    return place_above_zero(table_for(centred_weibull, {held}), scale, scale / held);
  }
  const int coarse = shape < small_shape ? coarse_part(elementary::exponent_of(scale), 48) : 0;
  return place_above_zero(table_for(plain_weibull, {shape, static_cast<double>(coarse)}), 0,
                          elementary::times_power_of_two(scale, -coarse));
}

}  // namespace

density make_weibull(double shape, double scale) {
  require_positive("weibull: shape", shape);
  require_positive("weibull: scale", scale);
  return with_parameters(placed_weibull(shape, scale), shape, scale);
}

}  // namespace grand::detail::named
