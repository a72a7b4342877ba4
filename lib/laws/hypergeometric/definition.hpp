/// The number of good items among those that are taken, without replacement, from so many good and bad ones.
/// It needs good + bad < 2^53 and taken <= good + bad.
#pragma once

#include "../poisson/inversion.hpp"
#include "steps.hpp"

namespace grand::detail {
namespace {

/// From this mean on, tries are quicker than a sum of the probabilities.
inline constexpr double least_mean_for_tries = 20;

/// The law in its least form. Two sets of `few` and `many` items, with few <= many <= total / 2, are chosen
/// from the total, and k items lie in both. The sample is origin + sign k.
struct urn {
  GRAND_INLINE urn(real64 good, real64 bad, real64 taken) : total(good + bad) {
    const bool counts_bad = good > bad;
    const bool counts_left = taken > total - taken;
    const real64 chosen = min_of(taken, total - taken);
    few = min_of(min_of(good, bad), chosen);
    many = max_of(min_of(good, bad), chosen);
    neither = (total - many) - few;
    sign = counts_bad == counts_left ? 1 : -1;
    origin = static_cast<std::int64_t>(counts_bad ? (counts_left ? good - chosen : chosen) : counts_left ? good : 0);
  }

  [[nodiscard]] GRAND_INLINE bool takes_tries() const { return few > 0 && few * many >= least_mean_for_tries * total; }

  [[nodiscard]] GRAND_INLINE std::uint64_t sample_for(real64 k) const {
    return static_cast<std::uint64_t>(origin + sign * static_cast<std::int64_t>(k));
  }

  /// P(k + 1) / P(k).
  [[nodiscard]] GRAND_INLINE real64 ratio_at(real64 k) const {
    return ((few - k) * (many - k)) / ((k + 1) * (neither + (k + 1)));
  }

  /// P(0), for a law that takes no tries. It is a short product, or else Stirling's formula in terms that are no
  /// greater than the mean.
  [[nodiscard]] GRAND_INLINE real64 probability_of_none() const {
    if (few <= 24 || neither < 24) {
      const real64 unit = elementary::power_of_two(-elementary::exponent_of(total + 1));
      real64 above = 1;
      real64 below = 1;
      for (int i = 0; i < static_cast<int>(few); ++i) {
        above *= (total - many - i) * unit;
        below *= (total - i) * unit;
      }
      return above / below;
    }
    using on = lane_formula;
    const real64 errors = (stirling_error(total - many) + stirling_error(total - few)) -
                          (stirling_error(total) + stirling_error(neither));
    return on::exp((neither + 0.5) * on::log1p(few * many / (total * neither)) + errors +
                   (few * on::log1p(-many / total) + many * on::log1p(-few / total)));
  }

  real64 total, few, many, neither;
  std::int64_t origin, sign;
};

/// P(0), P(1), ... of a law that takes no tries, and their sum.
struct urn_terms {
  /// The probability of this many is under 2^-180.
  static constexpr std::size_t most = 128;

  GRAND_INLINE explicit urn_terms(const urn& law) : term(law.probability_of_none()), sum(term) {}

  GRAND_INLINE void advance(const urn& law) {
    term *= law.ratio_at(k);
    sum += term;
    k += 1;
  }

  real64 k = 0, term, sum;
};

/// The greatest k at or above which lies more than `tail`. The sum starts far out, so it keeps its precision.
GRAND_OUT_OF_LINE real64 count_from_far_end(const urn& law, real64 tail) {
  real64 kept[urn_terms::most] = {};
  int count = 0;
  for (urn_terms terms(law); count < static_cast<int>(urn_terms::most); terms.advance(law)) {
    kept[count++] = terms.term;
    if (terms.sum > 0.5 && terms.term < tail * 0x1p-60) break;
  }
  for (real64 sum = 0; sum <= tail && count != 0;) sum += kept[--count];
  return count;
}

/// By inversion at the uniform of word 0, whose steps are made finer at both ends.
GRAND_INLINE real64 summed_count(const urn& law, const further_words& words) {
  real64 u = plain_uniform<one_lane>(words.word(0));
  if (u > 1 - least_plain_uniform) return count_from_far_end(law, small_uniform(words.extra(0)));
  if (u < least_plain_uniform) u = small_uniform(words.extra(0));
  urn_terms terms(law);
  while (u >= terms.sum) terms.advance(law);
  return terms.k;
}

/// A law that takes tries, at its mode.
struct urn_peak {
  GRAND_INLINE explicit urn_peak(const urn& given)
      : law(given),
        mode(static_cast<real64>(static_cast<std::int64_t>((law.few + 1) * (law.many + 1) / (law.total + 2)))),
        cells{mode, law.neither + mode, law.few - mode, law.many - mode} {
    const double_double first = exact_product(mode, law.total);
    const double_double second = exact_product(law.few, law.many);
    cross = (first.high - second.high) + (first.low - second.low);
  }

