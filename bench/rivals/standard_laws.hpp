// <random>'s distributions, under the names that law_loops.hpp uses.
#pragma once

#include <cstdint>
#include <random>

namespace grand::bench {

struct standard_laws {
  using bernoulli = std::bernoulli_distribution;
  using poisson = std::poisson_distribution<std::int32_t>;
  using binomial = std::binomial_distribution<std::int32_t>;
  using geometric = std::geometric_distribution<std::int32_t>;
  using negative_binomial = std::negative_binomial_distribution<std::int32_t>;
  using uniform_int = std::uniform_int_distribution<std::int32_t>;
  using discrete = std::discrete_distribution<std::int32_t>;
  using gamma = std::gamma_distribution<double>;
  using normal = std::normal_distribution<double>;
  using exponential = std::exponential_distribution<double>;
};

}  // namespace grand::bench
