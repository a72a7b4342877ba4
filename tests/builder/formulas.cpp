// Formulas as people type them, which rounding or overflow ruins in places. Integrals are closed forms, or
// from mpmath.
#include "builder/checks.hpp"

#include <cfenv>

namespace grand::test {
namespace {

using std::cos, std::exp, std::log, std::pow, std::sqrt, std::tanh;

struct formula {
  const char* name;
  double (*pdf)(double);
  double lo, hi;
  long double integral;
};

double algebraic(double x) { return 1 - x / sqrt(1 + x * x); }
double bose(double x) { return sqrt(x) / (exp(x) - 1); }
double remainder_of_exp(double x) { return (exp(-x) - 1 + x) / (x * x); }

double klein_nishina(double x) {
  return (1 + x) / (x * x) * (2 * (1 + x) / (1 + 2 * x) - log(1 + 2 * x) / x) + log(1 + 2 * x) / (2 * x) -
         (1 + 3 * x) / pow(1 + 2 * x, 2);
}

constexpr long double bose_integral = 2.315157373394117L;

// The integral is right to within the error that the density owns up to, and fills work.
void check_formula(const density& of, long double integral, double greatest_error) {
  CHECK(of.estimated_error() < greatest_error);
  CHECK(std::abs(of.log_normalizer() - std::log(integral)) <= 2 * of.estimated_error() + 1e-13);
  CHECK(bound_violations(of) == 0);
  check_support(of, of.lo(), of.hi());
  check_support<float>(of, of.lo(), of.hi());
}

void check_placed(const formula& typed, double location, double scale, double greatest_error) {
  CAPTURE(std::string(typed.name));
  CAPTURE(location);
  CAPTURE(scale);
  const double first = location + scale * typed.lo;
  const double last = location + scale * typed.hi;
  const auto pdf = [=](double x) { return typed.pdf((x - location) / scale); };
  check_formula(density::from_pdf(pdf, std::min(first, last), std::max(first, last)),
                typed.integral * std::abs(scale), greatest_error);
}

TEST_CASE("a tail that sinks into noise, and then overflows to 1") {
  const auto beyond = [](long double x) { return 1 / (sqrt(1 + x * x) + x); };
  const auto tail = [=](long double x, bool upper) { return upper ? beyond(x) : 1 - beyond(x); };
  for (const density& of : {density::from_pdf(algebraic, 0, inf), density::from_pdf(algebraic, 0, 1e300),
                            density{[](double x) { return -log(algebraic(x)); }, 0, inf}}) {
    check_formula(of, 1, 1e-8);
    const discrepancy found = discrepancy_of(of, tail);
    CHECK(found.cdf <= of.estimated_error());
    CHECK(found.tail < 1e-3);
    check_share(of, [](double x) { return x > 10; }, 0.0498756);
    check_share<float>(of, [](double x) { return x > 10; }, 0.0498756);
  }
}

TEST_CASE("a pole that ends in x / 0") {
  for (const density& of : {density::from_pdf(bose, 0, inf),
                            density{[](double x) { return log(exp(x) - 1) - log(x) / 2; }, 0, inf}}) {
    check_formula(of, bose_integral, 1e-9);
    check_mean(of, [](double x) { return x; }, 0.7702687);
    check_mean<float>(of, [](double x) { return x; }, 0.7702687);
    check_share(of, [](double x) { return x < 1e-8; }, static_cast<double>(2e-4L / bose_integral));
  }
  check_formula(density::from_pdf(bose, 1e-20, inf), bose_integral - 2e-10L, 1e-9);
}

TEST_CASE("formulas that break down are sampled, also mirrored, scaled and shifted") {
  const std::vector<formula> formulas = {
      {"Bose-Einstein", bose, 0, inf, bose_integral},
      {"two-sided Bose-Einstein", [](double x) { return bose(std::abs(x)); }, -inf, inf, 2 * bose_integral},
      {"Planck in wavelength", [](double x) { return pow(x, -3) / (exp(1 / x) - 1); }, 0, inf, pi * pi / 6},
      {"Debye", [](double x) { return x * x * exp(x) / pow(exp(x) - 1, 2); }, 0, 10, 3.28432911449795L},
      {"Bose free energy", [](double x) { return -log(1 - exp(-x)); }, 0, inf, pi * pi / 6},
      {"x / sinh", [](double x) { return 2 * x / (exp(x) - exp(-x)); }, -inf, inf, pi * pi / 2},
      {"Klein-Nishina", klein_nishina, 0, 10, 3.2602764454418L},
      {"Langevin", [](double x) { return (1 / tanh(x) - 1 / x) / x; }, -5, 7, 2.76316833700358L},
      {"remainder of exp", remainder_of_exp, -5, 7, 11.1819581276456L},
      {"Fejer", [](double x) { return (1 - cos(5 * x)) / (1 - cos(x)); }, -10, 10, 94.8836958930342L},
      {"Bateman", [](double x) { return exp(-x) - 2 * exp(-2 * x) + exp(-3 * x); }, 0, inf, 1 / 3.0L},
      {"fourfold root", [](double x) { return x * x * x * x - 4 * x * x * x + 6 * x * x - 4 * x + 1; }, 0, 2,
       0.4L},
      {"scaled erfc", [](double x) { return exp(x * x) * std::erfc(x) * exp(-x); }, 0, inf,
       0.543630775827935L},
      {"ratio of cosh", [](double x) { return std::cosh(x) / std::cosh(1.1 * x); }, -inf, inf,
       pi / 1.1 / cos(pi / 2.2)},
      {"cosine past its zeros", [](double x) { return cos(x); }, -1.5707963267948968, 1.5707963267948968, 2}};
  for (const formula& typed : formulas) {
    check_placed(typed, 0, 1, 1e-6);
    check_placed(typed, 0, -0.02585, 1e-6);
    check_placed(typed, 3.3, 1, 1e-6);
  }
}

TEST_CASE("a mode beyond a noisy tail, or beyond an overflow, is kept") {
  check_formula(density::from_pdf([](double x) { return algebraic(x) + exp(-pow(x - 100, 2)); }, 0, inf),
                1 + sqrt(pi), 1e-7);
  check_formula(
      density::from_pdf([](double x) { return bose(x) + exp(-pow(x / 10 - 100, 2)) / 1000; }, 0, inf),
      bose_integral + sqrt(pi) / 100, 1e-9);
}

TEST_CASE("a table of the formula as it stands owns up to the mass that rounding took") {
  check_formula(density::from_pdf([](double x) { return log(1 + 1 / (x * x)); }, 0, inf), pi, 1e-8);
  check_formula(density::from_pdf([](double x) { return (1 - cos(x)) / (x * x); }, -10, 10),
                2.94888088262246L, 1e-8);
  check_formula(density::from_pdf([](double x) { return 1 - tanh(x); }, 0, inf), log(2.0L), 1e-13);
}

TEST_CASE("a formula is mended if rounding takes much of its mass, or makes some") {
  check_formula(density::from_pdf([](double x) { return 1 - exp(-pow(x, -1.25)); }, 0, inf),
                std::tgamma(0.2L), 1e-6);
  check_formula(density{remainder_of_exp, 0, 10}, 8.24678447630441L, 1e-9);
}

TEST_CASE("a narrow resonance is not taken for a breakdown") {
  for (const double width : {1e-9, 1e-10, 1e-11}) {
    const auto pdf = [=](double x) { return 1 / (pow(x * x - 121, 2) + 121 * width * width); };
    check_formula(density::from_pdf(pdf, 0, inf), pi / (242 * width), 1e-3);
  }
}

TEST_CASE("a 0/0 that the fits pass over does not make a fill throw") {
  for (int i = 1; i <= 8; ++i) {
    const double centre = 3 * std::sin(1.7 * i);
    const density of = density::from_pdf([=](double x) { return (1 - cos(x - centre)) / pow(x - centre, 2); },
                                         centre - 5, centre + 6);
    const detail::table& table = detail::density_access::table_of(of);
    for (const leaf& next : leaves_of(of)) {
      for (const double x : {centre - 1e-6, centre - 3e-9, centre + 1e-12, centre + 2e-8}) {
        const detail::piece& in = next.piece;
        if (in.t == 0 || x <= in.a || x >= in.a + in.d) continue;
        const double g = table.g(table.context, x) - in.g0;
        CHECK((g >= 0 && g <= static_cast<double>(in.t)));
      }
    }
  }
}

TEST_CASE("noise excuses no real fault, and the error says what to write") {
  const auto check = [](double (*pdf)(double), double lo, double hi, const char* cause, const char* advice) {
    check_refused([=] { return density::from_pdf(pdf, lo, hi); }, cause, advice);
  };
  check([](double x) { return pow(x, 149) * exp(-x) / std::tgamma(150); }, 0, inf, "overflows",
        "give G instead");
  check([](double x) { return pow(x, 199) * exp(-x) / std::tgamma(200); }, 0, inf, "overflows",
        "give G instead");
  check([](double x) { return x * exp(-x * x / 2) * std::sinh(25 * x); }, 0, inf, "overflows",
        "give G instead");
  check([](double x) { return log(1 + 1 / x); }, 1, inf, "not integrable", "give finite bounds");
  check([](double x) { return 1 - tanh(x) + 1e-12; }, 0, inf, "not integrable", "give finite bounds");
  check([](double x) { return 1 - tanh(x) + (x > 1000 ? 1 : 0); }, 0, inf, "not integrable",
        "give finite bounds");
  check([](double x) { return 1 / (exp(x) - 1); }, 0, inf, "not integrable", "x = 0; give bounds");
  check([](double x) { return (1 - exp(-x)) / (x * x); }, 0, 1, "not integrable", "x = 0; give bounds");
  check([](double x) { return exp(-x) - 1e-12; }, 0, inf, "negative (-1e-12)", "give bounds");
  check([](double x) { return algebraic(x) - 1e-9; }, 0, inf, "negative", "give bounds");
  check([](double x) { return 1 - tanh(x) - exp(-pow(x - 100, 2)); }, 0, inf, "negative (-1)", "x = 100");
  check([](double x) { return bose(x) * sqrt(std::abs(x - 2) - 0.01); }, 0, inf, "NaN", "domain");
  check([](double x) { return exp(-x * x / 2) * sqrt(5 - x); }, -inf, inf, "NaN", "domain");
}

TEST_CASE("the caller's exception passes through mending, even one from another density") {
  long calls = 0;
  long last = -1;
  const auto pdf = [&](double x) {
    if (++calls == last) static_cast<void>(density{[](double) { return 0.0; }, 0, inf});
    return bose(x);
  };
  static_cast<void>(density::from_pdf(pdf, 0, inf));
  const long all = calls;
  for (last = 1; last < all; last += all / 12) {
    calls = 0;
    check_refused([&] { return density::from_pdf(pdf, 0, inf); }, "does not fall faster");
    CHECK(calls == last);
  }
}

TEST_CASE("mending leaves the caller's floating-point flags alone") {
  std::feclearexcept(FE_ALL_EXCEPT);
  static_cast<void>(density::from_pdf(algebraic, 0, inf));
  CHECK(std::fetestexcept(FE_OVERFLOW | FE_DIVBYZERO | FE_INVALID) == 0);
}

TEST_SUITE("long") {
  TEST_CASE("formulas whose noise first uses up the limit on evaluations") {
    check_placed({"difference of Cauchy CDFs", [](double x) { return std::atan(x + 1) - std::atan(x - 1); },
                  -inf, inf, 2 * pi},
                 0, 1, 1e-8);
    check_placed({"softplus", [](double x) { return log(1 + exp(x)) - x; }, 0, inf, pi * pi / 12}, 0, 1,
                 1e-8);
    const auto slow = [](double x) { return sqrt(x * x + 1) - x; };
    check_refused([=] { return density::from_pdf(slow, 0, inf); }, "not integrable", "give finite bounds");
    check_refused([=] { return density::from_pdf(slow, 0, 1e20); }, "rounding swamps", "expm1");
    check_refused(
        [] { return density::from_pdf([](double x) { return (1 - cos(x)) / (x * x); }, -inf, inf); }, "limit",
        "give finite");
  }
}

}  // namespace
}  // namespace grand::test
