// Tau-leaping of a birth and a decay, 0 -> A and A -> 0, in each cell of a grid. The birth rate rises across
// the grid. It fails unless 1 and 2 threads give the same counts, with the mean and variance of theory.
#include <grand/grand.hpp>
#include <grand/openmp.hpp>

#include <cmath>
#include <iostream>
#include <vector>

namespace {

constexpr std::size_t side = 256;
constexpr int steps = 40;
constexpr double tau = 0.05;

double birth_rate(std::size_t cell) { return 2 * std::pow(1.03, static_cast<double>(cell % side)); }

std::vector<int> simulate([[maybe_unused]] int threads) {
#ifdef _OPENMP
  omp_set_num_threads(threads);
#endif
  std::vector<double> expected_births(side * side);
  for (std::size_t i = 0; i < expected_births.size(); ++i) expected_births[i] = birth_rate(i) * tau;

  grand::generator gen{2024, grand::format_2};
  std::vector<int> molecules(side * side);
  std::vector<int> births(side * side);
  std::vector<int> decays(side * side);
  for (int step = 0; step < steps; ++step) {
    grand::parallel_fill(gen, births, grand::each<grand::poisson>(expected_births));
    grand::parallel_fill(gen, decays, grand::each<grand::binomial>(molecules, tau));  // never too many
    for (std::size_t i = 0; i < molecules.size(); ++i) molecules[i] += births[i] - decays[i];
  }
  return molecules;
}

}  // namespace

int main() {
  const std::vector<int> molecules = simulate(1);

  // Each count is Poisson, so these are sums of terms with mean 0, over their standard deviations.
  double excess = 0;
  double spread = 0;
  double variance_of_spread = 0;
  for (std::size_t i = 0; i < molecules.size(); ++i) {
    const double mean = birth_rate(i) * (1 - std::pow(1 - tau, steps));
    const double z = (molecules[i] - mean) / std::sqrt(mean);
    excess += z;
    spread += z * z - 1;
    variance_of_spread += 2 + 1 / mean;
  }
  excess /= side;
  spread /= std::sqrt(variance_of_spread);
  const bool same = simulate(2) == molecules;

  std::cout << "z of the means " << excess << ", of the variances " << spread << "; 2 threads give "
            << (same ? "the same" : "other") << " counts\n";
  return same && std::abs(excess) < 5 && std::abs(spread) < 5 ? 0 : 1;
}
