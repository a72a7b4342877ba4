// What the exactness of the laws without a table rests on, checked without sampling.
#include "laws/chosen_words.hpp"
#include "laws/hypergeometric/definition.hpp"
#include "laws/urn_probabilities.hpp"
#include "laws/zipf/definition.hpp"
#include "support/statistics.hpp"

#include <cfloat>
#include <random>

namespace grand::detail {
namespace {

using test::urn_probabilities;
using wide = long double;

TEST_CASE("lane_math is right to 4 units in the last place" * doctest::skip(LDBL_MANT_DIG < 64)) {
  using on = lane_formula;
  std::mt19937_64 words(1);
  const auto between = [&](double lo, double hi) { return std::uniform_real_distribution<>(lo, hi)(words); };
  std::map<std::string, wide> worst;
  const auto note = [&](const char* name, double x, wide exact) {
    const wide units = std::abs(x - exact) / std::ldexp(1.0L, std::max(std::ilogb(exact), -1022) - 52);
    if (!(units <= worst[name])) worst[name] = units;
  };
  for (int i = 0; i < 100'000; ++i) {
    const double small = between(-1, 1) * std::exp2(i % 2 == 0 ? 0 : between(-60, 0));
    const double t = i % 3 == 0 ? between(-745, 709.7) : 2 * small;
    const double x = std::exp(std::max(t, -708.0));
    const double b = std::exp2(between(-1, 1));
    note("log", on::log(x), std::log(wide{x}));
    note("log1p", on::log1p(small), std::log1p(wide{small}));
    note("log_of_ratio", on::log_of_ratio(b * (1 + small), b), std::log1p((wide{b * (1 + small)} - b) / b));
    note("exp", on::exp(t), std::exp(wide{t}));
    note("expm1", on::expm1(t), std::expm1(wide{t}));
    const double far = between(700, 1400);
    note("times_exp", on::times_exp(1e-300, far), 1e-300 * std::exp(wide{far}));
    note("times_exp", on::times_exp(1e300, -far), 1e300 * std::exp(wide{-far}));
  }
  for (const auto& function : worst)
    CHECK_MESSAGE(function.second < 4, function.first, ": ", function.second);
  CHECK(on::exp(-infinity) == 0);
  CHECK(on::expm1(-infinity) == -1);
  CHECK(on::times_exp(least_subnormal<double>, infinity) == infinity);
}

TEST_CASE("the Zipf's squeeze keeps nothing that its test would reject") {
  using law = definition<zipf>;
  for (const double a : {1 + 0x1p-52, 1.001, 1.3, 1.7, 2.0, 2.5, 4.0, 9.0, 30.0, 201.0}) {
    const law::formula<lane_formula, double> made(&a);
    for (int count = 2; count < 1'000'000; count += 1 + count / 10) {
      const double k = count;
      INFO("a ", a, ", k ", k);
      const wide q = a - 1;
      const wide surplus = k * std::pow(k / (k + 0.5L), q) * std::expm1(q * std::log1p(1 / (k - 0.5L))) / q;
      CHECK(std::abs(law::surplus(made.q, k) / surplus - 1) < 1e-13L);
      const double least_spare = std::ceil(made.excess / (k * k));
      CHECK(made.room(k, least_spare - 1) < 0);
      CHECK((1 - least_spare / spare_count) * surplus <= 1);
    }
  }
}

/// Calls visit(law, its probabilities) for urns in their least form, with means from `lo` to about `hi`.
template <class Visit>
void for_urns(double lo, double hi, const Visit& visit) {
  std::vector<double> means{lo};
  while (means.back() < hi) means.push_back(means.back() * (std::abs(means.back() - 20) < 5 ? 1.03 : 1.9));
  means.pop_back();
  for (const double mean : means) {
    for (const double share : {0.5, 0.47, 0.3, 0.1, 1e-3, 1e-6}) {
      for (const double other : {0.5, 0.41, 0.2, 1e-2, 1e-5}) {
        const double total = std::ceil(mean / (share * other));
        const urn law(std::floor(total * share), total - std::floor(total * share),
                      std::floor(total * other));
        if (total >= 0x1p53 || law.few == 0) continue;
        INFO(law.few, " and ", law.many, " of ", law.total);
        visit(law, urn_probabilities(law.few, law.total - law.few, law.many).table());
      }
    }
  }
}

TEST_CASE("a hypergeometric that is summed has the right terms" * doctest::skip(LDBL_MANT_DIG < 64)) {
  for_urns(1e-6, 21, [](const urn& law, const auto& exact) {
    if (!law.is_summed()) return;
    urn_terms<lane_formula> terms(law);
    wide worst = 0;
    for (const auto& [k, p] : exact) {
      if (k == most_urn_terms) CHECK(p < 0x1p-180L);
      if (p > 0x1p-180L) worst = std::max(worst, std::abs(terms.term / p - 1));
      terms.advance(law);
    }
    CHECK(worst < 3e-14L);
  });
}

TEST_CASE("a summed hypergeometric reaches far into both tails") {
  const hypergeometric law{39, 40, 39};
  const auto exact = urn_probabilities(39, 40, 39).table();
  for (const bool is_upper : {false, true}) {
    const auto samples =
        test::samples_of<std::int64_t>(erased(law), test::repeated(is_upper ? ~0ULL : 0, 50'000));
    for (const int distance : {9, 10, 11}) {
      const auto is_beyond = [&](wide k) { return is_upper ? k >= 19 + distance : k <= 19 - distance; };
      wide mass = 0;
      for (const auto& [k, p] : exact) mass += is_beyond(k) ? p : 0;
      const auto hits = static_cast<double>(std::count_if(samples.begin(), samples.end(), is_beyond));
      CHECK(std::abs(test::count_z(hits, 50'000, static_cast<double>(mass) * 4096)) < test::z_limit);
    }
  }
}

TEST_CASE("a summed logarithmic series reaches far into its tail") {
  for (const double p : {1e-4, 0.3, 0.95}) {
    const auto samples = test::samples_of<std::int64_t>(erased(log_series{p}), test::repeated(0, 20'000));
    wide beyond = 1;
    for (std::int64_t k = 1; beyond > 1e-7L; ++k) {
      beyond -= std::pow(wide{p}, k) / k / -std::log1p(-wide{p});
      if (beyond > 0x1p-12L || beyond < 1e-7L) continue;
      const auto hits = std::count_if(samples.begin(), samples.end(), [&](std::int64_t x) { return x > k; });
      CHECK(std::abs(test::count_z(static_cast<double>(hits), 20'000, static_cast<double>(beyond) * 4096)) <
            test::z_limit);
    }
  }
}

TEST_CASE("a hypergeometric's hat, bounds and G hold at every count" * doctest::skip(LDBL_MANT_DIG < 64)) {
  for_urns(20, 3e4, [](const urn& law, const auto& exact) {
    if (law.is_summed()) return;
    const urn_peak peak(law);
    const mountain<double> hat = peak.shape(law);
    const auto polynomial = [&](wide d) {
      return d * (hat.g[0] + d * (hat.g[1] + d * (hat.g[2] + d * hat.g[3])));
    };
    const auto error = [&](wide d) { return hat.error * std::pow(std::abs(d), 5) + 1e-13L; };
    wide worst = 0;
    int faults = 0;
    for (const auto& [k, p] : exact) {
      const wide d = k - peak.mode;
      const wide g = std::log(exact.at(peak.mode) / p);
      if (g < 60) worst = std::max(worst, std::abs(peak.g_at(static_cast<double>(d)) - g));
      const wide far_edge = (std::abs(d - hat.centre) + 0.5L) / hat.width;
      const wide near = std::clamp<wide>(d, -hat.reach, hat.reach);
      faults += g < 2 * std::log(std::max(far_edge, 1.0L)) - 1e-15L;
      faults += g < (polynomial(near) - error(near)) * std::max(1.0L, std::abs(d) / hat.reach);
      faults += d == near && g > polynomial(d) + error(d);
    }
    CHECK(worst < 3e-13L);
    CHECK(faults == 0);
  });
}

TEST_CASE("a hypergeometric's G keeps its precision at the largest urns") {
  // The two sets are halves of an even total, so the law is symmetric and G(d) = d^2 / (2 variance) to 1e-13.
  const urn law(0x1p52 - 4, 0x1p52 - 4, 0x1p52 - 4);
  const urn_peak peak(law);
  for (const double d : {-1e8, -33.0, 5.0, 3e7}) {
    const double offset = peak.mode - law.few / 2;
    CHECK(std::abs(peak.g_at(d) - d * (d + 2 * offset) * 8 / law.total) < 1e-13);
  }
}

}  // namespace
}  // namespace grand::detail
