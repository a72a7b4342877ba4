// The generator as a source of raw bits for the standard library.
#include <doctest/doctest.h>
#include <grand/generator.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <random>
#include <vector>

#include "support/samples.hpp"
#include "support/statistics.hpp"

using grand::test::z_limit;

static_assert(grand::generator::min() == 0 && grand::generator::max() == ~std::uint64_t{0});
static_assert(std::is_same_v<std::invoke_result_t<grand::generator&>, grand::generator::result_type>);

TEST_CASE("a call takes one position, and gives the word that fill_bits gives") {
  for (const grand::format_version format : grand::test::both_formats) {
    CAPTURE(format);
    grand::generator gen{1, 2, format};
    gen.seek(4000);
    grand::generator same = gen;
    std::vector<std::uint64_t> words(9001);
    gen.fill_bits(words);
    CHECK(std::all_of(words.begin(), words.end(), [&](std::uint64_t word) { return word == same(); }));
    CHECK(gen.position() == 13001);
    CHECK(same == gen);
  }
}

TEST_CASE_TEMPLATE("every bit of a raw word is fair", Word, std::uint32_t, std::uint64_t) {
  for (const grand::format_version format : grand::test::both_formats) {
    CAPTURE(format);
    std::vector<Word> words(100000);
    grand::generator{3, format}.fill_bits(words);
    for (std::size_t bit = 0; bit < 8 * sizeof(Word); ++bit) {
      const auto ones =
          std::count_if(words.begin(), words.end(), [&](Word word) { return (word >> bit & 1) != 0; });
      CHECK(std::abs(grand::test::count_z(static_cast<double>(ones), 100000, 0.5)) < z_limit);
    }
  }
}

TEST_CASE("std::shuffle puts an element anywhere") {
  grand::generator gen{4};
  grand::test::uniformity places(16);
  for (int i = 0; i < 50000; ++i) {
    std::array<int, 16> cards{};
    std::iota(cards.begin(), cards.end(), 0);
    std::shuffle(cards.begin(), cards.end(), gen);
    places.add((cards[5] + 0.5) / 16);
  }
  CHECK(std::abs(places.z()) < z_limit);
}

TEST_CASE("std::poisson_distribution has its mean and variance") {
  grand::generator gen{5};
  std::poisson_distribution<int> poisson(3.5);
  grand::test::running_mean mean;
  grand::test::running_mean variance;
  for (int i = 0; i < 100000; ++i) {
    const double k = poisson(gen);
    mean.add(k);
    variance.add((k - 3.5) * (k - 3.5));
  }
  CHECK(std::abs(mean.z(3.5)) < z_limit);
  CHECK(std::abs(variance.z(3.5)) < z_limit);
}
