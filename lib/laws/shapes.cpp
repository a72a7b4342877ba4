#include "laws/shapes.hpp"

#include "builder/profile.hpp"
#include "core/elementary.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <utility>

namespace grand::detail::shapes {
namespace {

using elementary::exp;
using elementary::expm1;
using elementary::log;
using elementary::log1p;
using elementary::log1p_remainder;

// No centred family has any mass this many widths out.
constexpr double far = 128;

// A G whose only turning point, if it has one within the bounds, is `turn`.
potential with_one_turn(std::function<double(double)> g, double lo, double hi, double turn) {
  potential result;
  result.g = std::move(g);
  result.lo = lo;
  result.hi = hi;
  if (turn > lo && turn < hi) result.points.push_back(turn);
  result.monotone_between_points = true;
  return result;
}

// A G that is even, and rises from 0 to hi.
potential mirrored(std::function<double(double)> g, double hi) {
  potential result = with_one_turn(std::move(g), 0, hi, 0);
  result.symmetric = true;
  return result;
}

// The mass toward each end goes as this power of the distance. G cannot show that, if it is as small as
// 1e-15.
potential with_power_laws(potential of, double power_at_lo, double power_at_hi) {
  of.log_mass_toward = [g = of.g, lo = of.lo, power_at_lo, power_at_hi](double y, double end) {
    return log(std::abs(is_finite(end) ? y - end : y)) - g(y) - log(end == lo ? power_at_lo : power_at_hi);
  };
  return of;
}

// power * log_value, where 0 * log(0) is 0.
double times_log(double power, double log_value) { return power == 0 ? 0 : power * log_value; }

// The log of the integral of exp(-z^2 / 2) from z on.
double log_normal_tail(double z) {
  const potential tail = with_one_turn([](double y) { return y * y / 2; }, z, infinity, 0);
  prober probe_at(tail);
  return make_profile(tail, probe_at).log_mass;
}

// Beta in y = side * x. A power of two near b keeps the log small, and with it G's rounding.
potential beta_from_zero(double a, double b, double side) {
  const double stretch = side * elementary::times_power_of_two(1, elementary::exponent_of(std::max(b, 1.0)));
  const auto g = [=](double y) {
    return -times_log(a - 1, log(stretch * y)) - times_log(b - 1, log1p(-side * y));
  };
  const double turn = side * ((a - 1) / ((a - 1) + (b - 1)));
  return side > 0 ? with_power_laws(with_one_turn(g, 0, 1, turn), a, b)
                  : with_power_laws(with_one_turn(g, -1, 0, turn), b, a);
}

}  // namespace

potential normal_window(const shape_parameters& p) {
  const auto g = [slope = p[0], half_curvature = p[1] / 2](double y) {
    return y * (slope + half_curvature * y);
  };
  return p[2] == -p[3] ? mirrored(g, p[3]) : with_one_turn(g, p[2], p[3], 0);
}

potential gamma(const shape_parameters& p) {
  const double rate = elementary::times_power_of_two(1, -static_cast<int>(p[1]));
  const auto g = [rate, power = p[0] - 1](double y) { return rate * y - times_log(power, log(y)); };
  return with_power_laws(with_one_turn(g, 0, 2 * far / rate, p[0] - 1), p[0], 1);
}

potential centred_gamma(const shape_parameters& p) {
  const double root = std::sqrt(p[0]);
  const auto g = [width = 1 / root](double y) { return y * y * log1p_remainder(width * y); };
  return with_one_turn(g, -std::min(root, far), far, 0);
}

potential beta(const shape_parameters& p) { return beta_from_zero(p[0], p[1], 1); }

potential beta_below_one(const shape_parameters& p) { return beta_from_zero(p[1], p[0], -1); }

potential centred_beta(const shape_parameters& p) {
  const double mode = p[2];
  const double rest = p[3];
  const double up = std::sqrt(rest) / std::sqrt(p[0]);    // x / mode - 1 = up y
  const double down = std::sqrt(mode) / std::sqrt(p[1]);  // 1 - (1 - x) / rest = down y
  const auto g = [=](double y) {
    return y * y * (rest * log1p_remainder(up * y) + mode * log1p_remainder(-down * y));
  };
  const double hi = std::min(1 / down, far);
  return p[0] == p[1] ? mirrored(g, hi) : with_one_turn(g, -std::min(1 / up, far), hi, 0);
}

potential student_t(const shape_parameters& p) {
  const double root = std::sqrt(p[0]);
  const auto g = [inverse_root = 1 / root, log_root = log(root), power = p[0] + 1](double y) {
    const double u = y * inverse_root;
    return power * (u < 0x1p500 ? log1p(u * u) / 2 : log(y) - log_root);
  };
  return with_power_laws(mirrored(g, infinity), 1, p[0]);
}

potential lognormal(const shape_parameters& p) {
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

potential centred_lognormal(const shape_parameters& p) {
  const double s = p[0];
  const auto g = [s](double y) {
    const double log_x = log1p(s * y);
    return (log_x / s) * (log_x / s) / 2 + log_x;
  };
  return with_one_turn(g, -std::min(0.5 / s, far), far, expm1(-s * s) / s);
}

potential weibull(const shape_parameters& p) {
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

potential centred_weibull(const shape_parameters& p) {
  const double shape = p[0];
  const auto g = [shape](double y) {
    const double log_x = log1p(y / shape);
    return exp(shape * log_x) - (shape - 1) * log_x;
  };
  return with_one_turn(g, -std::min(shape, far), 16, shape * expm1(log1p(-1 / shape) / shape));
}

// kappa (1 - cos x) = 2 kappa sin^2(x / 2).
potential von_mises(const shape_parameters& p) {
  const auto g = [root = p[0], half_step = 0.5 / p[1]](double y) {
    const double chord = root * elementary::sin(half_step * y);
    return 2 * chord * chord;
  };
  return mirrored(g, std::min(elementary::pi * p[1], far));
}

// The kinetic energy sqrt(1 + u^2) - 1 is u^2 / (1 + sqrt(1 + u^2)).
potential maxwell_juttner(const shape_parameters& p) {
  const double cold = std::min(1.0, 1 / p[0]);
  const double hot = std::min(1.0, p[0]);
  const auto g = [=](double y) { return y * y / (cold + std::sqrt(cold * cold + hot * y * y)) - 2 * log(y); };
  return with_one_turn(g, 0, far, std::sqrt(2 * (hot + std::sqrt(hot * hot + cold * cold))));
}

potential chi(double dimensions) {
  const double power = dimensions - 1;
  return with_one_turn([power](double y) { return y * y / 2 - power * log(y); }, 0, far, std::sqrt(power));
}

potential laplace() {
  return mirrored([](double y) { return y; }, far);
}

}  // namespace grand::detail::shapes
