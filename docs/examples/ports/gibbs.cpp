// A Gibbs sampler for the mean mu and the precision tau of normal data, under the prior 1 / tau.
#include "estimate.h"

#ifdef USE_GRAND
#include <grand/draws.hpp>
#else
#include <random>
#endif

#include <cmath>
#include <vector>

int main() {
  constexpr int batches = 100, sweeps_per_batch = 30'000;
  const std::vector<double> data = {4.9, 5.6, 3.8, 6.1, 5.2, 4.4, 5.9, 4.7, 5.0, 6.4, 4.1, 5.3};
  const auto n = static_cast<double>(data.size());
  double mean = 0, squares = 0;
  for (const double y : data) mean += y / n;
  for (const double y : data) squares += (y - mean) * (y - mean);

#ifdef USE_GRAND
  grand::draws rng{1};
#else
  std::mt19937_64 rng{1};
  std::gamma_distribution<double> gamma;
  std::normal_distribution<double> normal;
#endif
  double mu = mean;
  estimate mu_mean{}, mu_variance{}, tau_mean{};
  for (int batch = 0; batch < batches; ++batch) {
    double mu_sum = 0, mu_squares = 0, tau_sum = 0;
    for (int sweep = 0; sweep < sweeps_per_batch; ++sweep) {
      const double scale = 2 / (squares + n * (mu - mean) * (mu - mean));
#ifdef USE_GRAND
      const double tau = rng.gamma(n / 2, scale);
      mu = rng.normal(mean, 1 / std::sqrt(n * tau));
#else
      const double tau = gamma(rng, decltype(gamma)::param_type(n / 2, scale));
      mu = normal(rng, decltype(normal)::param_type(mean, 1 / std::sqrt(n * tau)));
#endif
      mu_sum += mu;
      mu_squares += (mu - mean) * (mu - mean);
      tau_sum += tau;
    }
    record(&mu_mean, mu_sum / sweeps_per_batch);
    record(&mu_variance, mu_squares / sweeps_per_batch);
    record(&tau_mean, tau_sum / sweeps_per_batch);
  }

  // The posterior of mu is a Student's t, and that of tau is a gamma.
  int failures = misses("mean of mu", mu_mean, mean);
  failures += misses("variance of mu", mu_variance, squares / (n * (n - 3)));
  return failures + misses("mean of tau", tau_mean, (n - 1) / squares);
}
