// The laws of integers with fixed parameters, and shuffles.
#include "builder/alias.hpp"
#include "laws/count_checks.hpp"
#include "laws/uniform_int/definition.hpp"
#include "methods/exact_choices.hpp"
#include "sources/single_source.hpp"
#include "support/forced_words.hpp"

#include <deque>
#include <limits>
#include <memory>
#include <numeric>
#include <stdexcept>
#include <string>

namespace grand::test {
namespace {

using std::int64_t;
using std::uint64_t;
constexpr std::size_t many = 400'000;

void refused(const char* cause, const std::function<void()>& act) {
  CHECK_THROWS_WITH_AS(act(), doctest::Contains(cause), std::invalid_argument);
}

/// The low bits of the samples must be as even as their spread makes them.
template <class T>
void check_low_bits(const std::vector<T>& samples) {
  uniformity low(64);
  for (const T k : samples) low.add(static_cast<double>(k & 63) / 64);
  CHECK(std::abs(low.z()) < z_limit);
}

/// The probabilities that an alias table gives, against those of its weights.
void check_table(const std::vector<double>& weights, std::size_t columns) {
  const detail::alias_table table = detail::make_alias_table(weights, columns);
  std::vector<long double> got(columns);
  for (std::size_t i = 0; i < columns; ++i) {
    got[i] += table.keep[i];
    got[table.other[i]] += 1.0L - table.keep[i];
  }
  const long double largest = *std::max_element(weights.begin(), weights.end());
  long double sum = 0;
  for (const double weight : weights) sum += weight / largest;
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < columns; ++i) {
    const long double wanted = i < weights.size() ? weights[i] / largest / sum : 0;
    const long double error = std::abs(got[i] / columns - wanted);
    wrong += error > (wanted * columns < 0.5L ? 1e-13L * wanted + (wanted > 0 ? 1e-300L : 0) : 1e-14L);
  }
  CHECK(wrong == 0);
}

}  // namespace

TEST_CASE("Poisson and binomial samples fit") {
  for (const double mean : {0.1, 3.5, 9.99, 10.01, 30.0, 1000.0, 1e6}) {
    INFO("mean ", mean);
    CHECK(std::abs(count_fit(filled<int64_t>(poisson{mean}, many),
                             [&](double k) { return log_poisson(mean, k); })) < z_limit);
  }
  for (const int trials : {3, 39, 100, 10000}) {
    for (const double p : {0.01, 0.3, 0.5, 0.52, 0.93}) {
      INFO(trials, " trials, p ", p);
      CHECK(std::abs(count_fit(filled<int64_t>(binomial{trials, p}, many / 4),
                               [&](double k) { return log_binomial(trials, p, k); })) < z_limit);
    }
  }
  CHECK(count_fit(filled<int64_t>(poisson{30}, many), [](double k) { return log_poisson(30.15, k); }) >
        z_limit);
}

TEST_CASE("a huge Poisson has the variance of its mean, and no favourite last digits") {
  for (const double mean : {1e14, 1e17}) {
    const auto samples = filled<int64_t>(poisson{mean}, many);
    running_mean first;
    running_mean second;
    for (const int64_t k : samples) {
      const double z = static_cast<double>(k - static_cast<int64_t>(mean)) / std::sqrt(mean);
      first.add(z);
      second.add(z * z);
    }
    CHECK(std::abs(first.z(0)) < z_limit);
    CHECK(std::abs(second.z(1)) < z_limit);
    check_low_bits(samples);
  }
}

TEST_CASE("geometric and negative binomial samples fit") {
  for (const double p : {0.9, 0.3, 0.002}) {
    CHECK(std::abs(count_fit(filled<int64_t>(geometric{p}, many),
                             [&](double k) { return std::log(p) + k * std::log1p(-p); })) < z_limit);
    for (const double r : {0.05, 1.0, 7.5}) {
      INFO("k ", r, ", p ", p);
      const auto log_probability = [&](double k) {
        return std::lgamma(k + r) - std::lgamma(r) - std::lgamma(k + 1) + r * std::log(p) +
               k * std::log1p(-p);
      };
      CHECK(std::abs(count_fit(filled<int64_t>(negative_binomial{r, p}, many / 2), log_probability)) <
            z_limit);
    }
  }
  for (const double p : {2e-6, 5e-7, 1e-17}) {
    const auto samples = filled<int64_t>(geometric{p}, many);
    uniformity fit(200);
    for (const int64_t k : samples) fit.add(exponential_cdf(p * static_cast<double>(k)));
    CHECK(std::abs(fit.z()) < z_limit);
    check_low_bits(samples);
  }
}

