// The beta without a table, as the ratio of a gamma to its sum with a second, whose tries start from word 2.
#pragma once

#include "../../methods/definition.hpp"
#include "../gamma/definition.hpp"

namespace grand::detail {
namespace {

inline constexpr std::uint64_t second_gamma_word = 2;

template <class Real>
inline constexpr double last_below_one = 1 - double{std::numeric_limits<Real>::epsilon()} / 2;

GRAND_ALWAYS_INLINE real64 beta_drop(real64 a, real64 b, const further_words& words) {
  const gamma_lane::drop_pair pair(a, b);
  if (pair.lesser >= 1) return 0;
  bool is_rarer = false;
  if (max_of(a, b) < 1) is_rarer = marked_try(words, drop_word).uniform() < pair.lesser / (a + b);
  return drop_at(pair.signed_rate(is_rarer), words);
}

GRAND_ALWAYS_INLINE real64 beta_of(real64 x, real64 y, real64 drop) {
  if (drop == 0) return gamma_lane::beta_of(x, y);
  if (abs_of(drop) <= greatest_plain_drop) {
    const gamma_lane::tried plain = gamma_lane::beta_of(x, y, drop);
    if (is_unmarked(plain.marks)) return plain.x;
  }
  const real64 log_odds = (elementary::log(x) - elementary::log(y)) - drop * elementary::ln2;
  const real64 odds = elementary::exp(-abs_of(log_odds));
  return (log_odds < 0 ? odds : 1) / (1 + odds);
}

GRAND_ALWAYS_INLINE real64 beta_sample(real64 a, real64 b, real64 drop, const further_words& words) {
  const real64 x = raised_gamma(a, words, 0);
  return beta_of(x, raised_gamma(b, words, second_gamma_word), drop);
}

template <>
struct definition<beta> : law_of_reals {
  static constexpr bool ordinary_is_valid = true;

  static GRAND_INLINE extremes support(const real64* /*v*/) {
    return {least_subnormal<double>, last_below_one<double>};
  }

  static GRAND_INLINE const char* fault(const real64* v, element /*type*/) {
    return is_shape(v[0]) && is_shape(v[1]) ? nullptr : "a and b must be above 0 and at most 1e300";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::positive(v[0]) && ordinary<float>::positive(v[1]);
  }

  static constexpr bool tries_first = true;

  template <class Real, class Words>
  static GRAND_INLINE bool try_sample(const real64* v, Words& words, strict<Real>& out) {
    const further_words further = further_words::of(words);
    const real64 drop = beta_drop(v[0], v[1], further);
    if (abs_of(drop) >= greatest_ordinary_drop) return false;
    const real64 x = beta_sample(v[0], v[1], drop, further);
    out = static_cast<strict<Real>>(clamped(x, least_ordinary_sample, last_below_one<Real>));
    return x > least_ordinary_sample;
  }

  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    const further_words further = further_words::of(words);
    const real64 x = beta_sample(v[0], v[1], beta_drop(v[0], v[1], further), further);
    return held_above_zero<Real>(min_of(x, last_below_one<Real>), caller_flushes);
  }
};

}  // namespace
}  // namespace grand::detail
