/// x^(shape - 1) exp(-x / scale) for x > 0, with shape > 0 and scale > 0.
#include "laws/density/named.hpp"

namespace grand::detail::named {
namespace {

// The key is {shape, log2 of the coarse scale}.
potential plain_gamma(const table_key& p) {
  const double rate = elementary::times_power_of_two(1, -static_cast<int>(p[1]));
  const auto g = [rate, power = p[0] - 1](double y) { return rate * y - times_log(power, log(y)); };
  return with_power_laws(with_one_turn(g, 0, 2 * far / rate, p[0] - 1), p[0], 1);
}

// The key is {shape - 1}: y = (x - mode) / sqrt(mode).
potential centred_gamma(const table_key& p) {
  const double root = std::sqrt(p[0]);
  const auto g = [width = 1 / root](double y) { return y * y * log1p_remainder(width * y); };
  return with_one_turn(g, -std::min(root, far), far, 0);
}

}  // namespace

density make_gamma(double shape, double scale) {
  require_positive("gamma: shape", shape);
  require_positive("gamma: scale", scale);
  if (shape > large_shape) {
    const double mode = shape - 1;
    require_finite("gamma: shape * scale", mode * scale);
    return place_above_zero(table_for(centred_gamma, {mode}), mode * scale, std::sqrt(mode) * scale);
  }
  const int coarse =
      shape < small_shape ? std::clamp(coarse_part(elementary::exponent_of(scale), 48), 0, 1008) : 0;
  return place_above_zero(table_for(plain_gamma, {shape, static_cast<double>(coarse)}), 0,
                          elementary::times_power_of_two(scale, -coarse));
}

}  // namespace grand::detail::named