  /// G(d) is the sum of log((y0 + t) (y1 + t) / ((y2 - t) (y3 - t))) for t = 1/2, 3/2, ..., d - 1/2, where each
  /// y is its cell + 1/2. The polynomial sums that term's series up to t^3, and the error bounds the rest.
  [[nodiscard]] GRAND_INLINE mountain shape() const {
    real64 sums[4] = {0, 0, 0, 0};
    GRAND_UNROLL(4)
    for (int i = 0; i < 4; ++i) {
      const real64 over = 1 / (cells[i] + 0.5);
      const real64 square = over * over;
      sums[0] += over;
      sums[1] += i < 2 ? square : -square;
      sums[2] += square * over;
      sums[3] += square * square;
    }
    const real64 slope = lane_formula::log1p((cross + 0.5 * ((cells[0] - cells[2]) + (cells[1] - cells[3]))) /
                                             ((cells[2] + 0.5) * (cells[3] + 0.5)));
    const real64 n = law.total;
    const real64 variance = (law.few * law.many) * ((n - law.few) * (n - law.many)) / (n * n * (n - 1));
    const real64 reach = lane_formula::nearest(0.7 * min_of(cells[0], cells[2]) - 0.5);
    constexpr double far = 0x1p40;  // over 40,000 standard deviations
    return {-cross / n,
            0.8577638849607068 * sqrt_of(variance + 0.5) + 0.4494580810294494,  // sqrt(2/e), 3/2 - sqrt(3/e)
            -min_of(cells[0], far),
            min_of(cells[2], far),
            {slope + sums[1] * (1.0 / 24), sums[0] * 0.5 - sums[2] * (1.0 / 24), sums[1] * (-1.0 / 6),
             sums[2] * (1.0 / 12)},
            sums[3] * 0.1,
            reach,
            1 / reach};
  }

  /// G(d), as a product near the mode, and otherwise in Loader's form of Stirling's formula.
  [[nodiscard]] GRAND_OUT_OF_LINE real64 g_at(real64 d) const {
    if (abs_of(d) <= 32) {
      real64 product = 1;
      for (int i = 0; i < static_cast<int>(abs_of(d)); ++i) product *= law.ratio_at(mode + min_of(d, 0) + i);
      return (d < 0 ? 1 : -1) * lane_formula::log(product);
    }
    real64 g = d * lane_formula::log1p(cross / (cells[2] * cells[3]));
    for (int i = 0; i < 4; ++i) {
      const real64 cell = cells[i];
      real64 step = i < 2 ? d : -d;
      if (cell + step == 0) {  // 0! = 1!
        step += 1;
        g += lane_formula::log(cell);
      }
      g += deviance(step, cell) + 0.5 * lane_formula::log_of_ratio(cell + step, cell) +
           (stirling_error(cell + step) - stirling_error(cell));
    }
    return g;
  }

  /// The sample less the mode. The tries take words 0, 1, 2, ...
  [[nodiscard]] GRAND_INLINE real64 offset_from(const mountain& hat, const further_words& words) const {
    for (std::uint64_t j = 0;; ++j) {
      const mountain_try<lane_formula> tried(hat, words.word(j));
      if (tried.kept_by >= 0) return tried.d;
      if (tried.open_by >= 0 && marked_try(words, j).keeps(g_at(tried.d) + lane_formula::log(tried.hat)))
        return tried.d;
    }
  }

  const urn& law;
  real64 mode;
  real64 cells[4];  // the items in both sets, in neither, and in each alone
  real64 cross;     // cells[0] cells[1] - cells[2] cells[3], without the cancellation
};

/// For whole numbers that have no fault.
GRAND_OUT_OF_LINE std::uint64_t hypergeometric_sample(real64 good, real64 bad, real64 taken,
                                                      const further_words& words) {
  const urn law(good, bad, taken);
  if (!law.takes_tries()) return law.sample_for(summed_count(law, words));
  const urn_peak peak(law);
  return law.sample_for(peak.mode + peak.offset_from(peak.shape(), words));
}

template <>
struct definition<hypergeometric> : law_of_counts {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    for (int i = 0; i < 3; ++i) {
      if (!is_within(v[i], 0, 0x1p53) || static_cast<real64>(static_cast<std::int64_t>(v[i])) != v[i])
        return "all three must be whole numbers, at least 0 and below 2^53";
    }
    if (v[0] + v[1] >= 0x1p53) return "good + bad must be below 2^53";
    if (v[2] > v[0] + v[1]) return "taken must be at most good + bad";
    return range_of(type).holds_up_to(min_of(v[0], v[2])) ? nullptr : unheld_fault;
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    using within = ordinary<float>;
    return within::scale_or_zero(v[0]) && within::scale_or_zero(v[1]) && within::scale_or_zero(v[2]);
  }

  template <class Words>
  static GRAND_INLINE std::uint64_t sample(const real64* v, Words& words) {
    return hypergeometric_sample(v[0], v[1], v[2], further_words::of(words));
  }
};

}  // namespace
}  // namespace grand::detail
