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

/// Engine, with a range that is known only at run time.
template <class Engine>
struct without_constexpr : Engine {
  using Engine::Engine;
  [[nodiscard]] typename Engine::result_type min() const { return Engine::min(); }
  [[nodiscard]] typename Engine::result_type max() const { return Engine::max(); }
};

TEST_CASE_TEMPLATE("a range that is not constexpr gives the same words", Engine, std::mt19937_64,
                   std::minstd_rand, die) {
  Engine constant{3};
  without_constexpr<Engine> variable{3};
  for (int i = 0; i < 1000; ++i) REQUIRE(detail::next_word(variable) == detail::next_word(constant));
}

TEST_CASE("a range that turns out to be empty gets an error") {
  without_constexpr<stepping_engine<6, 6>> engine{6};
  CHECK_THROWS_WITH_AS(detail::next_word(engine), doctest::Contains("max()"), std::invalid_argument);
}

TEST_CASE("whole_bits is right on both sides of every power of two") {
  for (int bits = 2; bits < 64; ++bits) {
    const std::uint64_t values = std::uint64_t{1} << bits;
    CHECK(detail::whole_bits(values - 1) == bits);
    CHECK(detail::whole_bits(values - 2) == bits - 1);
  }
  CHECK(detail::whole_bits(~std::uint64_t{1}) == 63);
}

}  // namespace
}  // namespace grand::test
