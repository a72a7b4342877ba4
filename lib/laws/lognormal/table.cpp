/// The exponential of a normal with mean m and standard deviation s > 0. Its table depends on s.
#include "laws/density/named.hpp"

#include "builder/profile.hpp"

namespace grand::detail::named {
namespace {

// The log of the integral of exp(-z^2 / 2) from z on.
double log_normal_tail(double z) {
  const potential tail = with_one_turn([](double y) { return y * y / 2; }, z, infinity, 0);
  prober probe_at(tail);
  return make_profile(tail, probe_at).log_mass;
}

// The key is {s, log of the coarse scale}.
potential plain_lognormal(const table_key& p) {
  const double s = p[0];
  const double m = p[1];
  // G(0) = -infinity has the builder ask for the mass below the least double.
  const auto g = [=](double y) {
    const double log_y = log(y);
    const double z = (log_y - m) / s;
    return y == 0 ? -infinity : z * z / 2 + log_y;
  };
  potential result = with_one_turn(g, 0, infinity, exp(m - s * s));
  result.log_mass_toward = [=](double y, double end) {
    const double z = (log(y) - m) / s;
    return log(s) + log_normal_tail(end == 0 ? -z : z);
  };
  return result;
}

// The key is {s}: y = (x - 1) / s.
potential centred_lognormal(const table_key& p) {
  const double s = p[0];
  const auto g = [s](double y) {
    const double log_x = log1p(s * y);
    return (log_x / s) * (log_x / s) / 2 + log_x;
  };
  return with_one_turn(g, -std::min(0.5 / s, far), far, expm1(-s * s) / s);
}

density placed_lognormal(double m, double s) {
  if (s < 1 / large_shape) {
    const double median = exp(m);
    const double width = std::max(s, 0x1p-80);  // any less rounds to the same samples
    return place_above_zero(table_for(centred_lognormal, {width}), median, median * width);
  }
  const double coarse = s > 64 ? coarse_part(m, 32) : 0;
  return place_above_zero(table_for(plain_lognormal, {s, coarse}), 0, exp(m - coarse));
}

}  // namespace

density make_lognormal(double m, double s) {
  if (!is_finite(m) || std::abs(m) > 708) reject("lognormal: m", "within [-708, 708]", m);
  require_positive("lognormal: s", s);
  return with_parameters(placed_lognormal(m, s), m, s);
}

}  // namespace grand::detail::named
