// Boost's distributions, under the names that law_loops.hpp uses.
#pragma once

#include <boost/random/bernoulli_distribution.hpp>
#include <boost/random/binomial_distribution.hpp>
#include <boost/random/discrete_distribution.hpp>
#include <boost/random/exponential_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>
#include <boost/random/geometric_distribution.hpp>
#include <boost/random/negative_binomial_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <boost/random/uniform_int_distribution.hpp>
#include <cstdint>

namespace grand::bench {

struct boost_laws {
  using bernoulli = boost::random::bernoulli_distribution<double>;
  using poisson = boost::random::poisson_distribution<std::int32_t>;
  using binomial = boost::random::binomial_distribution<std::int32_t>;
  using geometric = boost::random::geometric_distribution<std::int32_t>;
  using negative_binomial = boost::random::negative_binomial_distribution<std::int32_t>;
  using uniform_int = boost::random::uniform_int_distribution<std::int32_t>;
  using discrete = boost::random::discrete_distribution<std::int32_t>;
  using gamma = boost::random::gamma_distribution<double>;
  using normal = boost::random::normal_distribution<double>;
  using exponential = boost::random::exponential_distribution<double>;
};

}  // namespace grand::bench