TEST_CASE("certain outcomes") {
  const auto always = [](const auto& law, int k) {
    return filled<int>(law, 5000) == std::vector<int>(5000, k);
  };
  CHECK(always(poisson{0}, 0));
  CHECK(always(binomial{100, 0}, 0));
  CHECK(always(binomial{100, 1}, 100));
  CHECK(always(binomial{0, 0.3}, 0));
  CHECK(always(bernoulli{0}, 0));
  CHECK(always(bernoulli{1}, 1));
  CHECK(always(geometric{1}, 0));
  CHECK(always(negative_binomial{1e308, 1}, 0));
  CHECK(always(uniform_int{-7, -7}, -7));
  CHECK(always(discrete{0, 0, 1e-320, 0}, 2));
}

TEST_CASE("every type that holds a law's samples gets the same ones, in any layout") {
  const auto expected = filled<int64_t>(binomial{100, 0.3}, 5000);
  const auto same = [&](const auto& got) {
    return std::equal(got.begin(), got.end(), expected.begin(),
                      [](auto x, int64_t y) { return static_cast<int64_t>(x) == y; });
  };
  const binomial law{100, 0.3};
  CHECK(same(filled<int>(law, 5000)));
  CHECK(same(filled<unsigned long long>(law, 5000)));
  CHECK(same(filled<std::int8_t>(law, 5000)));
  CHECK(same(filled<float>(law, 5000)));
  CHECK(same(filled<double>(law, 5000)));

  std::vector<std::uint8_t> spaced(15000, 200);
  generator{1, format_2}.fill(view{&spaced[1], {5000}, {3}}, law);
  std::vector<std::uint8_t> wanted(15000, 200);
  for (std::size_t i = 0; i < 5000; ++i) wanted[3 * i + 1] = static_cast<std::uint8_t>(expected[i]);
  CHECK(spaced == wanted);

  generator gen{1, format_2};
  int piece[2][3];
  gen.fill(piece, part{{50, 100}, {7, 20}}, law);
  CHECK(piece[1][2] == expected[822]);
  gen.seek(0);
  CHECK(gen(law) == expected[0]);
  CHECK(gen.draw<float>(law) == static_cast<float>(expected[1]));

  bool flags[999];
  gen.seek(0);
  gen.fill(flags, 999, bernoulli{0.3});
  const auto ones = filled<int>(bernoulli{0.3}, 999);
  CHECK(std::equal(ones.begin(), ones.end(), flags));
  static_assert(std::is_same_v<decltype(gen(bernoulli{})), bool>);
}

TEST_CASE("a Bernoulli is exact beyond the bits of its word") {
  const auto ones = filled<std::uint8_t>(bernoulli{0.3}, many);
  CHECK(std::abs(count_z(std::accumulate(ones.begin(), ones.end(), 0.0), many, 0.3)) < z_limit);
  CHECK(detail::falls_below(0.3, starting_with(static_cast<uint64_t>(0.3 * 0x1p64) - 4096)));
  CHECK(!detail::falls_below(0.3, starting_with(static_cast<uint64_t>(0.3 * 0x1p64) + 4096)));
  CHECK(!detail::falls_below(1e-300, starting_with(0)));
  double hits = 0;
  for (uint64_t low = 0; low < 2048; ++low) hits += detail::falls_below(0x1p-55, starting_with(low)) ? 1 : 0;
  CHECK(std::abs(count_z(hits, 2048, 0.25)) < z_limit);
}

TEST_CASE("a Bernoulli of 1e-9 succeeds about 100 times in 1e11" * doctest::test_suite("long")) {
  generator gen{1, format_2};
  std::vector<int> out(4000);
  double hits = 0;
  for (int call = 0; call < 25'000'000; ++call) {
    gen.fill(out, bernoulli{1e-9});
    hits += std::accumulate(out.begin(), out.end(), 0);
  }
  CHECK(std::abs(count_z(hits, 1e11, 1e-9)) < z_limit);
}

