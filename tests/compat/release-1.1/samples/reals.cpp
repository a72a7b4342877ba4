// The basic laws, the named distributions and the densities that are given by a formula.
#include "cases.hpp"

#include <cmath>

namespace samples {

using namespace grand;

namespace {

void hash_named_distributions() {
  REALS((in::reals), truncated_normal{0.1, 1.7, -1, 2});
  REALS((in::reals), truncated_normal{0, 1, -2, 2});
  REALS((in::reals), truncated_normal{0, 1, -inf, inf});
  REALS((in::reals), truncated_normal{0.1, 1.7, 9, inf});
  REALS((in::reals), truncated_normal{0, 1, -inf, -1000});
  REALS((in::reals), truncated_normal{0, 1, 0.5, 0.5001});
  REALS((in::f64), truncated_normal{-1e308, 1e300, 1e308, inf});

  // A shape above 32 has a centred table, and one below 1/16 takes a part of its scale into the table.
  REALS((in::reals, 12), grand::gamma{2.5, 0.3});
  REALS((in::reals), grand::gamma{1});
  REALS((in::reals), grand::gamma{0.5});
  REALS((in::reals), grand::gamma{32});
  REALS((in::reals), grand::gamma{above(32)});
  REALS((in::reals), grand::gamma{0.0625, 1e20});
  REALS((in::reals), grand::gamma{below(0.0625), 1e20});
  REALS((in::reals), grand::gamma{1e-3, 1e-20});
  REALS((in::f64), grand::gamma{1e300, 1e-200});
  REALS((in::reals), chi_squared{3});
  REALS((in::reals), chi_squared{100});

  REALS((in::reals), grand::beta{0.5, 0.7});
  REALS((in::reals), grand::beta{1, 1});
  REALS((in::reals), grand::beta{1e-4, 1e-4});
  REALS((in::reals), grand::beta{32, 1e6});
  REALS((in::reals), grand::beta{above(32), 32});
  REALS((in::reals), grand::beta{above(32), above(32)});
  REALS((in::reals), grand::beta{50, 1e6});

  REALS((in::reals, 12), student_t{3});
  REALS((in::reals), student_t{0.01});
  REALS((in::reals), student_t{1e12});

  // Below s = 1/32 the table is centred, and above 64 it takes a part of m.
  REALS((in::reals), lognormal{0.1, 0.7});
  REALS((in::reals), lognormal{1, 0.03125});
  REALS((in::reals), lognormal{1, below(0.03125)});
  REALS((in::reals), lognormal{1, 1e-30});
  REALS((in::reals), lognormal{-40, 64});
  REALS((in::reals), lognormal{-40, above(64)});
  REALS((in::reals), lognormal{40, 500});

  REALS((in::reals), laplace{});
  REALS((in::reals), laplace{0.1, 1.7});
  REALS((in::reals), laplace{1, 1e-300});
  REALS((in::reals), cauchy{});
  REALS((in::reals), cauchy{0.1, 1.7});

  REALS((in::reals), weibull{1.7, 0.3});
  REALS((in::reals), weibull{0.5});
  REALS((in::reals), weibull{32, 3});
  REALS((in::reals), weibull{above(32), 3});
  REALS((in::reals), weibull{1e30, 3});
  REALS((in::reals), weibull{0.0625, 1e-20});
  REALS((in::reals), weibull{below(0.0625), 1e-20});
  REALS((in::reals), weibull{0.005, 1e20});

  REALS((in::reals), rayleigh{1.7});
  REALS((in::reals), maxwell{1.7});
  REALS((in::reals), von_mises{0.1, 0});
  REALS((in::reals), von_mises{0.1, 0.7});
  REALS((in::reals), von_mises{-2, 1.7});
  REALS((in::reals), von_mises{0.1, 1e6});
  REALS((in::reals), maxwell_juttner{0.05});
  REALS((in::reals), maxwell_juttner{100});
}

double half_square(double x) { return x * x / 2; }
double kink(double x) { return std::abs(x - 0.3123); }
double needle(double x) { return half_square((x - 0.7) / 1e-6); }
double large_constant(double x) { return x * x / 2 + 1e9; }
double cancelled(double x) { return (x * x / 2 + 1e8) - 1e8; }
double as_float(double x) { return static_cast<float>(1000 + x * x / 2); }

double lorentzian(double x) { return 1 / (1 + x * x); }
double two_peaks(double x) { return lorentzian(x) + 1e6 * lorentzian((x - 0.7312) * 1e6); }
double arcsine(double x) { return 1 / std::sqrt(x * (1 - x)); }
double inner_pole(double x) { return 1 / std::sqrt(std::abs(x * x - 2)); }
double jump(double x) { return x < 0.3123 ? 1 : 100; }
double gap(double x) { return (x > 1 && x < 2.1) || (x > 5 && x < 7) ? 1 : 0; }
double stairs(double x) { return 1 + static_cast<int>(x); }
double noisy_tail(double x) { return 1 - x / std::sqrt(1 + x * x); }
double zero_over_zero(double x) { return (std::sqrt(1 + x * x) - 1) / (x * x); }
double fourfold_root(double x) { return x * x * x * x - 4 * x * x * x + 6 * x * x - 4 * x + 1; }

/// exp(x) to within a few ulps. Scaling by a power of two is exact in every libm.
double own_exp(double x) {
  if (!(std::abs(x) < 750)) return x > 0 ? inf : 0;
  const int octaves = static_cast<int>(x * 1.4426950408889634 + (x < 0 ? -0.5 : 0.5));
  const double r = (x - octaves * 0x1.62e42feep-1) - octaves * 0x1.a39ef35793c76p-33;
  double sum = 1;
  for (int k = 13; k > 0; --k) sum = 1 + sum * r / k;
  return std::ldexp(sum, octaves);
}

/// The 128th root.
double high_root(double x) {
  for (int i = 0; i < 7; ++i) x = std::sqrt(x);
  return x;
}

double hidden_peak(double x) {
  return own_exp(-half_square(x)) + 1e4 * own_exp(-half_square((x - 0.7312) * 1e4));
}
double far_peak(double x) { return own_exp(-half_square(x - 4321)); }
double steep_pole(double x) { return high_root(x / 300) / (x / 300); }
double half_pole(double x) { return x > 0 ? 1 / std::sqrt(x) : 0; }
double heavy_tail(double x) { return 1 / x / high_root(x); }
double bose(double x) { return std::sqrt(x) / (own_exp(x) - 1); }
double planck(double x) { return 1 / (x * x * x) / (own_exp(1 / x) - 1); }
double logistic(double x) { return own_exp(x) / ((1 + own_exp(x)) * (1 + own_exp(x))); }
double remainder_of_exp(double x) { return (own_exp(-x) - 1 + x) / (x * x); }
double lost_tail(double x) { return 1 - own_exp(-1 / (x * std::sqrt(std::sqrt(x)))); }
double bateman(double x) { return own_exp(-x) - 2 * own_exp(-2 * x) + own_exp(-3 * x); }

void hash_formulas() {
  REALS((in::reals), density{half_square, -1, inf});
  REALS((in::reals), density{kink, -inf, inf});
  REALS((in::reals), density{needle, 0, 1000});
  REALS((in::reals), density{large_constant, -inf, inf});
  REALS((in::reals), density{cancelled, -inf, inf});
  REALS((in::reals), density{as_float, -inf, inf});
  REALS((in::reals), density{remainder_of_exp, 0, 10});
  REALS((in::f64), density{half_square, 1, 1 + 1e-15});
  REALS((in::reals), density{half_square, -1, 2}.placed(0.1, 1.7));
  REALS((in::reals), density{half_square, 0, inf}.placed(3, 0.5).placed(-1, 7));
  REALS((in::reals), density{grand::gamma{0.01}}.placed(0, 1e-30));

  REALS((in::reals), density::from_pdf(lorentzian, -inf, inf));
  REALS((in::reals), density::from_pdf(two_peaks, -inf, inf, {0.7312}));
  REALS((in::reals), density::from_pdf(arcsine, 0, 1));
  REALS((in::reals), density::from_pdf(inner_pole, 0, 2));
  REALS((in::reals), density::from_pdf(jump, 0, 1));
  REALS((in::reals), density::from_pdf(gap, -inf, inf));
  REALS((in::reals), density::from_pdf(stairs, 0, 20));
  REALS((in::reals), density::from_pdf(noisy_tail, 0, inf));
  REALS((in::reals), density::from_pdf(zero_over_zero, -5, 7));
  REALS((in::reals), density::from_pdf(fourfold_root, 0, 2));
  REALS((in::reals, 1), density::from_pdf(hidden_peak, -inf, inf));
  REALS((in::reals, 1), density::from_pdf(far_peak, -inf, inf));
  REALS((in::reals, 1), density::from_pdf(steep_pole, 0, 300));
  REALS((in::reals, 1), density::from_pdf(half_pole, -1, 1));
  REALS((in::reals, 1), density::from_pdf(heavy_tail, 1, inf));
  REALS((in::reals, 1), density::from_pdf(bose, 0, inf));
  REALS((in::reals, 1), density::from_pdf(planck, 0, inf));
  REALS((in::reals, 1), density::from_pdf(logistic, -inf, inf));
  REALS((in::reals, 1), density::from_pdf(remainder_of_exp, -5, 7));
  REALS((in::reals, 1), density::from_pdf(lost_tail, 0, inf));
  REALS((in::reals, 1), density::from_pdf(bateman, 0, inf));

  REALS((in::reals), density::polynomial({8, 0.5, -16, 0, 8}, -inf, inf));
  REALS((in::reals), density::polynomial({8, 0, -16, 0, 8, 0}, -inf, inf));
  REALS((in::reals), density::polynomial({0, 0, 0, -1}, -inf, 1));
  REALS((in::reals), density::polynomial({1}, -1, 3));
  REALS((in::f64), density::polynomial({0, -2e9, 1}, -inf, inf));
  REALS((in::f64), density::polynomial({0, 0, 1e305}, -1, inf));

  REALS((in::reals), density::piecewise_linear({0, 0.3, 1, 2.5}, {1, 0, 2, 0.1}));
  REALS((in::reals), density::piecewise_linear({-1, 0, 0, 1, 2, 3}, {0, 1, 5, 0, 0, 1}));
  REALS((in::f64), density::piecewise_linear({-1e308, 1e308}, {1e300, 2e300}));
}

}  // namespace

void hash_basic_laws() {
  REALS((in::reals, 48), normal{});
  REALS((in::reals, 12), normal{0.1, 1.7});
  REALS((in::reals), normal{3, 0});
  REALS((in::reals), normal{1e-30, 1e-25});
  REALS((in::reals), normal{0, 1e-42});
  REALS((in::f64), normal{0, 1e-310});
  REALS((in::f64), normal{1e300, 1e290});

  REALS((in::reals, 48), exponential{});
  REALS((in::reals, 12), exponential{0.3});
  REALS((in::reals), exponential{8e37});
  REALS((in::f64), exponential{4e307});
  REALS((in::f64), exponential{1e-300});

  REALS((in::reals), uniform{});
  REALS((in::reals), uniform{-0.7, 2.3});
  REALS((in::reals), uniform{-1, 0});
  REALS((in::reals), uniform{1, 1.0000003});
  REALS((in::reals), uniform{1e-44, 1e-40});
  REALS((in::reals), uniform{-1e38, 1e38});
  REALS((in::f64), uniform{1, above(above(1))});
  REALS((in::f64), uniform{-8e307, 8e307});
}

void hash_densities() {
  hash_named_distributions();
  hash_formulas();
}

}  // namespace samples
