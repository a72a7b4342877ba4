// The Dirichlet, the multinomial and the multivariate hypergeometric against independent probabilities.
#include <grand/grand.hpp>

#include "laws/matrices.hpp"

#include <doctest/doctest.h>
#include <boost/math/special_functions/beta.hpp>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <map>
#include <numeric>

namespace grand::test {
namespace {

using counts = std::vector<std::int64_t>;

double beta_cdf(double a, double b, double x) {
  using in_doubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  return boost::math::ibeta(a, b, x, in_doubles{});
}

double sum_of(const values& x) { return std::accumulate(x.begin(), x.end(), 0.0); }

/// The CDF of part / (part + rest) for a beta, by whichever share is the more precise.
double share_cdf(double a, double b, double part, double rest) {
  return part < rest ? beta_cdf(a, b, part / (part + rest)) : 1 - beta_cdf(b, a, rest / (part + rest));
}

/// Each share of what the earlier ones leave is a beta, and they are independent.
void check_dirichlet(const values& alphas) {
  CAPTURE(alphas[0]);
  const std::size_t d = alphas.size();
  const values x = samples<double>(seeded, 60000 / d * d, dirichlet{alphas});
  const double total = sum_of(alphas);
  uniformity marginals(100);
  uniformity pairs(144);
  double worst = 0;
  for (std::size_t first = 0; first < x.size(); first += d) {
    long double later = 0;
    double later_alphas = 0;
    double last = -1;
    for (std::size_t i = d; i-- > 0; later += x[first + i], later_alphas += alphas[i]) {
      if (i == d - 1) continue;
      const double u = share_cdf(alphas[i], later_alphas, x[first + i], static_cast<double>(later));
      if (last >= 0) pairs.add((std::min(std::floor(last * 12), 11.0) + u) / 12);
      last = last >= 0 ? -1 : u;
    }
    worst = std::max(worst, static_cast<double>(std::abs(later - 1)));
    const std::size_t one = first / d % d;
    double others = 0;
    for (std::size_t i = 0; i < d; ++i) others += i == one ? 0 : x[first + i];
    marginals.add(share_cdf(alphas[one], total - alphas[one], x[first + one], others));
  }
  CHECK(worst < (3 + static_cast<double>(d) / 16) * std::numeric_limits<double>::epsilon());
  if (d < 100) CHECK(std::abs(marginals.z()) < z_limit);
  if (d > 2) CHECK(std::abs(pairs.z()) < z_limit);
}

TEST_CASE("a Dirichlet has its marginals, and shares that break a stick independently") {
  values long_mixed(700);
  for (std::size_t i = 0; i < long_mixed.size(); ++i) long_mixed[i] = 0.25 * static_cast<double>(1 + i % 9);
  for (const values& alphas :
       {values{2, 5}, values{0.5, 0.5}, values{1, 1, 1}, values{1.5, 2, 7}, values{0.05, 0.1, 0.3},
        values{std::nextafter(1.0, 0), 1, std::nextafter(1.0, 2), 30}, values{1e5, 3e5, 0.5, 2, 1e4},
        values(21, 0.7), long_mixed})
    check_dirichlet(alphas);
}

TEST_CASE_TEMPLATE("tiny alphas give a corner, each as often as its alpha says", Real, double, float) {
  const double least = std::numeric_limits<double>::denorm_min();
  for (const values& alphas :
       {values{1e-3, 1e-3, 1e-3}, values{1e-3, 2e-3, 5e-3}, values{1e-300, 1e-300, 2e-300},
        values{0x1p-801, 0x1p-800, 0x1p-802}, values{least, 3 * least, 4 * least}}) {
    CAPTURE(alphas[0]);
    constexpr std::size_t n = 40000;
    const std::vector<Real> x = samples<Real>(seeded, 3 * n, dirichlet{alphas});
    double wins[3] = {};
    double by_corner[3] = {};
    bool all_valid = true;
    for (auto row = x.begin(); row != x.end(); row += 3) {
      const auto top = std::max_element(row, row + 3);
      ++wins[top - row];
      by_corner[top - row] += *top > Real{0.5} + Real{0.25} ? 1 : 0;
      const double sum = double{row[0]} + double{row[1]} + double{row[2]};
      all_valid = all_valid && *std::min_element(row, row + 3) > 0 && *top <= 1 &&
                  std::abs(sum - 1) <= 2 * double{std::numeric_limits<Real>::epsilon()};
    }
    CHECK(all_valid);
    for (std::size_t i = 0; i < 3; ++i) {
      const double rest = sum_of(alphas) - alphas[i];
      const double p = alphas[i] < 1e-100 ? alphas[i] / sum_of(alphas) : beta_cdf(rest, alphas[i], 0.25);
      CHECK(std::abs(count_z(by_corner[i], n, p)) < z_limit);
      CHECK(by_corner[i] > 0.98 * wins[i]);
    }
  }
}

TEST_CASE("a Dirichlet's tiny shares follow its tail to the least double") {
  for (const values& alphas : {values{1e-3, 1e-3}, values{2e-3, 3}, values{1e-3, 1e40}}) {
    constexpr std::size_t n = 400000;
    const values x = samples<double>(seeded, 2 * n, dirichlet{alphas});
    // Far below 1 / alphas[1], the CDF is proportional to x^alphas[0].
    const double edge = 1e-60;
    const double at_edge = alphas[1] < 1e9
                               ? beta_cdf(alphas[0], alphas[1], edge)
                               : std::pow(edge * alphas[1], alphas[0]) / std::tgamma(1 + alphas[0]);
    double last_p = at_edge;
    double last_hits = 0;
    for (const double bound : {edge, 1e-200, 1e-210, 1e-212, 1e-250, 1e-300, 1e-308, 1e-315, 1e-321}) {
      CAPTURE(bound);
      double hits = 0;
      for (std::size_t i = 0; i < x.size(); i += 2) hits += x[i] < bound ? 1 : 0;
      const double p = at_edge * std::exp(alphas[0] * (std::log(bound) - std::log(edge)));
      CHECK(std::abs(bound == edge ? count_z(hits, n, p) : count_z(last_hits - hits, n, last_p - p)) <
            z_limit);
      last_p = p;
      last_hits = hits;
    }
  }
}

TEST_CASE("a Dirichlet's extreme alphas") {
  const auto first_of = [](const dirichlet& law) { return samples<double>(seeded, 600, law); };
  const double least = std::numeric_limits<double>::denorm_min();
  CHECK(first_of(dirichlet{2.5}) == values(600, 1));
  CHECK(first_of(dirichlet{1e-300}) == values(600, 1));
  const values sure = first_of(dirichlet{0, 1e-300, 3, -0.0});
  const values huge = first_of(dirichlet{1e300, 3e299, 1, 1e-3});
  for (std::size_t i = 0; i < 600; i += 4) {
    REQUIRE(values(&sure[i], &sure[i] + 4) == values{0, least, 1, 0});
    REQUIRE(huge[i] == doctest::Approx(1 / 1.3).epsilon(1e-15));
    REQUIRE((huge[i + 2] > 0 && huge[i + 2] < 1e-298 && huge[i + 3] > 0 && huge[i + 3] < 1e-298));
  }

  running_mean squares;
  const values narrow = samples<double>(seeded, 40000, dirichlet{1e20, 1e20});
  for (std::size_t i = 0; i < narrow.size(); i += 2) squares.add(std::pow(narrow[i] - 0.5, 2) * 8e20);
  CHECK(std::abs(squares.z(1)) < z_limit);
}

double log_factorial(double k) { return std::lgamma(k + 1); }

/// A chi-square over whole vectors. Those that are expected under 20 times share a cell.
template <class Law>
double joint_z(const Law& law, const std::function<double(const counts&)>& log_probability) {
  constexpr std::size_t n = 100000;
  const std::size_t d = law.dimension();
  const counts k = samples<std::int64_t>(seeded, n * d, law);
  std::map<counts, double> seen;
  for (std::size_t i = 0; i < k.size(); i += d) ++seen[counts(&k[i], &k[i] + d)];
  double sum = 0;
  double cells = 0;
  double rare = n;
  double rare_expected = n;
  for (const auto& [vector, times] : seen) {
    const double expected = n * std::exp(log_probability(vector));
    REQUIRE(expected > 0);
    if (expected < 20) continue;
    sum += (times - expected) * (times - expected) / expected;
    ++cells;
    rare -= times;
    rare_expected -= expected;
  }
  REQUIRE(cells > 3);
  if (rare_expected < 1e-3) return rare == 0 ? chi_square_z(sum, cells - 1) : 1e9;
  return chi_square_z(sum + (rare - rare_expected) * (rare - rare_expected) / rare_expected, cells);
}

TEST_CASE("a multinomial has its joint probabilities") {
  for (const multinomial& law :
       {multinomial{1, {1, 2, 3, 4, 5, 6, 7}}, multinomial{6, {0.5, 0, 0.25, 0.125, 0.125, 0}},
        multinomial{40, {3, 1}}, multinomial{150, {1, 5, 3}}, multinomial{3, values(11, 1e308)},
        multinomial{9, {5e-324, 1e-323, 2e-323, 5e-324}}, multinomial{100000, {1e-5, 1, 2e-5}}}) {
    CAPTURE(law.trials());
    values w = law.weights();
    const double most = *std::max_element(w.begin(), w.end());
    for (double& weight : w) weight /= most;
    const auto trials = static_cast<double>(law.trials());
    const double z = joint_z(law, [&](const counts& k) {
      double log_p = log_factorial(trials);
      for (std::size_t i = 0; i < k.size(); ++i) {
        const auto own = static_cast<double>(k[i]);
        log_p += own == 0 ? 0 : own * std::log(w[i] / sum_of(w)) - log_factorial(own);
      }
      return static_cast<double>(std::accumulate(k.begin(), k.end(), std::int64_t{0})) == trials ? log_p
                                                                                                 : -1e9;
    });
    CHECK(std::abs(z) < z_limit);
  }
}

TEST_CASE("a multivariate hypergeometric has its joint probabilities") {
  using urn = multivariate_hypergeometric;
  const auto log_choose = [](double n, double k) {
    return k < 0 || k > n ? -1e9 : log_factorial(n) - log_factorial(k) - log_factorial(n - k);
  };
  for (const urn& law : {urn{{5, 10, 15}, 6}, urn{{1, 0, 2, 1, 3, 0, 2}, 4}, urn{{4, 4, 4, 4}, 13},
                         urn{{300, 200, 100}, 150}, urn{{3, 100000, 2}, 40000}}) {
    CAPTURE(law.taken());
    const auto taken = static_cast<double>(law.taken());
    const double z = joint_z(law, [&](const counts& k) {
      double log_p = -log_choose(sum_of(law.counts()), taken);
      for (std::size_t i = 0; i < k.size(); ++i)
        log_p += log_choose(law.counts()[i], static_cast<double>(k[i]));
      return static_cast<double>(std::accumulate(k.begin(), k.end(), std::int64_t{0})) == taken ? log_p
                                                                                                : -1e9;
    });
    CHECK(std::abs(z) < z_limit);
  }
}

/// For large counts, each is nearly normal, and Pearson's statistic of a vector has a mean of d - 1, times
/// the correction for a finite population.
template <class Law>
void check_large_counts(const Law& law, const values& weights, std::int64_t total, double correction) {
  CAPTURE(total);
  const std::size_t d = law.dimension();
  const counts k = samples<std::int64_t>(seeded, 200000 / d * d, law);
  const double whole = sum_of(weights);
  uniformity marginals(64);
  running_mean pearson;
  bool all_valid = true;
  for (std::size_t first = 0; first < k.size(); first += d) {
    double statistic = 0;
    double degrees = -1;
    for (std::size_t i = 0; i < d; ++i) {
      const double p = weights[i] / whole;
      const double mean = static_cast<double>(total) * p;
      const double excess = static_cast<double>(k[first + i]) - mean;
      all_valid = all_valid && (p > 0 || k[first + i] == 0);
      if (p == 0) continue;
      if (d > 100 || i == first / d % d)
        marginals.add(normal_cdf(excess / std::sqrt(mean * (1 - p) * correction)));
      statistic += excess * excess / mean / correction;
      ++degrees;
    }
    pearson.add(statistic / degrees);
    all_valid = all_valid && std::accumulate(&k[first], &k[first] + d, std::int64_t{0}) == total;
  }
  CHECK(all_valid);
  CHECK(std::abs(marginals.z()) < z_limit);
  CHECK(std::abs(pearson.z(1)) < z_limit);
}

TEST_CASE("huge counts sum to their total, and a weight of 0 gets none") {
  const values from_floats{0.1F, 0.2F, 0.3F, 0.4F, 0};
  values many(1001);
  for (std::size_t i = 0; i < many.size(); ++i) many[i] = 1e10 * static_cast<double>(i % 7);
  for (const std::int64_t total : {std::int64_t{1} << 40, (std::int64_t{1} << 53) - 1}) {
    check_large_counts(multinomial{total, from_floats}, from_floats, total, 1);
    check_large_counts(multinomial{total, many}, many, total, 1);
  }
  const std::int64_t taken = 10'000'000'000'000;
  const values items{1e15, 0, 3e15, 1e12};
  for (const values& given : {items, many}) {
    check_large_counts(multivariate_hypergeometric{given, taken}, given, taken,
                       1 - static_cast<double>(taken) / sum_of(given));
  }
}

TEST_CASE("a tiny weight keeps its precision, wherever it stands") {
  constexpr std::size_t n = 100000;
  const std::int64_t trials = std::int64_t{1} << 52;
  const counts k = samples<std::int64_t>(seeded, 3 * n, multinomial{trials, {0x1p-56, 1, 0x1p-55}});
  const counts taken = samples<std::int64_t>(
      seeded, 3 * n, multivariate_hypergeometric{{1.0, 1e15, 3.0}, 100'000'000'000'000});
  double none[4] = {};
  for (std::size_t i = 0; i < k.size(); i += 3) {
    for (std::size_t end = 0; end < 2; ++end) {
      none[end] += k[i + 2 * end] == 0 ? 1 : 0;
      none[2 + end] += taken[i + 2 * end] == 0 ? 1 : 0;
    }
  }
  const double expected[] = {std::exp(-1.0 / 16), std::exp(-1.0 / 8), 0.9, 0.729};
  for (std::size_t which = 0; which < 4; ++which)
    CHECK(std::abs(count_z(none[which], n, expected[which])) < z_limit);
}

TEST_CASE("counts that have no choice") {
  const auto first_of = [](const auto& law) {
    const counts k = samples<std::int64_t>(seeded, 90, law);
    return counts(k.end() - 3, k.end());
  };
  CHECK(first_of(multinomial{0, {1, 2, 3}}) == counts{0, 0, 0});
  CHECK(first_of(multinomial{7, {0, 2, 0}}) == counts{0, 7, 0});
  CHECK(first_of(multinomial{7, {0.25}}) == counts{7, 7, 7});
  CHECK(first_of(multivariate_hypergeometric{{4, 0, 9}, 13}) == counts{4, 0, 9});
  CHECK(first_of(multivariate_hypergeometric{{4, 0, 9}, 0}) == counts{0, 0, 0});
  CHECK(first_of(multivariate_hypergeometric{{0, 0, 0}, 0}) == counts{0, 0, 0});
}

}  // namespace
}  // namespace grand::test
