// The standard fixes every engine's output, so these hashes hold for every standard library.
#include <doctest/doctest.h>
#include <grand/random.hpp>

#include <random>
#include <vector>

#include "support/statistics.hpp"

namespace {

template <class Real, class Engine>
std::uint64_t hash_of_samples() {
  Engine engine;
  const grand::normal_distribution<Real> normal(1, 3);
  const grand::exponential_distribution<Real> exponential(3);
  std::vector<Real> samples;
  for (int i = 0; i < 4000; ++i) {
    samples.push_back(normal(engine));
    samples.push_back(exponential(engine));
  }
  return grand::test::hash_of(samples);
}

}  // namespace

TEST_SUITE("bits") {
  TEST_CASE("the <random> distributions give the committed values") {
    CHECK(hash_of_samples<double, std::mt19937_64>() == 0x116382f85b567e77);
    CHECK(hash_of_samples<float, std::mt19937_64>() == 0xde3d6af5d79a5581);
    CHECK(hash_of_samples<double, std::mt19937>() == 0x5202db04a86f56d9);
    CHECK(hash_of_samples<float, std::minstd_rand>() == 0x5bf8127f2f20b5d2);
    CHECK(hash_of_samples<double, std::ranlux24_base>() == 0x1aeadf3e088d99e9);
    CHECK(hash_of_samples<double, std::ranlux48_base>() == 0x7484f1aca0c82b99);
  }
}
