/// x^(a - 1) (1 - x)^(b - 1) for 0 < x < 1, with a > 0 and b > 0.
#include "laws/density/named.hpp"

namespace grand::detail::named {
namespace {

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

// The key is {a, b}.
potential plain_beta(const table_key& p) { return beta_from_zero(p[0], p[1], 1); }

// The key is {a, b}: y = x - 1, for mass so close to 1 that x would not resolve it.
potential beta_below_one(const table_key& p) { return beta_from_zero(p[1], p[0], -1); }

// The key is {a - 1, b - 1, mode, 1 - mode}: y = (x - mode) / (mode sqrt((1 - mode) / (a - 1))).
potential centred_beta(const table_key& p) {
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

}  // namespace

density make_beta(double a, double b) {
  require_positive("beta: a", a);
  require_positive("beta: b", b);
  constexpr double below_one = 1 - epsilon / 2;
  if (a <= large_shape) return place(table_for(plain_beta, {a, b}), 0, 1, least_double, below_one);
  if (b <= large_shape) return place(table_for(beta_below_one, {a, b}), 1, 1, least_double, below_one);
  const double mode = 1 / (1 + (b - 1) / (a - 1));
  const double rest = 1 / (1 + (a - 1) / (b - 1));
  return place(table_for(centred_beta, {a - 1, b - 1, mode, rest}), mode,
               mode * (std::sqrt(rest) / std::sqrt(a - 1)), least_double, below_one);
}

}  // namespace grand::detail::named
