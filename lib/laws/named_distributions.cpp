// Each named distribution checks its parameters, picks a shape, and places that shape's table.
#include <grand/named_distributions.hpp>

#include "core/elementary.hpp"
#include "laws/density_factory.hpp"
#include "laws/shapes.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace grand {
namespace detail {
namespace {

using shared_table = std::shared_ptr<const built_table>;

// Shapes above this use a centred family.
constexpr double large_shape = 32;

// Below this, gamma and weibull have more than 2^-64 of their mass below the least double.
constexpr double small_shape = 1.0 / 16;

void require_finite(const char* argument, double value) {
  if (!is_finite(value)) reject(argument, "finite", value);
}

void require_positive(const char* argument, double value) {
  if (!is_finite_positive(value)) reject(argument, "finite and > 0", value);
}

density place(shared_table built, double location, double scale, double lo, double hi) {
  // A scale too small to change any sample becomes 0, which unlike it is in the range of float.
  if (scale * built->reach < ulp_of(location) / 4) scale = 0;
  return density_access::make(std::move(built), {location, scale, saturated(lo), saturated(hi)}, 0);
}

density place_on_line(shared_table built, double location, double scale) {
  return place(std::move(built), location, scale, -infinity, infinity);
}

density place_above_zero(shared_table built, double location, double scale) {
  return place(std::move(built), location, scale, least_double, infinity);
}

// The multiple of `step` at or below x. What is left of a scale is then between 1 and 2^48, so it moves the
// atom below the least double no further than the subnormals, and the one above the largest not at all.
int coarse_part(double x, int step) {
  const int toward_zero = static_cast<int>(x / step) * step;
  return toward_zero > x ? toward_zero - step : toward_zero;
}

density make_gamma(double shape, double scale) {
  if (shape > large_shape) {
    const double mode = shape - 1;
    require_finite("gamma: shape * scale", mode * scale);
    return place_above_zero(table_for(shapes::centred_gamma, {mode}), mode * scale, std::sqrt(mode) * scale);
  }
  const int coarse =
      shape < small_shape ? std::clamp(coarse_part(elementary::exponent_of(scale), 48), 0, 1008) : 0;
  return place_above_zero(table_for(shapes::gamma, {shape, static_cast<double>(coarse)}), 0,
                          elementary::times_power_of_two(scale, -coarse));
}

// y runs from the highest point of the window, in units of the shortest of stddev, the length over which
// the density falls by a factor e there, and the window.
density make_truncated_normal(double mean, double stddev, double lo, double hi) {
  constexpr double far = 64;
  const double top = std::clamp(mean, lo, hi);
  const double slope = saturated(difference_over(top, mean, stddev));
  const double unit = std::max(std::min(stddev / std::max(1.0, std::abs(slope)), hi - lo), least_double);
  const double ratio = unit / stddev;
  const shape_parameters window{std::clamp(slope * ratio, -far, far), ratio * ratio,
                                std::max(difference_over(lo, top, unit), -far),
                                std::min(difference_over(hi, top, unit), far)};
  return place(table_for(shapes::normal_window, window), top, unit, lo, hi);
}

density make_beta(double a, double b) {
  constexpr double below_one = 1 - epsilon / 2;
  if (a <= large_shape) return place(table_for(shapes::beta, {a, b}), 0, 1, least_double, below_one);
  if (b <= large_shape)
    return place(table_for(shapes::beta_below_one, {a, b}), 1, 1, least_double, below_one);
  const double mode = 1 / (1 + (b - 1) / (a - 1));
  const double rest = 1 / (1 + (a - 1) / (b - 1));
  return place(table_for(shapes::centred_beta, {a - 1, b - 1, mode, rest}), mode,
               mode * (std::sqrt(rest) / std::sqrt(a - 1)), least_double, below_one);
}

density make_lognormal(double m, double s) {
  if (s < 1 / large_shape) {
    const double median = elementary::exp(m);
    const double width = std::max(s, 0x1p-80);  // any less rounds to the same samples
    return place_above_zero(table_for(shapes::centred_lognormal, {width}), median, median * width);
  }
  const double coarse = s > 64 ? coarse_part(m, 32) : 0;
  return place_above_zero(table_for(shapes::lognormal, {s, coarse}), 0, elementary::exp(m - coarse));
}

density make_weibull(double shape, double scale) {
  if (shape > large_shape) {
    const double held = std::min(shape, 0x1p80);  // any more rounds to the same samples
    return place_above_zero(table_for(shapes::centred_weibull, {held}), scale, scale / held);
  }
  const int coarse = shape < small_shape ? coarse_part(elementary::exponent_of(scale), 48) : 0;
  return place_above_zero(table_for(shapes::weibull, {shape, static_cast<double>(coarse)}), 0,
                          elementary::times_power_of_two(scale, -coarse));
}

}  // namespace
}  // namespace detail

