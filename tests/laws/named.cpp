// Each named law's table against an independent CDF, over ordinary and extreme parameters.
#include "builder/checks.hpp"
#include "builder/quadrature.hpp"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

namespace grand::test {
namespace {

using real = long double;

// G cannot be evaluated between the least doubles, which are up to a factor 2 apart. The builder takes a
// power law there, so this is the error when they hold real mass and the density is not one.
constexpr double among_subnormals = 2e-11;

// Boost's functions are slow, so only every 16th ordinary slot is compared.
template <class Tail>
void check_named(const density& of, const Tail& tail_of, double tolerance = 1e-13) {
  check_table(of, tail_of, tolerance, 16);
}

template <class Tail>
void check_both_precisions(const density& of, const Tail& tail_of) {
  check_named(of, tail_of);
  check_samples<double>(of, tail_of, 30000);
  check_samples<float>(of, tail_of, 30000);
}

auto gamma_tails(real shape, real scale) {
  return [=](real x, bool upper) {
    x = std::max(x / scale, real{0});
    return upper ? boost::math::gamma_q(shape, x) : boost::math::gamma_p(shape, x);
  };
}

auto beta_tails(real a, real b) {
  return [=](real x, bool upper) {
    x = std::clamp<real>(x, 0, 1);
    return upper ? boost::math::ibetac(a, b, x) : boost::math::ibeta(a, b, x);
  };
}

auto student_tails(real degrees) {
  return [=](real x, bool upper) {
    const real sum = degrees + x * x;
    const real outer = x * x < degrees ? boost::math::ibetac(0.5L, degrees / 2, x * x / sum) / 2
                                       : boost::math::ibeta(degrees / 2, 0.5L, degrees / sum) / 2;
    return upper == (x > 0) ? outer : 1 - outer;
  };
}

auto lognormal_tails(real m, real s) {
  return [=](real x, bool upper) { return normal_tail((std::log(std::max(x, real{0})) - m) / s, upper); };
}

auto weibull_tails(real shape, real scale) {
  return [=](real x, bool upper) {
    const real hazard = std::pow(std::max(x / scale, real{0}), shape);
    return upper ? std::exp(-hazard) : -std::expm1(-hazard);
  };
}

auto chi_tails(real dimensions, real sigma) {
  return [=](real x, bool upper) { return gamma_tails(dimensions / 2, 2)(x * x / (sigma * sigma), upper); };
}

integrated_tails truncated_normal_tails(real mean, real stddev, real lo, real hi) {
  const real top = std::clamp(mean, lo, hi);
  const real reach = 60 * stddev / std::max(5.0L, std::abs(top - mean) / stddev);
  const auto pdf = [=](real x) {
    return std::exp(-(x - top) * ((x - top) / 2 + (top - mean)) / (stddev * stddev));
  };
  return {pdf, std::max(lo, top - reach), std::min(hi, top + reach)};
}

integrated_tails von_mises_tails(real mean, real kappa) {
  const real reach = std::min<real>(static_cast<double>(pi), 20 / std::sqrt(kappa));
  return {[=](real x) { return std::exp(-2 * kappa * std::pow(std::sin((x - mean) / 2), 2)); }, mean - reach,
          mean + reach};
}

integrated_tails juttner_tails(real theta) {
  const real reach = 64 * theta + 12 * std::sqrt(theta);
  return {
      [=](real u) { return u / reach * u / reach * std::exp(-u * u / (1 + std::sqrt(1 + u * u)) / theta); },
      0, reach};
}

TEST_CASE("samples of every named law fit, in double and float") {
  check_both_precisions(truncated_normal{1, 2, -0.5, 6}, truncated_normal_tails(1, 2, -0.5, 6));
  check_both_precisions(gamma{2.5, 3}, gamma_tails(2.5, 3));
  check_both_precisions(gamma{400, 0.1}, gamma_tails(400, 0.1));
  check_both_precisions(chi_squared{1}, gamma_tails(0.5, 2));
  check_both_precisions(beta{2, 0.7}, beta_tails(2, 0.7));
  check_both_precisions(beta{50, 3}, beta_tails(50, 3));
  check_both_precisions(student_t{3}, student_tails(3));
  check_both_precisions(lognormal{-1, 0.8}, lognormal_tails(-1, 0.8));
  check_both_precisions(laplace{2, 3}, [](real x, bool upper) {
    const real outer = std::exp(-std::abs(x - 2) / 3) / 2;
    return upper == (x > 2) ? outer : 1 - outer;
  });
  check_both_precisions(cauchy{2, 3},
                        [](real x, bool upper) { return std::atan2(3.0L, upper ? x - 2 : 2 - x) / pi; });
  check_both_precisions(weibull{1.7, 4}, weibull_tails(1.7, 4));
  check_both_precisions(rayleigh{2}, chi_tails(2, 2));
  check_both_precisions(von_mises{1, 2}, von_mises_tails(1, 2));
  check_both_precisions(maxwell{300}, chi_tails(3, 300));
  check_both_precisions(maxwell_juttner{0.3}, juttner_tails(0.3));
}

TEST_CASE("truncated_normal") {
  struct window {
    double mean, stddev, lo, hi;
  };
  for (const window at : {window{0, 1, -inf, inf},
                          {0, 1, -2, 2},
                          {0, 1, 0, inf},
                          {0, 1, -inf, -38},
                          {0, 1, 0.5, 0.6},
                          {-1e6, 1, 0, inf},
                          {1e150, 1e-3, -1, 0},
                          {0, 1, -1e-200, 3e-200},
                          {0, 1e-9, -5, 1e-9},
                          {0, 1, 100, 100.001},
                          {3, 1e300, -1, 2},
                          {-1e308, 1e308, 1e308, 1.5e308}}) {
    CAPTURE(at.mean);
    CAPTURE(at.lo);
    check_named(truncated_normal{at.mean, at.stddev, at.lo, at.hi},
                truncated_normal_tails(at.mean, at.stddev, at.lo, at.hi));
  }
}

TEST_CASE("gamma and chi_squared") {
  for (const double shape :
       {1e-15, 1e-6, 1e-3, 0.06, 0.07, 0.5, 1 - 1e-12, 1.0, 1 + 1e-12, 1.01, 2.0, 32.0, 32.5, 1e3, 1e6}) {
    CAPTURE(shape);
    for (const double scale : {1.0, 1e-100, 1e200})
      check_named(gamma{shape, scale}, gamma_tails(shape, scale));
    check_named(chi_squared{shape}, gamma_tails(shape / 2, 2));
  }
}

TEST_CASE("beta") {
  const std::vector<double> shapes{1e-15, 1e-4, 0.1, 0.5, 1, 1.001, 3, 32, 33, 1e4};
  for (const double a : shapes) {
    for (const double b : shapes) {
      CAPTURE(a);
      CAPTURE(b);
      check_named(beta{a, b}, beta_tails(a, b));
    }
  }
  // For large b, b x has the gamma distribution.
  for (const double a : {0.5, 3.0, 100.0}) check_named(beta{a, 1e200}, gamma_tails(a, 1 / real{1e200}));
}

TEST_CASE("student_t") {
  for (const double degrees : {1e-15, 1e-3, 0.1, 1.0, 2.0, 7.5, 100.0, 1e6}) {
    CAPTURE(degrees);
    check_named(student_t{degrees}, student_tails(degrees));
  }
  check_named(student_t{1e300}, normal_tail);
}

TEST_CASE("lognormal") {
  for (const double s : {1e-9, 0.03, 0.032, 1.0, 10.0, 60.0, 70.0, 1e3, 1e9}) {
    for (const double m : {0.0, -300.0, 500.0}) {
      CAPTURE(s);
      CAPTURE(m);
      check_named(lognormal{m, s}, lognormal_tails(m, s), s > 64 ? among_subnormals : 1e-13);
    }
  }
}

TEST_CASE("weibull") {
  for (const double shape : {1e-9, 1e-3, 0.01, 0.07, 0.5, 1.0, 1.001, 3.6, 32.0, 33.0, 1e4, 1e9}) {
    CAPTURE(shape);
    for (const double scale : {1.0, 1e-100, 1e200}) {
      check_named(weibull{shape, scale}, weibull_tails(shape, scale),
                  shape < 0.02 ? among_subnormals : 1e-13);
    }
  }
}

TEST_CASE("von_mises") {
  for (const double kappa : {0.0, 1e-300, 1e-3, 1.0, 10.0, 700.0, 1e6, 1e300}) {
    CAPTURE(kappa);
    check_named(von_mises{0, kappa}, von_mises_tails(0, kappa));
  }
}

TEST_CASE("maxwell_juttner") {
  for (const double theta : {1e-4, 0.05, 1.0, 3.0}) {
    CAPTURE(theta);
    check_named(maxwell_juttner{theta}, juttner_tails(theta));
  }
  check_named(maxwell_juttner{1e-300}, chi_tails(3, std::sqrt(real{1e-300})));
  for (const double theta : {1e12, 1e300}) check_named(maxwell_juttner{theta}, gamma_tails(3, theta));
}

}  // namespace
}  // namespace grand::test