TEST_CASE("uniform integers have no bias, over awkward ranges and whole types") {
  const auto check = [](auto lo, auto hi) {
    const auto samples = filled<decltype(hi)>(uniform_int{lo, hi}, many);
    const auto span = static_cast<uint64_t>(hi) - static_cast<uint64_t>(lo);
    uniformity place(96);
    uniformity thirds(3);
    std::size_t outside = 0;
    for (const auto k : samples) {
      const uint64_t offset = static_cast<uint64_t>(k) - static_cast<uint64_t>(lo);
      outside += offset > span;
      place.add((static_cast<double>(offset) + 0.5) / (static_cast<double>(span) + 1));
      thirds.add((static_cast<double>(offset % 3) + 0.5) / 3);
    }
    CHECK(outside == 0);
    CHECK(std::abs(place.z()) < z_limit);
    CHECK(std::abs(thirds.z()) < z_limit);
  };
  check(-48, 47);
  check(0, (3 << 25) - 1);
  check(0U, (3U << 30) - 1);
  check(uint64_t{0}, (uint64_t{3} << 62) - 1);
  check(std::numeric_limits<int>::min(), std::numeric_limits<int>::max());
  check(std::numeric_limits<int64_t>::min(), std::numeric_limits<int64_t>::max());
  check(uint64_t{0}, ~uint64_t{0});

  // The word 0x55555555 lies across 1/3, and one extra word in 2^64 does too.
  const auto third = [](uint64_t e) {
    return detail::bounded<std::uint32_t>(2, detail::lane_words{0x55555555, starting_with(e)});
  };
  CHECK(third(0x5555555555555554) == 0);
  CHECK(third(0x5555555555555556) == 1);
  detail::extra_words after = starting_with(0x5555555555555555);
  after.next();
  CHECK(third(0x5555555555555555) == (after.next() > 0x5555555555555555 ? 1 : 0));
}

