// The steps of the Poisson's and the binomial's inverse CDF, found without sampling, against Boost.Math.
#include <doctest/doctest.h>

#include "laws/poisson/inversion.hpp"
#include "support/forced_words.hpp"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <cmath>

namespace grand::detail {
namespace {

using precise = long double;

/// The sample, before any mirroring, at the u that has `tail` beyond it on that side.
std::int64_t sample_at(count_law law, precise tail, bool upper) {
  law.mirrored = false;
  const precise cells = std::ldexp(tail, 32);
  const auto word = static_cast<std::uint32_t>(cells);
  const auto digits = static_cast<std::uint64_t>(std::ldexp(cells - word, 53)) << 11;
  return upper ? inverted_count(law, ~word, test::starting_with(~digits))
               : inverted_count(law, word, test::starting_with(digits));
}

/// A binomial's tail as a share of the sum of all its terms. Boost's ibeta is off by 3e-13 at 7e7 trials.
precise summed_tail(const count_law& law, std::int64_t k, bool upper) {
  const precise odds = law.p / (1 - precise{law.p});
  const auto ratio = [&](std::int64_t j) {
    return odds * static_cast<precise>(law.trials - j) / static_cast<precise>(j + 1);
  };
  precise sides[2] = {};
  precise term = 1;
  for (std::int64_t j = law.whole; term > 1e-45L; ++j) {
    sides[j > k] += term;
    term *= ratio(j);
  }
  term = 1 / ratio(law.whole - 1);
  for (std::int64_t j = law.whole - 1; term > 1e-45L; --j) {
    sides[j > k] += term;
    term /= ratio(j - 1);
  }
  return sides[upper] / (sides[0] + sides[1]);
}

/// P(X <= k), or P(X > k).
precise tail_of(const count_law& law, std::int64_t k, bool upper) {
  const auto a = static_cast<precise>(k + 1);
  if (law.p == 0)
    return upper ? boost::math::gamma_p(a, precise{law.mean}) : boost::math::gamma_q(a, precise{law.mean});
  if (law.variance() > 1e5) return summed_tail(law, k, upper);
  const auto b = static_cast<precise>(law.trials - k);
  return upper ? boost::math::ibeta(a, b, precise{law.p}) : boost::math::ibetac(a, b, precise{law.p});
}

/// Each step lies where it should to within 1e-14, and to within 1e-9 of its own tail down to 2^-70, besides
/// the spacing of the uniform.
void check_steps(const count_law& law) {
  INFO("mean ", law.mean, ", p ", law.p);
  const double sigma = std::sqrt(law.variance());
  const auto stride = static_cast<std::int64_t>(1 + sigma / 3);
  int checked = 0;
  int wrong = 0;
  for (auto k = std::max<std::int64_t>(0, law.whole - static_cast<std::int64_t>(10 * sigma)); k < law.trials;
       k += stride) {
    const bool upper = k >= law.whole && tail_of(law, k, true) < 0.5L;
    const precise tail = tail_of(law, k, upper);
    if (tail < 0x1p-70L && upper) break;
    if (tail < 0x1p-70L || tail > 0.499L) continue;
    const precise slack = std::min(1e-14L, 1e-9L * tail) + 0x1p-84L;
    wrong += sample_at(law, tail + slack, upper) != (upper ? k : k + 1);
    wrong += sample_at(law, tail - slack, upper) != (upper ? k + 1 : k);
    ++checked;
  }
  CHECK(checked > 0);
  CHECK(wrong == 0);
}

/// P(X > k), by bisection on u.
double found_beyond(const count_law& law, std::int64_t k) {
  precise lo = 0;
  precise hi = 1;
  for (int i = 0; i < 60; ++i) {
    const precise middle = (lo + hi) / 2;
    ((middle < 0.5L ? sample_at(law, middle, true) : sample_at(law, 1 - middle, false)) > k ? lo : hi) =
        middle;
  }
  return static_cast<double>(lo);
}

}  // namespace

TEST_CASE("the Poisson's CDF is right on both sides of every switch of method") {
  for (const double mean : {1e-12, 1e-6, 0.1, 1.0, 3.5, 9.99, 10.0, 10.01, 17.3, 30.0, 100.5, 180.0, 1000.0,
                            1e6, 0x1p24 - 1, 0x1p24 + 1, 3e9}) {
    check_steps(count_law::poisson(mean));
  }
}

TEST_CASE("and so is the binomial's") {
  for (const std::int64_t trials : {1, 2, 20, 39, 40, 41, 100, 1000, 100'000, 67'108'860, 67'108'868}) {
    for (const double p : {1e-9, 0.01, 0.0999, 0.113, 0.3, 0.49, 0.9})
      check_steps(count_law::binomial(trials, p));
  }
  for (const std::int64_t trials : {20, 40, 1000, 67'108'868}) check_steps(count_law::binomial(trials, 0.5));
  check_steps(count_law::binomial(std::int64_t{1} << 40, 1e-12));
  check_steps(count_law::binomial(std::int64_t{1} << 52, 1e-13));
}

TEST_CASE("known probabilities") {
  const auto about = [](double x) { return doctest::Approx(x).epsilon(1e-6).scale(0); };
  const auto at = [](const count_law& law, std::int64_t k) {
    return found_beyond(law, k - 1) - found_beyond(law, k);
  };
  CHECK(at(count_law::poisson(3.5), 0) == about(0.03019738));
  CHECK(found_beyond(count_law::poisson(3.5), 14) == about(4.264112e-6));
  CHECK(at(count_law::poisson(1000), 1000) == about(0.01261461));
  CHECK(found_beyond(count_law::poisson(1000), 1119) == about(1.026733e-4));
  CHECK(found_beyond(count_law::binomial(std::int64_t{1} << 40, 1e-12), 0) == about(0.6669663));
  CHECK(at(count_law::binomial(100, 0.3), 30) == about(0.08678386));
}

TEST_CASE("the furthest u gives a sample within the law's reach") {
  for (const double mean : {1e-300, 1e-3, 0.5, 1.0, 2.0, 9.99, 10.0, 50.0, 1e4, 1e17, 9e18}) {
    const count_law law = count_law::poisson(mean);
    CHECK(static_cast<double>(sample_at(law, 0, true)) <= law.reach());
    CHECK(sample_at(law, 0, false) >= 0);
  }
  CHECK(sample_at(count_law::binomial(41, 0.5), 0, true) == 41);
  CHECK(sample_at(count_law::binomial(41, 0.5), 0, false) == 0);
}

}  // namespace grand::detail
