#include "rivals/scalar_loop.hpp"

#include <absl/random/exponential_distribution.h>
#include <absl/random/gaussian_distribution.h>

namespace grand::bench {

void add_abseil(const request& job, std::vector<rival>& rivals) {
  const std::string method = job.distribution == shape::normal ? "ziggurat" : "inversion";
  rivals.push_back(scalar_rival<absl::gaussian_distribution, absl::exponential_distribution>(
      "abseil", job, GRAND_BENCH_ABSEIL ", " + method + " on xoshiro256++"));
}

}  // namespace grand::bench