TEST_CASE("an alias table gives each weight its share, and a zero weight none") {
  check_table({0, 1, 0, 2.5, 1e-3, 7, 0}, 8);
  check_table({1e308, 1e308, 1e-320, 0, 1e300}, 5);
  check_table({1e-320, 3e-320}, 2);
  check_table(std::vector<double>(1000, 0.1), 1000);
  check_table(filled<double>(exponential{}, 100'000), 131072);
  check_table(filled<double>(lognormal{0, 20}, 100'000), 100'000);
}

TEST_CASE("discrete samples fit, with narrow words and with wide ones") {
  for (const std::size_t n : {std::size_t{7}, std::size_t{1000}, (std::size_t{1} << 22) + 1}) {
    std::vector<double> weights(n);
    // Whole weights would fill whole columns, and leave the thresholds nothing to decide.
    for (std::size_t i = 1; i + 1 < n; ++i) weights[i] = std::sqrt(static_cast<double>(i % 5));
    std::array<double, 5> shares{};
    for (std::size_t i = 0; i < n; ++i) shares[i % 5] += weights[i];
    const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
    const discrete law{weights};
    auto samples = filled<int64_t>(law, many);
    CHECK(std::all_of(samples.begin(), samples.end(),
                      [&](int64_t k) { return weights.at(static_cast<std::size_t>(k)) > 0; }));
    generator gen{1, format_2};
    CHECK(std::all_of(samples.begin(), samples.begin() + 20000,
                      [&](int64_t k) { return static_cast<int64_t>(gen(law)) == k; }));
    for (int64_t& k : samples) k %= 5;
    CHECK(std::abs(count_fit(samples, [&](double k) {
            return std::log(shares.at(static_cast<std::size_t>(k)) / total);
          })) < z_limit);
  }
}

TEST_CASE("a discrete of 1e8 weights" * doctest::test_suite("long")) {
  std::vector<double> weights(100'000'000);
  std::iota(weights.begin(), weights.end(), 0.5);
  uniformity fit(1000);
  for (const int k : filled<int>(discrete{std::move(weights)}, 10'000'000))
    fit.add(std::pow((k + 0.5) / 1e8, 2));
  CHECK(std::abs(fit.z()) < z_limit);
}

TEST_CASE("the 24 orders of 4 items are equally likely") {
  generator gen{1, format_2};
  std::map<std::array<int, 4>, double> seen;
  constexpr int rounds = 10'000'000;
  for (int round = 0; round < rounds; ++round) {
    std::array<int, 4> items{0, 1, 2, 3};
    gen.shuffle(items);
    ++seen[items];
  }
  REQUIRE(seen.size() == 24);
  double sum = 0;
  for (const auto& [order, count] : seen) sum += std::pow(count - rounds / 24.0, 2) / (rounds / 24.0);
  CHECK(std::abs(chi_square_z(sum, 23)) < z_limit);
}

TEST_CASE("a shuffle takes any range with random access, and a view, and moves an item anywhere") {
  constexpr std::size_t n = 3000;
  std::vector<int> expected(n);
  std::iota(expected.begin(), expected.end(), 0);
  std::deque<std::unique_ptr<int>> owners;
  std::vector<int> spaced(2 * n, -1);
  for (const int i : expected) {
    owners.push_back(std::make_unique<int>(i));
    spaced[2 * static_cast<std::size_t>(i)] = i;
  }
  generator{3}.shuffle(expected);
  generator{3}.shuffle(owners);
  generator{3}.shuffle(view{spaced.data(), {n}, {2}});
  bool same = true;
  uniformity moves(25);
  for (std::size_t i = 0; i < n; ++i) {
    same = same && *owners[i] == expected[i] && spaced[2 * i] == expected[i] && spaced[2 * i + 1] == -1;
    moves.add((std::floor(5.0 * static_cast<double>(i) / n) + expected[i] / double{n}) / 5);
  }
  CHECK(same);
  CHECK(std::abs(moves.z()) < z_limit);

  // The partners of a shuffle too long to run here, whose words have 64 bits.
  generator gen{3};
  std::array<uint64_t, detail::shuffle_chunk> partners{};
  detail::shuffle_partners(gen, uint64_t{1} << 40, uint64_t{1} << 39, partners.size(), partners.data());
  uniformity far(8);
  for (const uint64_t j : partners) far.add(static_cast<double>(j) / (0x1p39 + 512));
  CHECK(std::abs(far.z()) < z_limit);
}

TEST_CASE("bad parameters, and samples that the type could not hold, are refused with nothing written") {
  const double nan = std::nan("");
  for (const double mean : {1e300, nan, -1.0})
    refused("poisson: mean", [&] { static_cast<void>(poisson{mean}); });
  refused("trials", [] { static_cast<void>(binomial{-1, 0.5}); });
  refused("trials", [] { static_cast<void>(binomial{int64_t{1} << 53, 0.5}); });
  refused("binomial: p", [] { static_cast<void>(binomial{1, 1.5}); });
  refused("bernoulli: p", [&] { static_cast<void>(bernoulli{nan}); });
  refused("geometric: p", [] { static_cast<void>(geometric{0}); });
  refused("negative_binomial: k", [] { static_cast<void>(negative_binomial{0, 0.5}); });
  refused("negative_binomial: p", [] { static_cast<void>(negative_binomial{1, 0}); });
  refused("uniform_int: lo", [] { static_cast<void>(uniform_int{1, 0}); });
  refused("uniform_int: lo", [] { static_cast<void>(uniform_int{~uint64_t{0}, -1}); });
  refused("weights[1]", [&] { static_cast<void>(discrete{1, nan}); });
  refused("weights[0]", [] { static_cast<void>(discrete{-1, 2}); });
  refused("all 0", [] { static_cast<void>(discrete{0, 0}); });
  refused("number of weights", [] { static_cast<void>(discrete{std::vector<double>()}); });

  generator gen{1};
  std::vector<int> out(100, -7);
  refused("int32 cannot hold", [&] { gen.fill(out, poisson{3e9}); });
  refused("int32 cannot hold", [&] { gen.fill(out, binomial{3'000'000'000, 0.99}); });
  refused("int32 cannot hold", [&] { gen.fill(out, geometric{1e-9}); });
  refused("int32 cannot hold", [&] { gen.fill(out, negative_binomial{1e9, 0.1}); });
  refused("int32 cannot hold", [&] { gen.fill(out, uniform_int{0, 1U << 31}); });
  refused("uint32 cannot hold", [&] { gen.draw<unsigned>(uniform_int{-1, 1}); });
  refused("the limit of 9e18", [&] { gen(negative_binomial{1, 1e-300}); });
  refused("the limit of 9e18", [&] { gen.draw<uint64_t>(negative_binomial{1, 1e-17}); });
  refused("float cannot hold", [&] { gen.draw<float>(poisson{2e7}); });
  refused("bool cannot hold", [&] { gen.draw<bool>(discrete{1, 1, 1}); });
  refused("rank", [&] { gen.shuffle(view{out.data(), {10, 10}}); });
  refused("overlap", [&] { gen.shuffle(view{out.data(), {10}, {0}}); });
  CHECK(gen.position() == 0);
  gen.seek(~uint64_t{0} - 50);
  std::iota(out.begin(), out.begin() + 50, -7 - 50);
  const std::vector<int> before = out;
  refused("the stream ends", [&] { gen.shuffle(out); });
  CHECK(out == before);
  CHECK(out.back() == -7);
}

}  // namespace grand::test
