#include "rivals/scalar_loop.hpp"

#include <random>

namespace grand::bench {

void add_standard_library(const request& job, std::vector<rival>& rivals) {
  rivals.push_back(scalar_rival<std::normal_distribution, std::exponential_distribution>(
      "std", job, "<random> on xoshiro256++"));
  rivals.push_back(scalar_rival<std::normal_distribution, std::exponential_distribution, std::mt19937_64>(
      "std-mt", job, "<random> on mt19937_64"));
}

}  // namespace grand::bench
