// The definition of a law whose sample is a formula of a few standard samples.
//
// It derives from real_formula or count_formula, and has fault(), is_ordinary() and a class
//
//   template <class On, class X> struct formula    X is a real64 or a vector, and On its lane_math.
//     formula(const X* v)                          Does what depends on the parameters alone.
//     X operator()(from)                           The sample, or for a count a whole number.
//
// The same class is the law's vector pass (laws/formula/loops.hpp). There `from` marks each lane whose
// standard samples need a finish. A formula may skip steps by On::all(), if that changes no lane's result.
#pragma once

#include "definition.hpp"
#include "tries.hpp"

namespace grand::detail {
namespace {

using lane_formula = lane_math<unfused<one_lane>>;

/// Below this a uniform is drawn again, with finer steps.
inline constexpr double least_plain_uniform = 0x1p-12;

/// No uniform or exponential is below exp(-this).
inline constexpr double greatest_log_of_fine = 83;

/// Whether the exp of an exponential with that rate is sure to stay within 2^612 of 1.
GRAND_INLINE bool is_ordinary_rate(real64 rate) { return is_within(rate, 0.125, 0x1p60); }

/// From this rate on, that exp is always 1. A far greater one would only lead to subnormal numbers.
inline constexpr double greatest_telling_rate = 0x1p100;

/// On (0, 1), from the low 52 bits.
template <class Isa>
GRAND_ALWAYS_INLINE auto plain_uniform(const typename Isa::integers& word) {
  return with_fraction<Isa>(word, 1) - typename Isa::template vector<double>(1 - 0x1p-53);
}

/// Uniform below least_plain_uniform, in steps of 2^-118. It leaves the first extra word to marked_try.
GRAND_OUT_OF_LINE real64 small_uniform(extra_words extra) {
  extra.next();
  const real64 coarse = extra.uniform();
  return (coarse + (extra.uniform() + 0x1p-54) * 0x1p-53) * least_plain_uniform;
}

/// For the choice of once_in(). The spare settles it unless `room` is negative.
template <class Isa>
struct rare_choice {
  using doubles = typename Isa::template vector<double>;

  GRAND_ALWAYS_INLINE rare_choice(const typename Isa::integers& word, const doubles& odds)
      : gap(doubles(spare_count) - (doubles(spare_count - 0.5) - try_steps<Isa>::spare_of(word)) * odds),
        room(Isa::abs(gap) - doubles(0.501) * odds) {}

  doubles gap, room;
};

/// The standard samples of one position. Each takes a word j of its own. extra() gives the extra words, and
/// is not called while word 0 is enough.
template <class Extra>
class formula_inputs {
public:
  GRAND_ALWAYS_INLINE formula_inputs(std::uint64_t first, const Extra& extra)
      : first_(first), extra_(extra) {}

  [[nodiscard]] GRAND_ALWAYS_INLINE further_words words() const { return {first_, extra_()}; }
  [[nodiscard]] GRAND_ALWAYS_INLINE std::uint64_t word(std::uint64_t j) const {
    return j == 0 ? first_ : words().word(j);
  }

  /// On (0, 1). It leaves the word's top 12 bits alone, as the next two do.
  [[nodiscard]] GRAND_ALWAYS_INLINE real64 uniform(std::uint64_t j) const {
    const real64 u = plain_uniform<one_lane>(word(j));
    return GRAND_LIKELY(u >= least_plain_uniform) ? u : small_uniform(words().extra(j));
  }

  [[nodiscard]] GRAND_ALWAYS_INLINE real64 exponential(std::uint64_t j) const {
    const real64 e = try_steps<one_lane>::exponential_of(word(j));
    return GRAND_LIKELY(e >= least_plain_exponential) ? e : marked_try(words(), j).exponential();
  }

  [[nodiscard]] GRAND_ALWAYS_INLINE real64 normal(std::uint64_t j) const {
    using curve = try_steps<one_lane>::normal_curve;
    const curve::started at = curve::start(word(j));
    return GRAND_LIKELY(curve::mark_sign(at) >= 0) ? curve::x_of(curve::advance(at))
                                                   : marked_try(words(), j).residual_normal();
  }

