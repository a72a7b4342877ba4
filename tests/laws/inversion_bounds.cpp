// The error bounds of the float passes for the Poisson and the binomial. A bound that failed would let an
// instruction set give other samples than the finish, in too few lanes for a comparison of fills to notice.
#include <doctest/doctest.h>
#include <grand/grand.hpp>

#include "core/normal_quantile.hpp"
#include "kernel/isa/dispatch.hpp"
#include "laws/chosen_words.hpp"
#include "laws/poisson/inversion.hpp"
#include "laws/poisson/vector_rules.hpp"
#include "samplers/sampler.hpp"
#include "support/forced_words.hpp"

#include <cmath>
#include <vector>

namespace grand::detail {
namespace {

using inversion = float_inversion<scalar>;

double exact_quantile(double cells) {
  const double u = cells * 0x1p-32;
  return u < 0.5 ? -normal_tail_quantile(u) : normal_tail_quantile(1 - u);
}

/// The largest share of its bound that the quantile's error reaches, at either edge of a word's cell.
double worst_quantile(std::uint32_t stride) {
  double worst = 0;
  for (std::uint64_t word = 0; word >> 32 == 0; word += stride) {
    const inversion::quantile found = inversion::normal_quantile(static_cast<std::uint32_t>(word));
    if (found.room <= 0) continue;
    const auto w = static_cast<double>(found.w);
    for (const std::uint64_t edge : {word, word + 1})
      worst = std::max(
          worst, std::abs(w - exact_quantile(static_cast<double>(edge))) / (2.5e-6 * std::abs(w) + 1e-8));
  }
  return worst;
}

/// The first word whose cell ends above k.
std::uint32_t step_of(const count_law& law, std::int64_t k) {
  std::uint32_t word = 0;
  for (std::uint32_t bit = 1U << 31; bit != 0; bit >>= 1) {
    if (inverted_count(law, word + bit - 1, test::starting_with(~std::uint64_t{0})) <= k) word += bit;
  }
  return word;
}

/// Words at every distance from the law's steps.
struct probes {
  explicit probes(const count_law& law) {
    const double sigma = std::sqrt(law.variance());
    const auto reach = static_cast<std::int64_t>(3.6 * sigma + 4);
    for (std::int64_t k = std::max<std::int64_t>(0, law.whole - reach); k < law.whole + reach;
         k += 1 + reach / 12) {
      const std::uint32_t step = step_of(law, k);
      for (std::uint32_t away = 1; away < 1U << 28; away += away / 2 + 1)
        words.insert(words.end(), {step + away, step - away});
    }
  }

