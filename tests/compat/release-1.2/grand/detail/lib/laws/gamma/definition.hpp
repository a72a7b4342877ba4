// The gamma without a table. Its tries start from word 0, and word 1 brings a shape below 1 back down.
#pragma once

#include "../../methods/definition.hpp"
#include "steps.hpp"

namespace grand::detail {
namespace {

using gamma_lane = gamma_steps<one_lane>;

inline constexpr std::uint64_t drop_word = 1;

/// With ordinary parameters, only a greater drop or a smaller sample needs the default environment.
inline constexpr double greatest_ordinary_drop = 600, least_ordinary_sample = 0x1p-100;

/// No sample at scale 1 is greater.
GRAND_INLINE real64 gamma_reach(real64 shape) { return shape + 12 * sqrt_of(shape) + 100; }

/// G. The series has no cancellation where y is small.
GRAND_INLINE real64 rejection_g(const gamma_lane::gamma_law& law, real64 y) {
  if (abs_of(y) > 1.0 / 16) return 3 * law.d * (y * (1 - y * (0.5 - y * (1.0 / 3))) - elementary::log1p(y));
  real64 sum = 0;
  for (int k = 16; k >= 4; --k) sum = static_cast<real64>(1) / k - y * sum;
  return 3 * law.quartic(y) * sum;
}

/// For a sample whose try at word j is marked.
GRAND_OUT_OF_LINE real64 finish_raised(real64 shape, const further_words& words, std::uint64_t j) {
  const gamma_lane::gamma_law law(shape);
  for (;;) {
    const marked_try rest(words, j);
    const gamma_lane::tried plain = law.propose(words.word(j));
    const real64 y = is_unmarked(plain.marks) ? plain.x : rest.residual_normal() / law.root;
    if (y > -1 && rest.keeps(rejection_g(law, y))) return law.sample(y);
    j += words_per_gamma_try;
    const gamma_lane::tried next = law.attempt(words.word(j));
    if (is_unmarked(next.marks)) return next.x;
  }
}

GRAND_ALWAYS_INLINE real64 raised_gamma(real64 shape, const further_words& words, std::uint64_t j) {
  const gamma_lane::tried first = gamma_lane::gamma_law(shape).attempt(words.word(j));
  return __builtin_expect(is_unmarked(first.marks), 1) ? first.x : finish_raised(shape, words, j);
}

GRAND_ALWAYS_INLINE real64 drop_at(real64 rate, const further_words& words) {
  return gamma_lane::drop_of(fine_exponential(words, drop_word), rate);
}

GRAND_ALWAYS_INLINE real64 gamma_drop(real64 shape, const further_words& words) {
  return shape < 1 ? drop_at(shape, words) : 0;
}

GRAND_ALWAYS_INLINE real64 gamma_of(real64 x, real64 drop, real64 scale) {
  if (drop == 0) return x * scale;
  if (drop <= greatest_plain_drop) return gamma_lane::lowered(x, drop) * scale;
  return elementary::exp((elementary::log(x) + elementary::log(scale)) - drop * elementary::ln2);
}

/// It takes word 1 and every eighth word from 0. It may underflow to 0.
GRAND_INLINE real64 gamma_sample(real64 shape, real64 scale, const further_words& words) {
  const real64 drop = gamma_drop(shape, words);
  return gamma_of(raised_gamma(shape, words, 0), drop, scale);
}

template <>
struct definition<gamma> : law_above_zero {
  static constexpr bool ordinary_is_valid = true;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_shape(v[0])) return "shape must be above 0 and at most 1e300";
    if (!is_finite_positive(v[1])) return "scale must be finite and > 0";
    return v[0] < 1e9 && v[1] < 1e20 ? nullptr : unless_held(gamma_reach(v[0]) * v[1], type);
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::positive(v[0]) && ordinary<float>::positive(v[1]);
  }

  static constexpr bool tries_first = true;

  /// For a shape below 1 or a marked try. It is 0 if the drop is not ordinary.
  static GRAND_OUT_OF_LINE real64 after_first_try(real64 shape, real64 scale, gamma_lane::tried first,
                                                  further_words words) {
    const real64 drop = gamma_drop(shape, words);
    if (drop >= greatest_ordinary_drop) return 0;
    return gamma_of(is_unmarked(first.marks) ? first.x : finish_raised(shape, words, 0), drop, scale);
  }

  template <class Real, class Words>
  static GRAND_ALWAYS_INLINE bool try_sample(const real64* v, Words& words, strict<Real>& out) {
    const gamma_lane::tried first = gamma_lane::gamma_law(v[0]).attempt(words.wide());
    const real64 x = GRAND_LIKELY(v[0] >= 1 && is_unmarked(first.marks))
                         ? first.x * v[1]
                         : after_first_try(v[0], v[1], first, further_words::of(words));
    out = static_cast<strict<Real>>(clamped(x, least_ordinary_sample, largest<Real>));
    return x > least_ordinary_sample;
  }

  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    return held_above_zero<Real>(gamma_sample(v[0], v[1], further_words::of(words)), caller_flushes);
  }
};

}  // namespace
}  // namespace grand::detail
