// Binomial and Poisson samples by inversion of their CDF.
#pragma once

#include "../../core/double_double.hpp"
#include "../../core/normal_quantile.hpp"
#include "../../methods/limits.hpp"
#include "../../words/extra_words.hpp"
#include "float_inversion.hpp"

namespace grand::detail {
namespace {

inline constexpr std::int64_t endless = std::numeric_limits<std::int64_t>::max();

/// From this variance on, the expansion's own error is below that of rounding it.
inline constexpr double least_unchecked_variance = 0x1p24;

/// A sum stops at terms that are this share of it.
inline constexpr double negligible = 0x1p-60;

/// A binomial with p <= 1/2, or with p = 0 and endless trials a Poisson.
struct count_law {
  std::int64_t whole;  // of the mean
  real64 fraction, mean, p;
  std::int64_t trials;
  bool mirrored;  // the sample is the number of failures

  static GRAND_INLINE count_law poisson(real64 mean) {
    const auto whole = static_cast<std::int64_t>(mean);
    return {whole, mean - static_cast<real64>(whole), mean, 0, endless, false};
  }

  static GRAND_INLINE count_law binomial(std::int64_t trials, real64 p) {
    const real64 lesser = min_of(p, 1 - p);
    const double_double mean = exact_product(static_cast<real64>(trials), lesser);
    const auto whole = static_cast<std::int64_t>(mean.high);
    return {whole, (mean.high - static_cast<real64>(whole)) + mean.low, mean.high, lesser, trials, p > 0.5};
  }

  [[nodiscard]] GRAND_INLINE real64 variance() const { return mean * (1 - p); }
  [[nodiscard]] GRAND_INLINE bool is_expanded() const { return variance() >= least_expanded_variance; }

  /// No sample is greater. A tail is at least 2^-86, which lies within 10.7 standard deviations of a normal.
  [[nodiscard]] GRAND_INLINE real64 reach() const {
    const auto most = static_cast<real64>(trials);
    return mirrored ? most : mean == 0 ? 0 : min_of(most, mean + 11 * sqrt_of(mean) + 40);
  }

  /// Whether the type holds every sample. The first test spares most single draws a square root.
  [[nodiscard]] GRAND_INLINE bool fits(element type) const {
    return (mean < 1e6 && !mirrored && width_of(type) > 1) || range_of(type).holds_up_to(reach());
  }
};

GRAND_INLINE std::int64_t floor_of(real64 x) {
  const auto toward_zero = static_cast<std::int64_t>(x);
  return toward_zero - (static_cast<real64>(toward_zero) > x ? 1 : 0);
}

/// log(k!) less Stirling's formula, for k >= 1.
GRAND_INLINE real64 stirling_error(real64 k) {
  // Each is the series at 24, plus (j + 1/2) log1p(1 / j) - 1 for j from k to 23.
  static constexpr double first[] = {
      0x1.4c071bcda0a59p-4, 0x1.52a9b923ea652p-5, 0x1.c579a268d80a5p-6, 0x1.54a2662fd78a5p-6,
      0x1.10b4e513fcbe5p-6, 0x1.c6b167bebdec9p-7, 0x1.85d4d612e4ac9p-7, 0x1.552805e7b30c9p-7,
      0x1.2f4871b12abc9p-7, 0x1.10f9d4c074449p-7, 0x1.f059308801592p-8, 0x1.c7018733aaa92p-8,
      0x1.a40514700f492p-8, 0x1.86076c002d492p-8, 0x1.6c08f6f194a92p-8, 0x1.5549f7dd11392p-8,
      0x1.4137c74da3592p-8, 0x1.2f604ff627d92p-8, 0x1.1f697dd857d92p-8, 0x1.110b3ed261f92p-8,
      0x1.040b3999e0e92p-8, 0x1.f0735f77a8925p-9, 0x1.dade5f5c04b25p-9};
  if (k < 24) return first[static_cast<int>(k) - 1];
  const real64 z = 1 / (k * k);
  return (1.0 / 12 - z * (1.0 / 360 - z * (1.0 / 1260 - z * (1.0 / 1680 - z / 1188)))) / k;
}

/// x log(x / mean) + mean - x at x = mean + excess, without the cancellation.
GRAND_INLINE real64 deviance(real64 excess, real64 mean) {
  const real64 y = excess / mean;
  return excess * y * (1 - (1 + y) * elementary::log1p_remainder(y));
}

GRAND_INLINE real64 probability_of_none(const count_law& law) {
  if (law.trials == endless) return elementary::exp(-law.mean);
  return elementary::exp(static_cast<real64>(law.trials) * elementary::log1p(-law.p));
}

/// In Loader's saddle-point form (2000), which keeps its precision at any mean.
GRAND_INLINE real64 probability_of(const count_law& law, std::int64_t count) {
  const auto k = static_cast<real64>(count);
  const auto n = static_cast<real64>(law.trials);
  if (count == 0) return probability_of_none(law);
  if (count == law.trials) return elementary::exp(n * elementary::log(law.p));
  const real64 excess = static_cast<real64>(count - law.whole) - law.fraction;
  real64 exponent = stirling_error(k) + deviance(excess, law.mean);
  real64 spread = 2 * elementary::pi * k;
  if (law.trials != endless) {
    exponent += stirling_error(n - k) - stirling_error(n) + deviance(-excess, n - law.mean);
    spread *= (n - k) / n;
  }
  return elementary::exp(-exponent) / sqrt_of(spread);
}

/// P(count + step) / P(count) - 1, for a step of 1 or -1. The ratio itself would carry the rounding of 1 - p
/// into each of thousands of terms.
GRAND_INLINE real64 growth_at(const count_law& law, std::int64_t count, int step) {
  const std::int64_t lower = step > 0 ? count : count - 1;
  const auto k = static_cast<real64>(lower);
  const real64 gap = static_cast<real64>(law.whole - lower - 1) + (law.fraction + law.p);
  if (step > 0) return gap / ((k + 1) * (1 - law.p));
  return -gap / (law.trials == endless ? law.mean : (static_cast<real64>(law.trials) - k) * law.p);
}

/// From this word up, the upper tail of a law that is not expanded is summed from its far end.
inline constexpr std::uint32_t first_far_word = 0xffff0000;

/// P(0), P(1), ... of a law that is not expanded.
class count_terms {
public:
  GRAND_INLINE explicit count_terms(const count_law& law)
      : trials_(law.trials),
        term_(probability_of_none(law)),
        first_ratio_(law.mean / (1 - law.p)),
        odds_(law.p / (1 - law.p)) {}

