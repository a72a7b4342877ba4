// Neighbouring seeds, streams and blocks are unrelated.
#include <doctest/doctest.h>

#include "support/samples.hpp"
#include "support/statistics.hpp"

#include <array>

namespace grand::test {

TEST_CASE("no word of one seed, stream, block, width or format turns up in another") {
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
  for (const format_version format : both_formats) {
    for (std::uint64_t seed = 0; seed < 4; ++seed) {
      for (std::uint64_t stream = 0; stream < 4; ++stream) add(generator{seed, stream, format});
    }
    for (int bit = 13; bit < 64; ++bit) {
      add(generator{std::uint64_t{1} << bit, 0, format});
      add(generator{0, std::uint64_t{1} << bit, format});
      add(at(generator{0, 0, format}, std::uint64_t{1} << bit));
    }
  }
  std::sort(all.begin(), all.end());
  CHECK(std::adjacent_find(all.begin(), all.end()) == all.end());
}

TEST_CASE("the first samples of seeds or streams 0, 1, 2, ... are normal and uncorrelated") {
  for (const format_version format : both_formats) {
    CAPTURE(format);
    for (const bool by_seed : {true, false}) {
      uniformity fit(256);
      running_mean products;
      double previous = 0;
      for (std::uint64_t rank = 0; rank < 200'000; ++rank) {
        const double x = (by_seed ? generator{rank, 0, format} : generator{0, rank, format})(normal{});
        fit.add(normal_cdf(x));
        products.add(x * previous);
        previous = x;
      }
      CHECK(std::abs(fit.z()) < z_limit);
      CHECK(std::abs(products.z(0)) < z_limit);
    }
  }
}

TEST_CASE_TEMPLATE("the two formats' words are unrelated, bit by bit", Word, std::uint32_t, std::uint64_t) {
  // A lane's first words follow most closely from its seed, so only the first two rows of a block are used.
  constexpr std::size_t blocks = 2000;
  std::array<Word, 128 / sizeof(Word)> first{};
  std::array<Word, 128 / sizeof(Word)> second{};
  std::array<double, 8 * sizeof(Word)> differences{};
  for (std::uint64_t block = 0; block < blocks; ++block) {
    at(generator{5, format_1}, 4096 * block).fill_bits(first);
    at(generator{5, format_2}, 4096 * block).fill_bits(second);
    for (std::size_t i = 0; i < first.size(); ++i) {
      for (std::size_t bit = 0; bit < differences.size(); ++bit)
        differences[bit] += static_cast<double>((first[i] ^ second[i]) >> bit & 1);
    }
  }
  for (const double count : differences)
    CHECK(std::abs(count_z(count, blocks * first.size(), 0.5)) < z_limit);
}

TEST_CASE("a copy goes on independently") {
  for (const format_version format : both_formats) {
    CAPTURE(format);
    generator gen{7, 8, format};
    (void)gen(normal{});
    generator copy = gen;
    const double next = gen(normal{});
    CHECK(copy.position() == 1);
    CHECK(copy(normal{}) == next);
  }
}

}  // namespace grand::test
