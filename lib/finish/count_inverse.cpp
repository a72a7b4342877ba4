#include "finish/count_inverse.hpp"

#include "core/double_double.hpp"
#include "core/elementary.hpp"
#include "core/normal_quantile.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace grand::detail {
namespace {

constexpr std::int64_t endless = std::numeric_limits<std::int64_t>::max();

/// From this variance on, the expansion's own error is below that of rounding it.
constexpr double least_unchecked_variance = 0x1p24;

/// A sum stops at terms that are this share of it.
constexpr double negligible = 0x1p-60;

std::int64_t floor_of(double x) {
  const auto toward_zero = static_cast<std::int64_t>(x);
  return toward_zero - (static_cast<double>(toward_zero) > x ? 1 : 0);
}

/// log(k!) less Stirling's formula, for k >= 1.
double stirling_error(double k) {
  double sum = 0;
  while (k < 24) {
    sum += (k + 0.5) * elementary::log1p(1 / k) - 1;
    k += 1;
  }
  const double z = 1 / (k * k);
  return sum + (1.0 / 12 - z * (1.0 / 360 - z * (1.0 / 1260 - z * (1.0 / 1680 - z / 1188)))) / k;
}

/// x log(x / mean) + mean - x at x = mean + excess, without the cancellation.
double deviance(double excess, double mean) {
  const double y = excess / mean;
  return excess * y * (1 - (1 + y) * elementary::log1p_remainder(y));
}

double probability_of_none(const count_law& law) {
  if (law.trials == endless) return elementary::exp(-law.mean);
  return elementary::exp(static_cast<double>(law.trials) * elementary::log1p(-law.p));
}

/// In Loader's saddle-point form (2000), which keeps its precision at any mean.
double probability_of(const count_law& law, std::int64_t count) {
  const auto k = static_cast<double>(count);
  const auto n = static_cast<double>(law.trials);
  if (count == 0) return probability_of_none(law);
  if (count == law.trials) return elementary::exp(n * elementary::log(law.p));
  const double excess = static_cast<double>(count - law.whole) - law.fraction;
  double exponent = stirling_error(k) + deviance(excess, law.mean);
  double spread = 2 * elementary::pi * k;
  if (law.trials != endless) {
    exponent += stirling_error(n - k) - stirling_error(n) + deviance(-excess, n - law.mean);
    spread *= (n - k) / n;
  }
  return elementary::exp(-exponent) / std::sqrt(spread);
}

/// P(count + step) / P(count) - 1, for a step of 1 or -1. The ratio itself would carry the rounding of 1 - p
/// into each of thousands of terms.
double growth_at(const count_law& law, std::int64_t count, int step) {
  const std::int64_t lower = step > 0 ? count : count - 1;
  const auto k = static_cast<double>(lower);
  const double gap = static_cast<double>(law.whole - lower - 1) + (law.fraction + law.p);
  if (step > 0) return gap / ((k + 1) * (1 - law.p));
  return -gap / (law.trials == endless ? law.mean : (static_cast<double>(law.trials) - k) * law.p);
}

/// The count furthest out, on that side, at or beyond which lies more than `tail`. Sums of a tail only ever
/// grow here, so they keep their precision.
[[gnu::cold]] std::int64_t search_tail(const count_law& law, double tail, int outward, std::int64_t guess) {
  const std::int64_t end = outward > 0 ? law.trials : 0;
  std::int64_t k = guess;
  for (std::int64_t leap = outward;; leap *= 2) {
    k = std::clamp<std::int64_t>(k + leap, 0, law.trials);
    double term = probability_of(law, k);
    double sum = term;
    double further = term;
    for (std::int64_t j = k; j != end && further > sum * negligible; j += outward) {
      further += further * growth_at(law, j, outward);
      sum += further;
    }
    if (sum > tail && k != end) continue;
    for (; sum <= tail; k -= outward) {
      term += term * growth_at(law, k, -outward);
      sum += term;
    }
    return k;
  }
}

std::int64_t by_expansion(const count_law& law, double tail, int outward) {
  const count_estimate near = estimate_count(law, outward * normal_tail_quantile(tail));
  const std::int64_t steps = floor_of(near.x);
  const double past = near.x - static_cast<double>(steps);
  const bool sure =
      (past > near.error && 1 - past > near.error) || law.variance() >= least_unchecked_variance;
  return sure ? law.whole + steps : search_tail(law, tail, outward, law.whole + steps);
}

std::int64_t from_zero(const count_law& law, std::uint32_t word, double f) {
  count_terms terms(law);
  double below = terms.probability();
  while (f >= below * 0x1p32 - word) {
    terms.advance();
    below += terms.probability();
  }
  return terms.k();
}

[[gnu::cold]] std::int64_t from_far_end(const count_law& law, double tail) {
  std::array<double, 128> kept{};  // at a variance of 10, the last is below 2^-200
  std::size_t count = 0;
  for (count_terms terms(law); count < kept.size(); terms.advance()) {
    kept[count++] = terms.probability();
    if (static_cast<double>(terms.k()) > law.mean && terms.probability() < tail * negligible) break;
  }
  for (double sum = 0; sum <= tail && count != 0;) sum += kept[--count];
  return static_cast<std::int64_t>(count);
}

}  // namespace