using detail::in_default_environment;
using detail::require_finite;
using detail::require_positive;

truncated_normal::truncated_normal(double mean, double stddev, double lo, double hi)
    : density(in_default_environment([&] {
        require_finite("truncated_normal: mean", mean);
        require_positive("truncated_normal: stddev", stddev);
        detail::check_bounds("truncated_normal", lo, hi);
        return detail::make_truncated_normal(mean, stddev, lo, hi);
      })) {}

gamma::gamma(double shape, double scale)
    : density(in_default_environment([&] {
        require_positive("gamma: shape", shape);
        require_positive("gamma: scale", scale);
        return detail::make_gamma(shape, scale);
      })) {}

chi_squared::chi_squared(double degrees)
    : density(in_default_environment([&] {
        require_positive("chi_squared: degrees", degrees);
        return detail::make_gamma(std::max(degrees / 2, detail::least_double), 2);
      })) {}

beta::beta(double a, double b)
    : density(in_default_environment([&] {
        require_positive("beta: a", a);
        require_positive("beta: b", b);
        return detail::make_beta(a, b);
      })) {}

student_t::student_t(double degrees)
    : density(in_default_environment([&] {
        require_positive("student_t: degrees", degrees);
        return detail::place_on_line(detail::table_for(detail::shapes::student_t, {degrees}), 0, 1);
      })) {}

lognormal::lognormal(double m, double s)
    : density(in_default_environment([&] {
        if (!detail::is_finite(m) || std::abs(m) > 708)
          detail::reject("lognormal: m", "within [-708, 708]", m);
        require_positive("lognormal: s", s);
        return detail::make_lognormal(m, s);
      })) {}

laplace::laplace(double location, double scale)
    : density(in_default_environment([&] {
        require_finite("laplace: location", location);
        require_positive("laplace: scale", scale);
        static const detail::shared_table built = detail::build_table(detail::shapes::laplace());
        return detail::place_on_line(built, location, scale);
      })) {}

cauchy::cauchy(double location, double scale)
    : density(in_default_environment([&] {
        require_finite("cauchy: location", location);
        require_positive("cauchy: scale", scale);
        static const detail::shared_table built = detail::build_table(detail::shapes::student_t({1}));
        return detail::place_on_line(built, location, scale);
      })) {}

weibull::weibull(double shape, double scale)
    : density(in_default_environment([&] {
        require_positive("weibull: shape", shape);
        require_positive("weibull: scale", scale);
        return detail::make_weibull(shape, scale);
      })) {}

rayleigh::rayleigh(double sigma)
    : density(in_default_environment([&] {
        require_positive("rayleigh: sigma", sigma);
        static const detail::shared_table built = detail::build_table(detail::shapes::chi(2));
        return detail::place_above_zero(built, 0, sigma);
      })) {}

von_mises::von_mises(double mean, double kappa)
    : density(in_default_environment([&] {
        require_finite("von_mises: mean", mean);
        if (!detail::is_finite(kappa) || kappa < 0)
          detail::reject("von_mises: kappa", "finite and >= 0", kappa);
        const double root = std::sqrt(kappa);
        const double stretch = std::max(1.0, root);
        return detail::place(detail::table_for(detail::shapes::von_mises, {root, stretch}), mean, 1 / stretch,
                             mean - detail::elementary::pi, mean + detail::elementary::pi);
      })) {}

maxwell::maxwell(double sigma)
    : density(in_default_environment([&] {
        require_positive("maxwell: sigma", sigma);
        static const detail::shared_table built = detail::build_table(detail::shapes::chi(3));
        return detail::place_above_zero(built, 0, sigma);
      })) {}

maxwell_juttner::maxwell_juttner(double theta)
    : density(in_default_environment([&] {
        require_positive("maxwell_juttner: theta", theta);
        return detail::place_above_zero(detail::table_for(detail::shapes::maxwell_juttner, {theta}), 0,
                                        std::max(theta, std::sqrt(theta)));
      })) {}

}  // namespace grand
