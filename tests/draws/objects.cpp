// draws and keyed_draws as values: their sizes, their saved text, and their use as engines.
#include <doctest/doctest.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <sstream>

#include <grand/draws.hpp>

#include "draws/members.hpp"
#include "support/refusals.hpp"

namespace grand::test {
namespace {

static_assert(sizeof(draws) <= 16384 && std::is_trivially_copyable_v<draws>);
static_assert(sizeof(keyed_draws) <= 48 && std::is_trivially_copyable_v<keyed_draws>);

std::vector<sample_bits> next_samples(draws rng) {
  std::vector<sample_bits> samples;
  for (const call& made : ordinary_calls()) samples.push_back(make_call(rng, made));
  for (int i = 0; i < 600; ++i)
    samples.push_back({rng(), pattern_of(rng.normal()), pattern_of(rng.exponential())});
  return samples;
}

draws after(int words, int normals, int exponentials) {
  draws rng{42, 7};
  for (int i = 0; i < words; ++i) rng();
  for (int i = 0; i < normals; ++i) rng.normal();
  for (int i = 0; i < exponentials; ++i) rng.exponential();
  return rng;
}

TEST_CASE("a draws that is saved anywhere in its buffers goes on bit for bit") {
  for (int taken = 0; taken < 4200; taken += taken < 600 || taken > 4050 ? 1 : 37) {
    const draws rng = after(taken, taken + 1, 2 * taken), restored = draws::restore(rng.save());
    CAPTURE(taken);
    CHECK(restored == rng);
    CHECK(next_samples(restored) == next_samples(rng));
  }
}

TEST_CASE("objects differ if any part of their state does") {
  CHECK(draws{} == draws{0, 0});
  for (const draws& other : {draws{43, 7}, draws{42, 8}, after(1, 0, 0), after(0, 1, 0), after(0, 0, 1)})
    CHECK(other != draws{42, 7});
  CHECK(after(1, 1, 1).seed() == 42);
  CHECK(after(1, 1, 1).stream() == 7);
}

constexpr std::string_view saved =
    "grand-draws:2:000000000000002a:0000000000000007:00000000000003e9:0000000000000002:0000000000000003:"
    "f69c4b59";

TEST_CASE("the saved text of a draws is read in any usual encoding") {
  const draws rng = after(1001, 2, 3);
  const std::string text{saved};
  CHECK(rng.save() == text);
  std::string utf16 = "\xff\xfe";
  for (const char letter : text + "\r\n") utf16 += {letter, '\0'};
  for (const std::string& form : {text + "\r\n", "\xef\xbb\xbf" + text, " \"" + text + "\"  \x1a", utf16})
    CHECK(draws::restore(form) == rng);

  std::stringstream file;
  file << draws{1} << ' ' << rng << " 5";
  draws first, second;
  int last = 0;
  file >> first >> second >> last;
  CHECK((first == draws{1} && second == rng && last == 5));
}

TEST_CASE("damaged text is refused, and leaves a draws as it was") {
  const std::string text{saved};
  for (std::size_t i = 0; i < text.size(); ++i) {
    std::string changed = text;
    changed[i] = text[i] == '1' ? '0' : '1';
    CHECK_REFUSED(draws::restore(changed), "saved state");
    CHECK_REFUSED(draws::restore(text.substr(0, i)), i == 0 ? "is empty" : "cut short");
    draws rng{5};
    std::istringstream file{changed};
    CHECK((!(file >> rng) && rng == draws{5}));
  }
  CHECK_REFUSED(draws::restore(text + text), "followed by other text");
  CHECK_REFUSED(draws::restore("grand-draws:3:"), "newer format");
  CHECK_REFUSED(draws::restore(generator{1}.save()), "must start with \"grand-draws:\"");
  CHECK_REFUSED(generator::restore(text), "must start with \"grand:\"");
}

template <class Rng>
void check_as_engine(Rng rng) {
  static_assert(Rng::min() == 0 && Rng::max() == ~std::uint64_t{0});
  std::vector<int> order(50);
  std::iota(order.begin(), order.end(), 0);
  std::shuffle(order.begin(), order.end(), rng);
  CHECK(!std::is_sorted(order.begin(), order.end()));
  double sum = 0;
  for (int i = 0; i < 12000; ++i) sum += std::uniform_real_distribution<double>{}(rng);
  CHECK(std::abs(sum - 6000) < 5 * std::sqrt(1000));
}

TEST_CASE("both objects are engines for the standard library") {
  check_as_engine(draws{1});
  check_as_engine(keyed{1}.at(2, 3));
}

TEST_CASE("pick takes any range of numbers") {
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    const int whole[] = {1, 0, 2, 5};
    const std::size_t index = draws{seed}.pick(std::vector<double>{1, 0, 2, 5});
    CHECK(draws{seed}.pick(std::array<float, 4>{1, 0, 2, 5}) == index);
    CHECK(draws{seed}.pick(whole) == index);
    CHECK(draws{seed}.pick(&whole[0], 4) == index);
    CHECK(draws{seed}.pick(&whole[0], 1) == 0);
  }
  CHECK_REFUSED(draws{}.pick(std::vector<double>{}), "no weights");
}

}  // namespace
}  // namespace grand::test