  /// True with probability 1 / odds, by the top 12 bits of the word.
  [[nodiscard]] GRAND_ALWAYS_INLINE bool once_in(const real64& odds, std::uint64_t j) const {
    const rare_choice<one_lane> choice(word(j), odds);
    return GRAND_LIKELY(choice.room >= 0) ? choice.gap > 0 : marked_try(words(), j).uniform() * odds < 1;
  }

private:
  std::uint64_t first_;
  const Extra& extra_;
};

/// The sample of type Real for a formula's value.
template <class Real>
GRAND_INLINE strict<Real> kept_within(real64 x, extremes support, bool caller_flushes) {
  if constexpr (sizeof(Real) == 4) {
    return rounded_within(x, support, caller_flushes);
  } else {
    if (caller_flushes) avoid_subnormals(support.least, support.most);
    return clamped(x, support.least, support.most);
  }
}

struct formula_defaults {
  /// Whether nearly all samples take word 0 alone.
  static constexpr bool takes_one_word = false;

  /// How many times the formula calls raised_gamma(): see laws/chi_squared/parts.hpp.
  static constexpr std::size_t gammas = 0;

  /// Whether support() depends on the parameters. Then the formula itself must keep within it.
  static constexpr bool support_moves = false;
};

template <class Law, class = void>
inline constexpr bool has_formula = false;
template <class Law>
inline constexpr bool
    has_formula<Law, std::enable_if_t<std::is_base_of_v<formula_defaults, definition<Law>>>> = true;

/// The formula of that law for one lane.
template <class Law>
using formula_of = typename definition<Law>::template formula<lane_formula, real64>;

/// Base gives the support, unless the definition does.
template <class Law, class Base = law_of_reals>
struct real_formula : Base, formula_defaults {
  static constexpr bool ordinary_is_valid = true;
  static constexpr bool tries_first = true;

  /// The sample before it is held within the support. A short formula is inlined, and a long one is not.
  template <class Words>
  static GRAND_ALWAYS_INLINE real64 value(const real64* v, Words& words) {
    const std::uint64_t first = words.wide();
    if constexpr (definition<Law>::takes_one_word) {
      return value_from(v, first, [&] { return words.extra(sizeof first); });
    } else {
      return long_value(v, first, words.extra(sizeof first));
    }
  }

  template <class Real, class Words>
  static GRAND_ALWAYS_INLINE bool try_sample(const real64* v, Words& words, strict<Real>& out) {
    const real64 x = value(v, words);
    if (sizeof(Real) == 4 && !ordinary<float>::scale(x)) return false;
    out = static_cast<strict<Real>>(x);
    const extremes support = definition<Law>::support(v);
    return static_cast<real64>(out) >= support.least && static_cast<real64>(out) <= support.most;
  }

  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    return kept_within<Real>(value(v, words), definition<Law>::support(v), caller_flushes);
  }

private:
  template <class Extra>
  static GRAND_ALWAYS_INLINE real64 value_from(const real64* v, std::uint64_t first, const Extra& extra) {
    const formula_inputs<Extra> from(first, extra);
    return formula_of<Law>(v)(from);
  }

  /// Passed as one object, the words would be stored apart and loaded together, which stalls.
  static GRAND_OUT_OF_LINE real64 long_value(const real64* v, std::uint64_t first, extra_words extra) {
    return value_from(v, first, [&] { return extra; });
  }
};

/// A vector pass leaves counts from this one up to the finish.
inline constexpr double least_long_count = 0x1p31;

/// The definition has count(v, from), which gives the formula's number or does more where that has marks.
template <class Law>
struct count_formula : law_of_counts, formula_defaults {
  template <class Words>
  static GRAND_ALWAYS_INLINE std::uint64_t sample(const real64* v, Words& words) {
    const std::uint64_t first = words.wide();
    return whole_count(v, first, words.extra(sizeof first));
  }

private:
  /// A double tells too little of a long count's low bits, so all but its first 31 come from word 1.
  static GRAND_OUT_OF_LINE std::uint64_t whole_count(const real64* v, std::uint64_t first,
                                                     extra_words extra) {
    const auto given = [&] { return extra; };
    const formula_inputs<decltype(given)> from(first, given);
    const real64 x = definition<Law>::count(v, from);
    const std::uint64_t k = whole_number(min_of(x, 0x1p63 - 1024));
    if (x < least_long_count) return k;
    const std::uint32_t low_bits = 33 - leading_zeros(k);
    return k >> low_bits << low_bits | from.word(1) >> (64 - low_bits);
  }
};

/// The checks of a law on the whole line, whose standard sample is the logarithm of others.
template <class Law>
struct placed_formula : real_formula<Law> {
  static constexpr bool takes_one_word = true;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_finite(v[0])) return "location must be finite";
    if (!is_finite_positive(v[1])) return "scale must be finite and > 0";
    return unless_held(abs_of(v[0]) + (greatest_log_of_fine + 1) * v[1], type);
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<Real>::location(v[0]) && ordinary<Real>::positive(v[1]);
  }
};

}  // namespace
}  // namespace grand::detail
