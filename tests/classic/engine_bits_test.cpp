#include <grand/engine_bits.hpp>

#include <doctest/doctest.h>

#include <array>
#include <random>
#include <stdexcept>

#include "classic/engines.hpp"
#include "support/statistics.hpp"

namespace grand::test {
namespace {

/// Results 1 to 6: no power of two, and a minimum that is not 0.
class die {
public:
  using result_type = unsigned char;
  static constexpr result_type min() { return 1; }
  static constexpr result_type max() { return 6; }

  explicit die(unsigned seed) : engine_(seed) {}
  result_type operator()() { return static_cast<result_type>(1 + engine_() % 6); }

private:
  std::mt19937_64 engine_;
};

TEST_CASE("a word is one result of a 64-bit engine, or two of a 32-bit one") {
  std::mt19937_64 wide{1};
  std::mt19937_64 wide_copy = wide;
  CHECK(detail::next_word(wide) == wide_copy());
  CHECK((wide == wide_copy));

  std::mt19937 narrow{1};
  std::mt19937 narrow_copy = narrow;
  const std::uint64_t high = narrow_copy();
  CHECK(detail::next_word(narrow) == (high << 32 | narrow_copy()));
  CHECK((narrow == narrow_copy));
}

TEST_CASE_TEMPLATE("every byte of a word is uniform", Engine, std::minstd_rand, std::knuth_b,
                   std::ranlux24_base, std::ranlux48_base, die) {
  Engine engine{2};
  std::vector<uniformity> bytes(8, uniformity{256});
  for (int i = 0; i < 50000; ++i) {
    const std::uint64_t word = detail::next_word(engine);
    for (std::size_t b = 0; b < 8; ++b) bytes[b].add(static_cast<double>(word >> (8 * b) & 0xff) / 256);
  }
  for (const uniformity& byte : bytes) CHECK(std::abs(byte.z()) < z_limit);
}

TEST_CASE("an engine stuck on a result that must be refused gets an error") {
  stepping_engine<1, 6> stuck{6};
  CHECK_THROWS_WITH_AS(detail::next_word(stuck), doctest::Contains("not random"), std::invalid_argument);
}

}  // namespace
}  // namespace grand::test
