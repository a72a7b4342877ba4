// Neighbouring seeds, streams and blocks are unrelated.
#include <doctest/doctest.h>

#include "support/samples.hpp"
#include "support/statistics.hpp"

namespace grand::test {

TEST_CASE("no word of one seed, stream, block or width turns up in another") {
  std::vector<std::uint64_t> all;
  const auto add = [&](generator gen) {
    std::vector<std::uint64_t> wide(8192);
    std::vector<std::uint32_t> narrow(8192);
    generator(gen).fill_bits(wide);
    gen.fill_bits(narrow);
    all.insert(all.end(), wide.begin(), wide.end());
    for (std::size_t i = 0; i < narrow.size(); i += 2)
      all.push_back(narrow[i] | std::uint64_t{narrow[i + 1]} << 32);
  };
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    for (std::uint64_t stream = 0; stream < 4; ++stream) add(generator{seed, stream});
  }
  for (int bit = 13; bit < 64; ++bit) {
    add(generator{std::uint64_t{1} << bit, 0});
    add(generator{0, std::uint64_t{1} << bit});
    add(at(generator{0, 0}, std::uint64_t{1} << bit));
  }
  std::sort(all.begin(), all.end());
  CHECK(std::adjacent_find(all.begin(), all.end()) == all.end());
}

TEST_CASE("the first samples of seeds or streams 0, 1, 2, ... are normal and uncorrelated") {
  for (const bool by_seed : {true, false}) {
    uniformity fit(256);
    running_mean products;
    double previous = 0;
    for (std::uint64_t rank = 0; rank < 200'000; ++rank) {
      const double x = (by_seed ? generator{rank, 0} : generator{0, rank})(normal{});
      fit.add(normal_cdf(x));
      products.add(x * previous);
      previous = x;
    }
    CHECK(std::abs(fit.z()) < z_limit);
    CHECK(std::abs(products.z(0)) < z_limit);
  }
}

TEST_CASE("a copy goes on independently") {
  generator gen{7, 8};
  (void)gen(normal{});
  generator copy = gen;
  const double next = gen(normal{});
  CHECK(copy.position() == 1);
  CHECK(copy(normal{}) == next);
}

}  // namespace grand::test
