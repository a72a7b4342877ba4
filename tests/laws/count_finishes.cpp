// What the laws of integers do in lanes too rare for a fit to notice, and biases too small for one.
#include "laws/count_checks.hpp"
#include "laws/count_edges.hpp"
#include "laws/poisson/inversion.hpp"
#include "methods/further_words.hpp"

#include <cfenv>
#include <numeric>

namespace grand::test {
namespace {

using std::int64_t;
using std::uint64_t;

template <class Law>
std::vector<int64_t> counts_of(const Law& law, const chosen_words& words) {
  return samples_of<int64_t>(detail::erased(law), words);
}

double share_z(const std::vector<int64_t>& samples, int64_t k, double p) {
  return count_z(static_cast<double>(std::count(samples.begin(), samples.end(), k)),
                 static_cast<double>(samples.size()), p);
}

double fraction_of(double x) { return x - std::floor(x); }

/// The word lies across a step from `first` to `second`, and that share of its cell before it.
template <class Law>
void check_step(const Law& law, uint64_t word, uint64_t cell, int64_t first, int64_t second, double share) {
  CHECK(counts_of(law, repeated(word - cell, 99)) == std::vector<int64_t>(99, first));
  CHECK(counts_of(law, repeated(word + cell, 99)) == std::vector<int64_t>(99, second));
  const std::vector<int64_t> across = counts_of(law, repeated(word, 40000));
  CHECK(std::abs(share_z(across, first, share)) < z_limit);
  CHECK(std::abs(share_z(across, second, 1 - share)) < z_limit);
}

}  // namespace

TEST_CASE("a word that lies across a step is shared between its sides") {
  check_step(bernoulli{0.3}, word_across(0.3), 2, 1, 0, fraction_of(0.3 * 0x1p31));
  check_step(each<bernoulli>(0.3), word_across(0.3), 2, 1, 0, fraction_of(0.3 * 0x1p31));
  check_step(discrete{1, 2}, word_across(2.0 / 3), 2, 0, 1, 1.0 / 3);
  check_step(uniform_int{-1, 1}, 0x55555555, 1, -1, 0, 1.0 / 3);
  check_step(each<uniform_int>(-1, 1), 0x5555555555555555, 1, -1, 0, 1.0 / 3);
  const auto check_first_step = [](const auto& law, int64_t first, int64_t second, double p) {
    check_step(law, static_cast<uint64_t>(p * 0x1p32), 1, first, second, fraction_of(p * 0x1p32));
  };
  check_first_step(poisson{0.7}, 0, 1, std::exp(-0.7));
  check_first_step(each<poisson>(0.7), 0, 1, std::exp(-0.7));
  check_first_step(binomial{3, 0.7}, 3, 2, 0.343);

  // Every word of this range lies across a step, and it has three values for each four words.
  const auto wide = counts_of(uniform_int{-(int64_t{3} << 61), (int64_t{3} << 61) - 1}, repeated(1, 40000));
  CHECK(std::abs(share_z(wide, -(int64_t{3} << 61), 1.0 / 3)) < z_limit);
}

TEST_CASE("a probability below 2^-84 takes a second extra word") {
  chosen_words words;
  for (uint64_t low = 0; low < 2048; ++low) words.push_back({0, starting_with(low)});
  CHECK(std::abs(share_z(counts_of(bernoulli{0x1p-86}, words), 1, 0.25)) < z_limit);
  CHECK(std::abs(share_z(counts_of(discrete{0x1p-87, 1}, words), 0, 0.25)) < z_limit);
}

TEST_CASE("each<bernoulli> settles a tie by the element's own p") {
  std::vector<std::uint32_t> words(20000);
  generator{1, format_2}.fill_bits(words);
  std::vector<double> p(words.size());
  for (std::size_t i = 0; i < p.size(); ++i) p[i] = ((words[i] >> 1) + (i % 2 == 0 ? 0.1 : 0.8)) * 0x1p-31;
  const std::vector<int> ones = filled<int>(each<bernoulli>(p), p.size());
  std::array<double, 2> sums{};
  for (std::size_t i = 0; i < p.size(); ++i) sums[i % 2] += ones[i];
  CHECK(std::abs(count_z(sums[0], 10000, 0.1)) < z_limit);
  CHECK(std::abs(count_z(sums[1], 10000, 0.8)) < z_limit);
}

TEST_CASE("fills of the Poisson and the binomial are the inversion itself, in the tails too") {
  chosen_words words = both_tails();
  for (uint64_t i = 0; i < 20000; ++i) words.push_back({detail::mixed(i), {2, i}});
  const auto check = [&](const auto& law, const detail::count_law& inverse) {
    std::vector<int64_t> expected;
    for (const auto& [word, extra] : words)
      expected.push_back(detail::inverted_count(inverse, static_cast<std::uint32_t>(word), extra));
    CHECK(counts_of(law, words) == expected);
  };
  for (const double mean : {0.1, 9.9, 10.7, 1000.5, 3e9, 1e17}) {
    check(poisson{mean}, detail::count_law::poisson(mean));
    check(each<poisson>(mean), detail::count_law::poisson(mean));
  }
  for (const int64_t trials : {int64_t{20}, int64_t{333}, int64_t{1} << 40}) {
    for (const double p : {0.3, 0.55, 1 - 1e-9}) {
      check(binomial{trials, p}, detail::count_law::binomial(trials, p));
      check(each<binomial>(trials, p), detail::count_law::binomial(trials, p));
    }
  }
}

TEST_CASE("a shuffle's partners are uniform integers up to each item's own place") {
  for (const uint64_t first : {uint64_t{0}, uint64_t{3} << 25, uint64_t{3} << 61}) {
    generator gen{3};
    generator single = gen;
    std::array<uint64_t, detail::shuffle_chunk> partners{};
    std::size_t wrong = 0;
    for (uint64_t done = 0; done < 8192; done += partners.size()) {
      detail::shuffle_partners(gen, first + 8192, first + done, partners.size(), partners.data());
      for (std::size_t i = 0; i < partners.size(); ++i)
        wrong += partners[i] != single.draw<uint64_t>(uniform_int{0, first + done + i});
    }
    CHECK(wrong == 0);
  }
}

TEST_CASE("a geometric is the floor of an exponential, however far out") {
  std::vector<double> e(400'000);
  for (const format_version format : {format_1, format_2}) {
    generator{1, format}.fill(e, exponential{});
    for (const double p : {0.9, 0.002, 1e-6}) {
      std::vector<int> k(e.size());
      generator{1, format}.fill(k, geometric{p});
      std::size_t wrong = 0;
      for (std::size_t i = 0; i < e.size(); ++i)
        wrong += std::abs(e[i] / -std::log1p(-p) - k[i] - 0.5) > 0.500001;
      CHECK(wrong == 0);
    }
  }
}

TEST_CASE("the low bits of a long geometric are kept with probability (1 - p)^bits") {
  constexpr double p = 0x1.8p-50;
  constexpr int low_bits = 30;
  int kept = 0;
  for (uint64_t i = 0; i < 200; ++i) {
    const chosen_word word = low_bits_tried_with(i << 37);
    detail::extra_words trial = detail::further_words(word.word, word.extra).extra(1);
    const auto tried = static_cast<int64_t>(trial.next() >> (64 - low_bits));
    const bool keeps = trial.uniform() >= -std::expm1(std::log1p(-p) * static_cast<double>(tried));
    CHECK((counts_of(geometric{p}, {word})[0] % (1 << low_bits) == tried) == keeps);
    kept += keeps ? 1 : 0;
  }
  CHECK(kept > 50);
  CHECK(kept < 150);
}

#if defined(__GLIBC__)
TEST_CASE("subnormal weights trap nothing in a single draw") {
  const discrete law{1e-320, 1};
  feenableexcept(FE_UNDERFLOW);
  const auto chosen = chosen_draw({0, {0, 0}}).sample<int>(detail::erased(law));
  fedisableexcept(FE_UNDERFLOW);
  CHECK(chosen == 1);
}
#endif

}  // namespace grand::test