  std::vector<std::uint32_t> words;
};

/// Every lane that the pass answers must have the low 32 bits of that sample at both edges of its cell.
void check_pass(const count_law& law, const pass& with, const void* parameters, const void** first_out,
                const std::vector<std::uint32_t>& words) {
  std::size_t wrong = 0;
  std::size_t answered = 0;
  for (std::size_t first = 0; first < words.size(); first += count_chunk) {
    const std::size_t n = std::min(count_chunk, words.size() - first);
    std::vector<std::int32_t> out(n);
    if (first_out != nullptr) *first_out = out.data();
    const auto spoil = [](void* stretch, std::size_t /*count*/, const mark* marks, std::size_t marked) {
      for (std::size_t i = 0; i < marked; ++i) static_cast<std::int32_t*>(stretch)[marks[i].index] = -1;
    };
    apply_to_words({with, parameters, spoil}, &words[first], out.data(), n,
                   [](std::size_t) { return extra_words(0, 0); });
    for (std::size_t i = 0; i < n; ++i) {
      if (out[i] == -1) continue;
      ++answered;
      for (const std::uint64_t edge : {std::uint64_t{0}, ~std::uint64_t{0}})
        wrong += static_cast<std::int32_t>(
                     inverted_count(law, words[first + i], test::starting_with(edge))) != out[i];
    }
  }
  CHECK(wrong == 0);
  CHECK(answered > 0);
}

/// The same for the first try of a single draw. It takes no law of a tiny or a huge mean.
void check_single_draws(const count_law& law, const std::vector<std::uint32_t>& words) {
  std::size_t wrong = 0;
  std::size_t answered = 0;
  for (const std::uint32_t word : words) {
    std::int64_t k = 0;
    if (!count_in_floats(law, word, k)) continue;
    ++answered;
    for (const std::uint64_t edge : {std::uint64_t{0}, ~std::uint64_t{0}})
      wrong += inverted_count(law, word, test::starting_with(edge)) != k;
  }
  CHECK(wrong == 0);
  CHECK((answered > 0) == (law.mean >= 0.25 && law.mean < greatest_mean_in_floats));
}

void check_law(double trials, double given) {
  const count_law law =
      trials == 0 ? count_law::poisson(given) : count_law::binomial(static_cast<std::int64_t>(trials), given);
  const probes near(law);
  check_single_draws(law, near.words);
  for (const isa which : available_isas()) {
    INFO(trials, " trials, ", given, " on ", std::string(name(which)));
    const inversion_kernels& kernel = built_for<inversion_kernels>(kernels_for(which).fused_id);
    const std::vector<double> all_trials(count_chunk, trials);
    const std::vector<double> all_given(count_chunk, given);
    each_count_parameters each{};
    kernel.float_laws(trials == 0 ? nullptr : all_trials.data(), all_given.data(), count_chunk, each);
    check_pass(law, trials == 0 ? kernel.each_poisson : kernel.each_binomial, &each, &each.first_out,
               near.words);
    if (!law.is_expanded()) continue;
    const float_count_law<float, std::int32_t> one{each.laws.variance[0], each.laws.fraction[0],
                                                   static_cast<float>(law.p), each.laws.origin[0]};
    check_pass(law, kernel.expansion, &one, nullptr, near.words);
  }
}

}  // namespace

TEST_CASE("the float quantile keeps within its bound") { CHECK(worst_quantile(4099) < 0.9); }

TEST_CASE("it does so for every word" * doctest::test_suite("long")) { CHECK(worst_quantile(1) < 1); }

TEST_CASE("at a step of the CDF, each expansion is off by less than half its bound") {
  double worst_float = 0;
  double worst_double = 0;
  for (const double p : {0.0, 0.05, 0.2, 0.35, 0.5}) {
    for (int power = 0; power < 30; ++power) {
      const double variance = 10 * std::pow(1.21, power);
      const count_law law =
          p == 0 ? count_law::poisson(variance)
                 : count_law::binomial(static_cast<std::int64_t>(std::ceil(variance / (p - p * p))), p);
      const inversion::expanded floats(static_cast<float>(law.variance()), static_cast<float>(law.fraction),
                                       static_cast<float>(p));
      const auto log_probability = [&](std::int64_t count) {
        const auto k = static_cast<long double>(count);
        const auto n = static_cast<long double>(law.trials);
        if (p == 0) return k * std::log(law.mean * 1.0L) - law.mean - std::lgamma(k + 1);
        return std::lgamma(n + 1) - std::lgamma(k + 1) - std::lgamma(n - k + 1) + k * std::log(p * 1.0L) +
               (n - k) * std::log1p(-p * 1.0L);
      };
      for (const int side : {-1, 1}) {
        long double tail = 0;
        std::int64_t k = std::clamp<std::int64_t>(
            law.whole + side * static_cast<std::int64_t>(14 * std::sqrt(variance) + 40), 0, law.trials);
        for (; (tail += std::exp(log_probability(k))) < 0.5L; k -= side) {
          if (tail < 0x1p-86L) continue;
          const double w = side * normal_tail_quantile(static_cast<double>(tail));
          const auto step = static_cast<double>((side < 0 ? k + 1 : k) - law.whole);
          const count_estimate near = estimate_count(law, w);
          worst_double = std::max(worst_double, std::abs(near.x - step) / near.error);
          if (tail < inversion::least_tail) continue;
          const auto narrow = static_cast<float>(w);
          worst_float =
              std::max(worst_float, std::abs(static_cast<double>(floats.centred(narrow)) + 0.5 - step) /
                                        static_cast<double>(floats.error(narrow)));
        }
      }
    }
  }
  CHECK(worst_float < 0.5);
  CHECK(worst_double < 0.5);
}

TEST_CASE("no kernel answers a lane otherwise than the finish, however near a step") {
  for (const double mean : {1e-30, 1e-3, 0.7, 3.5, 9.99, 10.01, 31.7, 1000.3, 1e6, 1.6e7, 3e9 + 0.7, 1e11})
    check_law(0, mean);
  for (const double p : {0.02, 0.3, 0.5}) {
    for (const double trials : {1.0, 3.0, 39.0, 47.0, 48.0, 510.0, 1e6, 1e11}) check_law(trials, p);
  }
}

TEST_CASE("a fixed law of small variance gives the finish's samples on both sides of every step") {
  const auto check = [](const auto& given, const count_law& law) {
    test::chosen_words words;
    for (const std::uint32_t word : probes(law).words) {
      for (const std::uint64_t edge : {std::uint64_t{0}, ~std::uint64_t{0}})
        words.push_back({word, test::starting_with(edge)});
    }
    test::samples_of<std::int32_t>(erased(given), words);  // compares every kernel's fill with single draws
  };
  for (const double mean : {1e-9, 1e-3, 0.7, 3.5, 9.99}) check(poisson{mean}, count_law::poisson(mean));
  for (const int trials : {1, 3, 22, 31, 32, 39}) {
    check(binomial{trials, 0.5}, count_law::binomial(trials, 0.5));
    check(binomial{trials, 0.75}, count_law::binomial(trials, 0.25));  // mirrored, with the same steps
  }
}

}  // namespace grand::detail
