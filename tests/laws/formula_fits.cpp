// The laws without a table, against their CDFs.
#include "laws/chosen_words.hpp"
#include "laws/formula_cdfs.hpp"
#include "laws/pareto/lomax_type.hpp"
#include "methods/formula.hpp"

#include <boost/math/distributions/hypergeometric.hpp>

namespace grand::test {
namespace {

/// The z-score of a chi-square. Another seed's samples give its cells, which get narrower toward both ends.
template <class T>
double fit_to_cdf(detail::law_ref law, const wide_cdf& cdf, std::size_t n) {
  std::vector<T> pilot = samples_from<T>(law, 8192, 2);
  std::sort(pilot.begin(), pilot.end());
  std::vector<T> cuts;
  for (std::size_t rank = 8; rank < pilot.size() / 2; rank += std::min<std::size_t>(rank, 256))
    cuts.insert(cuts.end(), {pilot[rank], pilot[pilot.size() - rank]});
  std::sort(cuts.begin(), cuts.end());
  cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
  if constexpr (std::is_floating_point_v<T>) {
    // The samples that have overflowed get a cell of their own.
    if (cuts.back() == std::numeric_limits<T>::max()) cuts.back() = std::nextafter(cuts.back(), T{0});
  }

  // A real stands for all that rounds to it, and at the end of double for all beyond.
  std::vector<wide> reached(cuts.size() + 1, 1);
  for (std::size_t i = 0; i < cuts.size() && cuts[i] != std::numeric_limits<T>::max(); ++i) {
    const auto cut = static_cast<wide>(cuts[i]);
    reached[i] =
        cdf(std::is_integral_v<T> ? cut : (cut + std::nextafter(static_cast<double>(cut), HUGE_VAL)) / 2);
  }
  std::vector<double> seen(reached.size());
  for (std::size_t done = 0; done < n; done += 100'000) {
    for (const T x : samples_from<T>(law, 100'000, 3 + done))
      ++seen[static_cast<std::size_t>(std::lower_bound(cuts.begin(), cuts.end(), x) - cuts.begin())];
  }
  double sum = 0;
  double degrees = -1;
  for (std::size_t i = 0; i < seen.size(); ++i) {
    const double expected =
        static_cast<double>(n) * static_cast<double>(reached[i] - (i == 0 ? 0 : reached[i - 1]));
    if (expected < 1e-6 && seen[i] == 0) continue;
    sum += (seen[i] - expected) * (seen[i] - expected) / std::abs(expected);
    degrees += 1;
  }
  REQUIRE(degrees >= 1);
  return chi_square_z(sum, degrees);
}

void check_fits(std::size_t n) {
  for (const formula_case& law : formula_cases) {
    for (const parameter_set& v : law.sets) {
      INFO(title_of(law, v));
      const numbered_law made(law.kind, v);
      const wide_cdf cdf = cdf_of(law.kind, v);
      CHECK((law.counts ? fit_to_cdf<std::int64_t>(made, cdf, n) : fit_to_cdf<double>(made, cdf, n)) <
            z_limit);
    }
  }
}

TEST_CASE("the laws without a table fit their CDFs") { check_fits(300'000); }

TEST_CASE("the laws without a table fit their CDFs closely" * doctest::test_suite("long")) {
  check_fits(30'000'000);
}

TEST_CASE("a noncentral F fits where both its chi-squared samples underflow") {
  const parameter_set v{2e-3, 1e-3, 1};
  const numbered_law law(each_kind::noncentral_f, v);
  CHECK(fit_to_cdf<double>(law, cdf_of(each_kind::noncentral_f, v), 300'000) < z_limit);
}

TEST_CASE("an inverse Gaussian takes the greater root r as often as 1 / (1 + r) says") {
  double excess = 0;
  double variance = 0;
  for (const double x : samples_from<double>(detail::erased(inverse_gaussian{1, 2}), 2'000'000)) {
    const double p = 1 / (1 + std::max(x, 1 / x));
    excess += (x > 1 ? 1 : 0) - p;
    variance += p * (1 - p);
  }
  CHECK(std::abs(excess) < z_limit * std::sqrt(variance));
}

TEST_CASE("the tests' hypergeometric probabilities are Boost's") {
  const boost::math::hypergeometric_distribution<wide> theirs(70, 45, 150);
  for (const auto& [k, p] : urn_probabilities(70, 80, 45).table())
    CHECK(std::abs(p / pdf(theirs, static_cast<unsigned>(k)) - 1) < 1e-15L);
}

/// Words that reach both ends of a uniform and of an exponential.
chosen_words words_into_tails() {
  chosen_words words;
  for (std::uint64_t i = 1; i <= 6000; ++i) {
    const std::uint64_t word = detail::mixed(i);
    const std::uint64_t near_end = word << 12 >> (12 + i % 52);
    words.push_back(
        {(word >> 52 << 52) | (i % 2 == 0 ? near_end : ~near_end << 12 >> 12), {detail::mixed(~i), 0}});
  }
  return words;
}

/// The worst of error(sample, its standard samples), in units of 2^-53.
template <class Error>
double worst_error(detail::law_ref law, const Error& error) {
  const chosen_words words = words_into_tails();
  const std::vector<double> x = samples_of<double>(law, words);
  wide worst = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const auto extra = [&] { return words[i].extra; };
    const wide own = error(wide{x[i]}, detail::formula_inputs<decltype(extra)>(words[i].word, extra));
    if (!(std::abs(own) <= worst)) worst = std::abs(own);
  }
  return static_cast<double>(worst) * 0x1p53;
}

TEST_CASE("a closed formula is right to its stated error, out to the ends of both tails") {
  const auto relative = [](wide x, wide exact) { return x / exact - 1; };
  CHECK(worst_error(detail::erased(gumbel{}), [&](wide x, const auto& from) {
          return relative(x, -std::log(wide{from.exponential(0)}));
        }) < 6);
  CHECK(worst_error(detail::erased(logistic{}), [&](wide x, const auto& from) {
          const wide exact = -quantile(boost::math::logistic_distribution<wide>(), wide{from.uniform(0)} / 2);
          return (std::abs(x) - exact) / std::max(exact, 1.0L);
        }) < 6);
  for (const double a : {0.1, 1.0, 3.0, 1e12}) {
    CAPTURE(a);
    const auto of_power = [&](auto exact_for) {
      return [=](wide x, const auto& from) {
        const wide t = wide{from.exponential(0)} / a;
        return relative(x, exact_for(t)) / (3 + t);
      };
    };
    const detail::each_arguments given = detail::arguments_holding(a);
    CHECK(worst_error(detail::erased(pareto{a, 3}), of_power([](wide t) { return 3 * std::exp(t); })) < 2);
    CHECK(worst_error(detail::erased(power{a}), of_power([](wide t) { return std::exp(-t); })) < 2);
    CHECK(worst_error({&detail::each_type<detail::lomax>(), &given},
                      of_power([](wide t) { return std::expm1(t); })) < 2);
  }
  for (const double mode : {0.0, 1e-9, 0.3, 1.0}) {
    CAPTURE(mode);
    CHECK(worst_error(detail::erased(triangular{0, mode, 1}), [&](wide x, const auto& from) {
            return x -
                   quantile(boost::math::triangular_distribution<wide>(0, mode, 1), wide{from.uniform(0)});
          }) < 4);
  }
  for (const double g : {0.05, 0.3, 0.9, 0.999999, 1 - 1e-15}) {
    CAPTURE(g);
    CHECK(worst_error(detail::erased(henyey_greenstein{g}), [&](wide x, const auto& from) {
            const wide ratio = (1 - wide{g}) * (1 + wide{g}) / (1 - wide{g} + 2 * wide{g} * from.uniform(0));
            return x - (1 + wide{g} * g - ratio * ratio) / (2 * g);
          }) < 20);
  }
  for (const double mean : {1e-9, 1.0, 1e9}) {
    CAPTURE(mean);
    CHECK(worst_error(detail::erased(inverse_gaussian{mean, 1}), [&](wide x, const auto& from) {
            const wide s = std::abs(wide{from.normal(0)}) * std::sqrt(wide{mean}) / 2;
            return std::abs(std::log(x / mean)) - 2 * std::asinh(s);
          }) < 8);
  }
}

/// tail(x) is the mass beyond x. Samples of that word must lie in a tail of that mass, spread as the law
/// says.
template <class T, class Tail>
void check_tail(detail::law_ref law, std::uint64_t word, wide mass, const Tail& tail) {
  uniformity spread(20);
  for (const T x : samples_of<T>(law, repeated(word, 20'000))) {
    const wide share = tail(static_cast<wide>(x)) / mass;
    REQUIRE(share <= 1 + 1e-9L);
    spread.add(std::min(static_cast<double>(share), 1.0));
  }
  CHECK(std::abs(spread.z()) < z_limit);
}

TEST_CASE("a word at the end of its range stands for a whole tail") {
  constexpr std::uint64_t top = std::uint64_t{1} << 63;
  const auto logistic_tail = [](wide x) { return 1 / (1 + std::exp(x)); };
  check_tail<double>(detail::erased(logistic{}), 0, 0x1p-13L, logistic_tail);
  check_tail<double>(detail::erased(logistic{}), top, 0x1p-13L, [&](wide x) { return logistic_tail(-x); });
  const auto area_beyond = [](wide k) { return 2 / std::sqrt(k + 0.5L); };
  check_tail<std::int64_t>(detail::erased(zipf{1.5}), top, 0x1p-12L * (1 + area_beyond(1)), area_beyond);
}

TEST_CASE("the low bits of a long count are even") {
  const zipf wide_zipf{1.001};
  const log_series wide_series{1 - 0x1p-53};
  for (const detail::law_ref law : {detail::erased(wide_zipf), detail::erased(wide_series)}) {
    uniformity low(64);
    uniformity last_kept(64);
    for (const std::int64_t k : samples_from<std::int64_t>(law, 300'000)) {
      if (k >> 45 != 0) low.add(static_cast<double>(k % 64) / 64);
      if (k >> 29 != 0 && k >> 34 == 0) last_kept.add(static_cast<double>(k % 64) / 64);
    }
    CHECK(std::abs(low.z()) < z_limit);
    CHECK(std::abs(last_kept.z()) < z_limit);
  }
}

}  // namespace
}  // namespace grand::test