count_law count_law::poisson(double mean) {
  const auto whole = static_cast<std::int64_t>(mean);
  return {whole, mean - static_cast<double>(whole), mean, 0, endless, false};
}

count_law count_law::binomial(std::int64_t trials, double p) {
  const double lesser = std::min(p, 1 - p);
  const double_double mean = exact_product(static_cast<double>(trials), lesser);
  const auto whole = static_cast<std::int64_t>(mean.high);
  return {whole, (mean.high - static_cast<double>(whole)) + mean.low, mean.high, lesser, trials, p > 0.5};
}

// A tail is at least 2^-86, which lies within 10.7 standard deviations of a normal.
double count_law::reach() const {
  const auto most = static_cast<double>(trials);
  return mirrored ? most : mean == 0 ? 0 : std::min(most, mean + 11 * std::sqrt(mean) + 40);
}

std::int64_t count_law::sample(std::uint32_t word, extra_words extra) const {
  const std::uint64_t digits = extra.next() >> 11;
  const bool upper = word >> 31 != 0;
  // The probability beyond u, on its own side: the middle of a cell of 2^-85.
  const std::uint64_t flip = upper ? ~std::uint64_t{0} : 0;
  const auto outer = static_cast<std::int64_t>((digits ^ flip >> 11));
  const double tail =
      (static_cast<std::uint32_t>(word ^ flip) + (static_cast<double>(outer) + 0.5) * 0x1p-53) * 0x1p-32;

  const std::int64_t k =
      is_expanded() ? by_expansion(*this, tail, upper ? 1 : -1)
      : word < first_far_word
          ? from_zero(*this, word, static_cast<double>(static_cast<std::int64_t>(digits)) * 0x1p-53)
          : from_far_end(*this, tail);
  return mirrored ? trials - k : k;
}

count_terms::count_terms(const count_law& law)
    : trials_(law.trials),
      term_(probability_of_none(law)),
      first_ratio_(law.mean / (1 - law.p)),
      odds_(law.p / (1 - law.p)) {}

count_estimate estimate_count(const count_law& law, double w) {
  const double sigma = std::sqrt(law.variance());
  const double over = 1 / sigma;
  const bool converges = std::abs(w) <= 0.8 * sigma;
  if (!converges) w = w < 0 ? -0.8 * sigma : 0.8 * sigma;

  const count_expansion<double, double> to(sigma, over, law.p);
  const double r = law.p - law.p * law.p;
  const double z = w * w;
  const double fourth =
      w * ((671 - r * (1354 + 433 * r)) * (1.0 / 38880) +
           z * ((r * (403 + 256 * r) - 137) * (1.0 / 38880) + z * (r * (52 + 4 * r) - 23) * (1.0 / 17280)));
  const double over2 = over * over;
  const double small = (law.fraction + to.a0) + z * (to.a2 + w * to.a3 + z * to.a4) + fourth * (over * over2);
  const double error = (0.04 + 0.008 * z * z * z) * (over2 * over2) + 1e-14 * (1 + sigma * std::abs(w));
  return {to.a1 * w + small, converges ? error : infinity};
}

}  // namespace grand::detail
