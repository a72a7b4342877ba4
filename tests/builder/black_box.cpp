// Tables built from a callable, compared piece by piece with closed-form CDFs.
#include "builder/checks.hpp"

namespace grand::test {
namespace {

auto normal_tails(double mean, double stddev) {
  return [=](long double x, bool upper) { return normal_tail((x - mean) / stddev, upper); };
}

void check_normalizer(const density& of, long double integral, double tolerance = 1e-13) {
  CHECK(std::abs(of.log_normalizer() - std::log(integral)) <= tolerance);
  CHECK(bound_violations(of) == 0);
}

TEST_CASE("the audit notices a wrong table") {
  const density standard{[](double x) { return x * x / 2; }, -inf, inf};
  CHECK(discrepancy_of(standard, normal_tails(1e-11, 1)).cdf > 1e-12);
  CHECK(discrepancy_of(truncated_normal{0, 1, -7, 7}, normal_tails(0, 1)).tail > 0.1);
  double tilt = 0;
  const density changing{[&](double x) { return x * x / 2 + tilt * x; }, -inf, inf};
  tilt = 1e-4;
  CHECK(bound_violations(changing) > 1000);
}

TEST_CASE("the mass is found at any location and scale") {
  struct place {
    double mean, stddev;
  };
  for (const place at : {place{0, 1},
                         {0, 1e-300},
                         {0, 1e300},
                         {1e9, 1},
                         {-1234567890.1, 0.3},
                         {0.7123, 1e-9},
                         {3.3e-200, 1e-203},
                         {-7.7e150, 1e145},
                         {1e9, 1e-4}}) {
    CAPTURE(at.mean);
    CAPTURE(at.stddev);
    const density found{[=](double x) { return std::pow((x - at.mean) / at.stddev, 2) / 2; }, -inf, inf};
    check_table(found, normal_tails(at.mean, at.stddev));
    check_normalizer(found, at.stddev * std::sqrt(2 * pi), 1e-9);
  }
}

TEST_CASE("modes are found where the pdf underflows between them") {
  struct pair {
    double first, second, stddev;
  };
  for (const pair at :
       {pair{-50, 50, 1}, {0, 4321, 1}, {0, 5555e-9, 1e-9}, {-1000, 1000, 1}, {1e6, 1234567, 1}}) {
    CAPTURE(at.second);
    const auto pdf = [=](double x) {
      return normal_pdf(x, at.first, at.stddev) + 3 * normal_pdf(x, at.second, at.stddev);
    };
    check_table(density::from_pdf(pdf, -inf, inf), [=](long double x, bool upper) {
      return (normal_tails(at.first, at.stddev)(x, upper) +
              3 * normal_tails(at.second, at.stddev)(x, upper)) /
             4;
    });
  }
}

TEST_CASE("a narrow mode on top of a wide one is found, by the slots' edges or by a point of interest") {
  const auto check = [](double stddev, const std::vector<double>& points) {
    const auto pdf = [=](double x) { return normal_pdf(x, 0, 1) + normal_pdf(x, 0.7312, stddev); };
    check_table(density::from_pdf(pdf, -inf, inf, points), [=](long double x, bool upper) {
      return (normal_tail(x, upper) + normal_tails(0.7312, stddev)(x, upper)) / 2;
    });
  };
  check(1e-4, {});
  check(1e-10, {0.7312});
  check(1e-8, {0.7312001});
}

TEST_CASE("a narrow mode in the tail of a wide one is found") {
  for (const double mean : {-22.2853, 64.5336}) {
    const auto pdf = [=](double x) { return normal_pdf(x, 0, 1) + normal_pdf(x, mean, 0.008); };
    check_normalizer(density::from_pdf(pdf, -inf, inf), 2 * std::sqrt(2 * pi));
  }
}

TEST_CASE("a constant in G changes only the normaliser and the rounding noise") {
  for (const double constant : {700.0, -700.0, 1e6, -1e9, 1e12}) {
    CAPTURE(constant);
    const density shifted{[=](double x) { return x * x / 2 + constant; }, -inf, inf};
    const double noise = std::abs(constant) * detail::epsilon;
    check_table(shifted, normal_tails(0, 1), shifted.estimated_error());
    CHECK(shifted.estimated_error() < noise);
    CHECK(std::abs(shifted.log_normalizer() + constant - std::log(2 * pi) / 2) <= noise);
  }
}

TEST_CASE("noise that G's size does not show is measured") {
  const density cancelled{[](double x) { return (x * x / 2 + 1e8) - 1e8; }, -inf, inf};
  check_table(cancelled, normal_tails(0, 1), 1e-8);
  CHECK(cancelled.estimated_error() > 1e-10);
  const density in_float{[](double x) { return static_cast<float>(x) * static_cast<float>(x) / 2; }, -inf,
                         inf};
  check_table(in_float, normal_tails(0, 1), 1e-7);
  const density coarse{[](double x) { return static_cast<float>(1000 + x * x / 2); }, -inf, inf};
  check_table(coarse, normal_tails(0, 1), 1e-4);
}

TEST_CASE("kinks, jumps and gaps") {
  check_table(density{[](double x) { return std::abs(x - 0.3123); }, -inf, inf},
              [](long double x, bool upper) {
                const long double outer = std::exp(-std::abs(x - 0.3123)) / 2;
                return upper == (x > 0.3123) ? outer : 1 - outer;
              });
  for (const double step : {1.0 + 1e-9, 1.5, 100.0, 1e-30}) {
    CAPTURE(step);
    const density jump = density::from_pdf([=](double x) { return x < 0.3123 ? 1 : step; }, 0, 1);
    const auto mass = [=](long double x) { return x < 0.3123 ? x : 0.3123 + step * (x - 0.3123); };
    check_table(jump, tails_of([=](long double x) { return mass(x) / mass(1); }));
  }
  const density gap =
      density::from_pdf([](double x) { return (x > 1 && x < 2.1) || (x > 5 && x < 7) ? 1 : 0; }, -inf, inf);
  const auto tail = tails_of([](long double x) {
    return (std::clamp<long double>(x, 1, 2.1) - 1 + std::clamp<long double>(x, 5, 7) - 5) / (2.1 - 1 + 2);
  });
  check_table(gap, tail);
  check_samples<double>(gap, tail, 1000000);
  const std::vector<double> samples = samples_of(gap, 1000000);
  CHECK(std::none_of(samples.begin(), samples.end(), [](double x) { return x > 2.1 && x < 5; }));
}

TEST_CASE("a histogram is not taken for noise") {
  check_table(density::from_pdf([](double x) { return 1 + std::floor(x); }, 0, 1000),
              tails_of([](long double x) {
                const long double bin = std::floor(x);
                return (bin * (bin + 1) / 2 + (x - bin) * (bin + 1)) / 500500;
              }));
}

TEST_CASE("integrable poles, at a bound or inside") {
  check_table(density::from_pdf([](double x) { return 1 / std::sqrt(x * (1 - x)); }, 0, 1),
              [](long double x, bool upper) {
                return 2 / pi * std::asin(std::sqrt(std::clamp<long double>(upper ? 1 - x : x, 0, 1)));
              });
  const auto root = [](long double x) { return std::copysign(std::sqrt(std::abs(x - 0.3123)), x - 0.3123); };
  check_table(density::from_pdf([](double x) { return 1 / std::sqrt(std::abs(x - 0.3123)); }, 0, 1),
              tails_of([=](long double x) { return (root(x) - root(0)) / (root(1) - root(0)); }));
  check_normalizer(density::from_pdf([](double x) { return std::pow(1 - x, -0.9); }, 0, 1), 10, 1e-12);
  check_normalizer(density::from_pdf([](double x) { return -std::log(x); }, 0, 1), 1);
  check_normalizer(density::from_pdf([](double x) { return x > 0 ? 1 / std::sqrt(x) : 0; }, -1, 1), 2);
  check_normalizer(density::from_pdf([](double x) { return std::pow(x, -0.999); }, 0, 1), 1000, 1e-9);
  // Here x / 300 has few digits, or none, among the subnormals.
  check_normalizer(density::from_pdf([](double x) { return std::pow(x / 300, -0.95); }, 0, 300), 6000, 1e-12);
  // This pole lies between two doubles.
  check_normalizer(density::from_pdf([](double x) { return 1 / std::sqrt(std::abs(x * x - 2)); }, 0, 2),
                   pi / 2 + std::acosh(std::sqrt(2.0L)), 1e-7);
}

TEST_CASE("heavy tails, also beyond the largest double") {
  check_table(density{[](double x) { return std::log(1 + x * x); }, -inf, inf},
              [](long double x, bool upper) { return std::atan2(1.0L, upper ? x : -x) / pi; });
  const density pareto{[](double x) { return 1.01 * std::log(x); }, 1, inf};
  const auto beyond = [](long double x) { return std::pow(x, 1 - 1.01); };
  check_table(pareto, tails_of([=](long double x) { return 1 - beyond(x); }));
  check_share(
      pareto, [](double x) { return x == detail::largest_double; },
      static_cast<double>(beyond(detail::largest_double)));
}

TEST_CASE("formulas may break down where there is no mass") {
  const long double planck = pi * pi * pi * pi / 15;
  check_normalizer(density::from_pdf([](double x) { return x * x * x / (std::exp(x) - 1); }, 0, inf), planck);
  check_normalizer(
      density::from_pdf([](double x) { return 1 / (std::pow(x, 5) * (std::exp(1 / x) - 1)); }, 0, inf),
      planck);
  check_normalizer(density::from_pdf([](double x) { return x / (std::exp(x) - 1); }, 0, inf), pi * pi / 6);
  check_normalizer(
      density::from_pdf([](double x) { return std::exp(x) / std::pow(1 + std::exp(x), 2); }, -inf, inf), 1);
  check_normalizer(density{[](double x) { return x * x / 2 - std::log(std::cosh(x)); }, -inf, inf},
                   std::sqrt(2 * pi * std::exp(1.0L)));
  check_normalizer(density::from_pdf([](double x) { return std::sin(x) / x; }, -3, 3),
                   2 * 1.8486525279994682564L);
}

TEST_CASE("many modes and many zeros") {
  // The integral of exp(-3 cos x) over a period is 2 pi I0(3).
  check_normalizer(density{[](double x) { return 3 * std::cos(x); }, 0, 600 * static_cast<double>(pi)},
                   600 * pi * 4.8807925858650240856L);
  check_table(density::from_pdf([](double x) { return std::sin(x) * std::sin(x); }, 0, 100),
              tails_of([](long double x) { return (2 * x - std::sin(2 * x)) / (200 - std::sin(200.0L)); }));
  CHECK(bound_violations(
            density::from_pdf([](double x) { return std::pow(std::sin(x) / x, 2); }, -100, 100)) == 0);
}

TEST_CASE("a support of a few doubles, or of all of them") {
  check_support(density{[](double) { return 0.0; }, 1, 1 + 1e-15}, 1, 1 + 1e-15);
  check_support(density{[](double x) { return std::pow((x - 1e9) / 1e-9, 2); }, -inf, inf}, 1e9, 1e9);
  const double widest = detail::largest_double;
  check_samples<double>(density{[](double) { return 0.0; }, -widest, widest},
                        tails_of([=](long double x) { return (x / widest + 1) / 2; }), 100000);
}

}  // namespace
}  // namespace grand::test
