/// The number of good items among those that are taken, without replacement, from so many good and bad ones.
/// It needs good + bad < 2^53 and taken <= good + bad.
#pragma once

#include "../poisson/inversion.hpp"
#include "steps.hpp"

namespace grand::detail {
namespace {

using urn = urn_steps<lane_formula>;

/// In a law that is summed, the probability of this count is under 2^-180.
inline constexpr std::size_t most_urn_terms = 128;

/// The greatest k at or above which lies more than `tail`. The sum starts far out, so it keeps its precision.
GRAND_OUT_OF_LINE real64 count_from_far_end(const urn& law, real64 tail) {
  real64 kept[most_urn_terms] = {};
  int count = 0;
  for (urn_terms<lane_formula> terms(law); count < static_cast<int>(most_urn_terms); terms.advance(law)) {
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
  return urn_terms<lane_formula>(law).count_at(law, u);
}

struct urn_peak : peak_steps<lane_formula> {
  GRAND_ALWAYS_INLINE explicit urn_peak(const urn& given) : peak_steps(given), law(given) {}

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
  [[nodiscard]] GRAND_INLINE real64 offset_from(const mountain<real64>& hat,
                                                const further_words& words) const {
    for (std::uint64_t j = 0;; ++j) {
      const mountain_try<lane_formula> tried(hat, words.word(j));
      if (tried.kept_by >= 0) return tried.d;
      if (tried.open_by >= 0 && marked_try(words, j).keeps(g_at(tried.d) + lane_formula::log(tried.hat)))
        return tried.d;
    }
  }

  const urn& law;
};

/// For whole numbers that have no fault.
GRAND_OUT_OF_LINE std::uint64_t hypergeometric_sample(real64 good, real64 bad, real64 taken,
                                                      const further_words& words) {
  const urn law(good, bad, taken);
  if (law.is_summed()) return whole_number(law.sample_for(summed_count(law, words)));
  const urn_peak peak(law);
  return whole_number(law.sample_for(peak.mode + peak.offset_from(peak.shape(law), words)));
}

template <>
struct definition<hypergeometric> : law_of_counts, formula_defaults {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    for (int i = 0; i < 3; ++i) {
      const bool is_whole =
          bits_of(v[i]) < bits_of(0x1p53) && bits_of(double_from(whole_number(v[i]))) == bits_of(v[i]);
      if (!is_whole && !is_zero(v[i])) return "all three must be whole numbers, at least 0 and below 2^53";
    }
    if (v[0] + v[1] >= 0x1p53) return "good + bad must be below 2^53";
    if (v[2] > v[0] + v[1]) return "taken must be at most good + bad";
    return type == element::i64 || range_of(type).holds_up_to(min_of(v[0], v[2])) ? nullptr : unheld_fault;
  }

  /// All that have no fault are, and fault() needs no environment.
  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* /*v*/) {
    return true;
  }

  /// The vector pass for parameters that differ between the lanes. It marks those that
  /// hypergeometric_sample() does more for.
  template <class On, class X>
  struct formula {
    explicit formula(const X* v) : law(v[0], v[1], v[2]) {}

    template <class From>
    X operator()(From& from) const {
      X k(0);
      const X tries = On::select(law.is_summed(), X(0), X(1));
      if (!On::all(tries == X(1))) {
        urn_steps<On> summed = law;
        summed.few = On::select(law.is_summed(), law.few, X(0));
        const X u = from.uniform(0);
        from.mark_if_negative(X(1 - least_plain_uniform) - u);
        k = urn_terms<On>(summed).count_at(summed, On::min(u, X(1 - least_plain_uniform)));
      }
      if (On::all(tries == X(0))) return law.sample_for(k);

      const peak_steps<On> peak(law);
      const mountain<X> hat = peak.shape(law);
      X kept_by(0);
      X open_by = X(0) - tries;
      for (std::uint64_t j = 0; !On::all(open_by >= X(0)); ++j) {
        const mountain_try<On> tried(hat, from.word(j));
        const auto is_waiting = open_by < X(0);
        k = On::select(is_waiting, peak.mode + tried.d, k);
        kept_by = On::select(is_waiting, tried.kept_by, kept_by);
        open_by = On::select(is_waiting, On::max(tried.open_by, tried.kept_by), open_by);
      }
      from.mark_if_negative(kept_by);
      return law.sample_for(k);
    }

    urn_steps<On> law;
  };

  template <class Words>
  static GRAND_INLINE std::uint64_t sample(const real64* v, Words& words) {
    return hypergeometric_sample(v[0], v[1], v[2], further_words::of(words));
  }
};

}  // namespace
}  // namespace grand::detail