  [[nodiscard]] GRAND_INLINE std::int64_t k() const { return k_; }
  [[nodiscard]] GRAND_INLINE real64 probability() const { return term_; }

  GRAND_INLINE void advance() {
    const auto from = static_cast<real64>(k_++);
    term_ = k_ > trials_ ? 0 : term_ * ((first_ratio_ - odds_ * from) / (from + 1));
  }

private:
  std::int64_t k_ = 0, trials_;
  real64 term_, first_ratio_, odds_;
};

/// The expansion for the sample at w, less the whole part of the mean, and a bound on its error.
struct count_estimate {
  real64 x, error;
};

/// For an expanded law. The bound holds for |w| <= 0.8 sigma, and is infinite beyond.
GRAND_INLINE count_estimate estimate_count(const count_law& law, real64 w) {
  const real64 sigma = sqrt_of(law.variance());
  const real64 over = 1 / sigma;
  const bool converges = abs_of(w) <= 0.8 * sigma;
  if (!converges) w = w < 0 ? -0.8 * sigma : 0.8 * sigma;

  const count_expansion<double, real64> to(sigma, over, law.p);
  const real64 r = law.p - law.p * law.p;
  const real64 z = w * w;
  const real64 fourth =
      w * ((671 - r * (1354 + 433 * r)) * (1.0 / 38880) +
           z * ((r * (403 + 256 * r) - 137) * (1.0 / 38880) + z * (r * (52 + 4 * r) - 23) * (1.0 / 17280)));
  const real64 over2 = over * over;
  const real64 rest = (law.fraction + to.a0) + z * (to.a2 + w * to.a3 + z * to.a4) + fourth * (over * over2);
  const real64 error = (0.04 + 0.008 * z * z * z) * (over2 * over2) + 1e-14 * (1 + sigma * abs_of(w));
  return {to.a1 * w + rest, converges ? error : static_cast<real64>(infinity)};
}

/// The count furthest out, on that side, at or beyond which lies more than `tail`. Sums of a tail only ever
/// grow here, so they keep their precision.
GRAND_OUT_OF_LINE std::int64_t search_tail(const count_law& law, real64 tail, int outward,
                                           std::int64_t guess) {
  const std::int64_t end = outward > 0 ? law.trials : 0;
  std::int64_t k = guess;
  for (std::int64_t leap = outward;; leap *= 2) {
    k = clamped(k + leap, 0, law.trials);
    real64 term = probability_of(law, k);
    real64 sum = term;
    real64 further = term;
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

GRAND_INLINE std::int64_t by_expansion(const count_law& law, real64 tail, int outward) {
  const count_estimate near = estimate_count(law, outward * normal_tail_quantile(tail));
  const std::int64_t steps = floor_of(near.x);
  const real64 past = near.x - static_cast<real64>(steps);
  const bool sure =
      (past > near.error && 1 - past > near.error) || law.variance() >= least_unchecked_variance;
  return sure ? law.whole + steps : search_tail(law, tail, outward, law.whole + steps);
}

GRAND_INLINE std::int64_t from_zero(const count_law& law, std::uint32_t word, real64 f) {
  count_terms terms(law);
  real64 below = terms.probability();
  while (f >= below * 0x1p32 - word) {
    terms.advance();
    below += terms.probability();
  }
  return terms.k();
}

GRAND_OUT_OF_LINE std::int64_t from_far_end(const count_law& law, real64 tail) {
  constexpr std::size_t most = 128;
  real64 kept[most] = {};  // at a variance of 10, the last is below 2^-200
  std::size_t count = 0;
  for (count_terms terms(law); count < most; terms.advance()) {
    kept[count++] = terms.probability();
    if (static_cast<real64>(terms.k()) > law.mean && terms.probability() < tail * negligible) break;
  }
  for (real64 sum = 0; sum <= tail && count != 0;) sum += kept[--count];
  return static_cast<std::int64_t>(count);
}

/// The sample at u = (word + f) / 2^32, where the extra words give the uniform f.
GRAND_OUT_OF_LINE std::int64_t inverted_count(const count_law& law, std::uint32_t word, extra_words extra) {
  const std::uint64_t digits = extra.next() >> 11;
  const bool upper = word >> 31 != 0;
  // The probability beyond u, on its own side: the middle of a cell of 2^-85.
  const std::uint64_t flip = upper ? ~std::uint64_t{0} : 0;
  const auto outer = static_cast<std::int64_t>((digits ^ flip >> 11));
  const real64 tail =
      (static_cast<std::uint32_t>(word ^ flip) + (static_cast<real64>(outer) + 0.5) * 0x1p-53) * 0x1p-32;

  const std::int64_t k =
      law.is_expanded() ? by_expansion(law, tail, upper ? 1 : -1)
      : word < first_far_word
          ? from_zero(law, word, static_cast<real64>(static_cast<std::int64_t>(digits)) * 0x1p-53)
          : from_far_end(law, tail);
  return law.mirrored ? law.trials - k : k;
}

/// Whether floats settle the sample, as they do for most words. They are not tried for a law that would make
/// them underflow.
GRAND_ALWAYS_INLINE bool count_in_floats(const count_law& law, std::uint32_t word, std::int64_t& count) {
  using lane = float_inversion<one_lane>;
  const bool is_poisson = law.trials == endless;
  if (!(law.mean >= 0.25 && law.mean < greatest_mean_in_floats && (is_poisson || law.p > 0x1p-40)))
    return false;
  const auto p = static_cast<real32>(law.p);
  const auto mean = static_cast<real32>(law.mean);
  const bool is_expanded = law.is_expanded();
  const lane::answer found =
      is_expanded
          ? lane::expanded(static_cast<real32>(law.variance()), static_cast<real32>(law.fraction), p)
                .at(lane::normal_quantile(word))
          : lane::by_sum(word, is_poisson ? lane::poisson_terms(mean) : lane::binomial_terms(mean, p));
  count = (is_expanded ? law.whole : 0) + static_cast<std::int32_t>(found.k);
  return found.room > 0;
}

/// The same as inverted_count(), with a first try in floats. extra() gives the extra words.
template <class Extra>
GRAND_ALWAYS_INLINE std::uint64_t count_sample(const count_law& law, std::uint32_t word, const Extra& extra) {
  std::int64_t k = 0;
  if (!GRAND_LIKELY(count_in_floats(law, word, k)))
    return static_cast<std::uint64_t>(inverted_count(count_law{law}, word, extra()));
  const std::int64_t flip = law.mirrored ? -1 : 0;  // without a branch
  return static_cast<std::uint64_t>((law.trials & flip) + ((k ^ flip) - flip));
}

}  // namespace
}  // namespace grand::detail
