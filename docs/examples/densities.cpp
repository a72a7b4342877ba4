// The manual's fragments on densities.
#include <grand/grand.hpp>

#include <cmath>
#include <iostream>
#include <limits>
#include <vector>

int main() {
  grand::generator gen{42, grand::format_2};
  std::vector<double> v(100000);

  const double inf = std::numeric_limits<double>::infinity();
  const grand::density well{[](double x) { return 8 * std::pow(x * x - 1, 2) + x / 2; }, -inf, inf};
  gen.fill(v, well);

  const auto planck = grand::density::from_pdf([](double x) { return x * x * x / std::expm1(x); }, 0, inf);
  const auto same_well = grand::density::polynomial({8, 0.5, -16, 0, 8}, -inf, inf);
  const auto measured = grand::density::piecewise_linear({0, 1, 2, 2, 5}, {0, 2, 1, 3, 0});

  for (const double kt : {0.5, 1.0, 2.0}) gen.fill(v, planck.placed(0, kt));

  const auto spectrum = [](double x) {
    return std::exp(-x) + 1e6 * std::exp(-std::pow((x - 2.345678) / 1e-7, 2));
  };
  const auto with_line = grand::density::from_pdf(spectrum, 0, inf, {2.345678});

  std::cout << std::exp(planck.log_normalizer()) << ' ' << same_well.estimated_error() << ' '
            << measured.marked_share() << ' ' << gen(with_line) << '\n';
}
