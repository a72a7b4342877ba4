// Seeded random polynomials and mixtures: whatever the input, the table matches an independent CDF.
#include "builder/checks.hpp"
#include "builder/quadrature.hpp"

#include <random>

namespace grand::test {
namespace {

class dice {
public:
  explicit dice(std::uint64_t seed) : engine_(seed) {}
  double between(double lo, double hi) {
    return lo + (hi - lo) * static_cast<double>(engine_() >> 11) * 0x1p-53;
  }
  std::size_t below(std::size_t n) { return static_cast<std::size_t>(engine_() % n); }

private:
  std::mt19937_64 engine_;
};

template <class Real>
Real horner(const std::vector<double>& coefficients, Real x) {
  Real sum = 0;
  for (std::size_t k = coefficients.size(); k-- > 0;) sum = sum * x + coefficients[k];
  return sum;
}

void check_random_polynomial(std::uint64_t seed) {
  CAPTURE(seed);
  dice roll(seed);
  // With these ranges G exceeds its minimum by more than 60 beyond +-4.
  std::vector<double> coefficients(5 + 2 * roll.below(3));
  for (double& coefficient : coefficients) coefficient = roll.between(-2, 2);
  coefficients.back() = roll.between(1.5, 3);
  coefficients[2] = roll.between(-6, 2);
  const double lo = roll.below(2) == 0 ? -inf : roll.between(-2, 0);
  const double hi = roll.below(2) == 0 ? inf : roll.between(0.1, 2);
  const integrated_tails tails([&](long double x) { return std::exp(-horner(coefficients, x)); },
                               std::max(lo, -4.0), std::min(hi, 4.0));
  for (const density& form : {density::polynomial(coefficients, lo, hi),
                              density{[&](double x) { return horner(coefficients, x); }, lo, hi}}) {
    check_table(form, std::cref(tails), 1e-13, 4);
    CHECK(std::abs(form.log_normalizer() - std::log(tails.mass())) < 1e-12);
    check_samples<double>(form, std::cref(tails), 5000);
  }
}

// Normal, Laplace and Cauchy components, at any overall scale, with widths and weights that differ 100-fold.
void check_random_mixture(std::uint64_t seed) {
  CAPTURE(seed);
  dice roll(seed);
  struct component {
    std::size_t kind;
    double weight, location, scale;
  };
  const double unit = std::pow(10, roll.between(-12, 12));
  std::vector<component> parts(2 + roll.below(4));
  long double total = 0;
  for (component& part : parts) {
    part = {roll.below(5), std::pow(10, roll.between(-2, 0)), unit * roll.between(-30, 30),
            unit * std::pow(10, roll.between(-1, 1))};
    total += part.weight;
  }
  const auto pdf = [&](double x) {
    double sum = 0;
    for (const component& part : parts) {
      const double z = (x - part.location) / part.scale;
      const long double shape = part.kind == 0   ? std::exp(-std::abs(z)) / 2
                                : part.kind == 1 ? 1 / (pi * (1 + z * z))
                                                 : std::exp(-z * z / 2) / std::sqrt(2 * pi);
      sum += part.weight / part.scale * static_cast<double>(shape);
    }
    return sum;
  };
  const auto tails = [&](long double x, bool upper) {
    long double sum = 0;
    for (const component& part : parts) {
      const long double z = (upper ? x - part.location : part.location - x) / part.scale;
      const long double laplace_tail = z > 0 ? std::exp(-z) / 2 : 1 - std::exp(z) / 2;
      sum += part.weight * (part.kind == 0   ? laplace_tail
                            : part.kind == 1 ? std::atan2(1.0L, z) / pi
                                             : normal_tail(z, true));
    }
    return sum / total;
  };
  const density mixture = density::from_pdf(pdf, -inf, inf);
  check_table(mixture, tails, 1e-13, 4);
  CHECK(std::abs(mixture.log_normalizer() - std::log(total)) < 1e-12);
  check_samples<double>(mixture, tails, 5000);
}

TEST_CASE("random polynomials") {
  for (std::uint64_t seed = 0; seed < 30; ++seed) check_random_polynomial(seed);
}

TEST_CASE("random mixtures") {
  for (std::uint64_t seed = 0; seed < 60; ++seed) check_random_mixture(seed);
}

TEST_SUITE("long") {
  TEST_CASE("many random polynomials and mixtures") {
    for (std::uint64_t seed = 100; seed < 2100; ++seed) {
      check_random_polynomial(seed);
      check_random_mixture(seed);
    }
  }
}

}  // namespace
}  // namespace grand::test
