// The truncated normal without a table. Try t takes word 2 t, and word 2 t + 1 too if it falls in the
// quantile's tail.
#pragma once

#include "../../methods/definition.hpp"
#include "steps.hpp"

namespace grand::detail {
namespace {

using window_lane = window_steps<one_lane>;

/// The probability with which the proposal quantile(u) is kept.
GRAND_INLINE real64 share_kept(real64 u) {
  constexpr auto outer = coefficients_of(rough_quantile::outer);
  constexpr auto log = coefficients_of(rough_quantile::log);
  const auto slope_of = [](const auto& c, real64 x) {
    return c[1] + x * (2 * c[2] + x * (3 * c[3] + x * (4 * c[4] + x * (5 * c[5]))));
  };
  const real64 r = window_lane::fraction_of(u);
  const real64 root = window_lane::root_of(u);
  const real64 z = window_lane::quantile(u);
  const real64 steepness =
      -slope_of(outer, root - rough_quantile::k) * slope_of(log, r) * (1 + r) / (2 * root * u);
  return elementary::exp(-0.5 * z * z) * steepness / rough_quantile::peak;
}

/// The standard sample of try j at the folded place u, or -1 if it is rejected. The places below
/// rough_quantile::least stand for an exponential that covers the tail, and are as many as give it the weight
/// of the rest.
GRAND_INLINE real64 try_quantile(real64 u, const further_words& words, std::uint64_t j) {
  if (u >= rough_quantile::least) {
    const real64 z = window_lane::quantile(u);
    const bool is_kept =
        words.word(j) >> 52 >= rough_quantile::unsure || marked_try(words, j).uniform() < share_kept(u);
    return is_kept ? z : -1;
  }
  const real64 start = window_lane::quantile(rough_quantile::least);
  if (rough_quantile::least - u > elementary::exp(-0.5 * start * start) / (start * rough_quantile::peak))
    return -1;
  const real64 t = words.exponential(j + 1) / start;
  return marked_try(words, j).keeps(0.5 * t * t) ? start + t : -1;
}

GRAND_INLINE real64 by_quantile(const window_lane::window& window, const further_words& words) {
  for (std::uint64_t j = 0;; j += 2) {
    const real64 s = window.place(words.word(j));
    const real64 size = try_quantile(window_lane::folded(s), words, j);
    if (size == -1) continue;
    const real64 z = window_lane::times_sign(size, 1 - s);
    const real64 x = window.sample(z);
    // The first test is that of the vector pass. The second sees what rounding x would hide.
    if ((x > window.lo && x < window.hi) || (z >= window.near && z <= window.far)) return x;
  }
}

GRAND_INLINE real64 from_near_end(const window_lane::window& window, const further_words& words) {
  for (std::uint64_t j = 0;; j += 2) {
    const std::uint64_t word = words.word(j);
    const window_lane::window::proposal made = window.is_flat()
                                                   ? window.from_uniform(window_lane::uniform_of(word))
                                                   : window.from_exponential(fine_exponential(words, j));
    if (is_unmarked(window_lane::window::mark_of(made, word)) || marked_try(words, j).keeps(made.g))
      return made.x;
  }
}

/// Rounding may leave it just outside. Every window keeps more than half of its tries.
GRAND_OUT_OF_LINE real64 window_sample(const real64* v, const further_words& words) {
  const real64 lift = v[1] < window_lane::least_plain_stddev ? 0x1p100 : 1;
  const window_lane::window window(v[0], v[1], v[2], v[3], lift);
  return window.fitness() >= 0 ? by_quantile(window, words) : from_near_end(window, words);
}

GRAND_INLINE rounding rounding_of(element type) {
  return type == element::f64 ? rounding{0, 0x1p-1022} : rounding{0x1p-23, 0x1p-126};
}

/// The samples of a window that starts beyond this could overflow the type.
GRAND_INLINE real64 farthest_start(element type, real64 stddev) {
  return largest_in(type) - normal_reach * stddev;
}

template <>
struct definition<truncated_normal> : law_of_reals {
  static GRAND_INLINE extremes support(const real64* v) { return {v[2], v[3]}; }

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!(v[1] > 0)) return "stddev must be > 0";
    if (!(v[2] < v[3])) return "lo must be below hi";
    const real64 reach = abs_of(v[0]) + normal_reach * v[1];
    if (!(reach <= 1e290)) return "abs(mean) + 16 stddev must be at most 1e290";
    if (type == element::f64) return nullptr;
    const auto runs_over = [&](real64 start, real64 end) {
      return start > farthest_start(type, v[1]) && end > largest<float>;
    };
    if (reach > largest<float> || runs_over(v[2], v[3]) || runs_over(-v[3], -v[2])) return unheld_fault;
    return static_cast<real64>(at_or_above<float>(v[2])) <= v[3] ? nullptr : "no float lies from lo to hi";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    const auto is_end = [](real64 x) {
      return ordinary<float>::scale_or_zero(x) || bits_of(x) << 1 == infinity_bits << 1;
    };
    return ordinary<float>::scale_or_zero(v[0]) && ordinary<float>::scale(v[1]) && is_end(v[2]) &&
           is_end(v[3]);
  }

  /// Only a sample near 0 or near a bound needs the default environment.
  static constexpr bool tries_first = true;

  template <class Real, class Words>
  static GRAND_INLINE bool try_sample(const real64* v, Words& words, strict<Real>& out) {
    const window_lane::window window(v[0], v[1], v[2], v[3]);
    const auto stands = [&](real64 x) {
      if (!(abs_of(x) > 0x1p-100 && window.clearance(x, rounding_of(element_of_real<Real>)) >= 0))
        return false;
      out = static_cast<strict<Real>>(x);
      return true;
    };
    const std::uint64_t word = words.wide();
    if (window.plainness >= 0 && window.fitness() >= 0) {
      const window_lane::tried first = window_lane::attempt(window.place(word), word);
      if (is_unmarked(first.marks) && stands(window.sample(first.x))) return true;
    }
    return stands(window_sample(v, {word, words.extra(sizeof word)}));
  }

  /// The nearest Real within [lo, hi]. An infinite bound stands for the largest.
  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    strict<Real> least = at_or_above<Real>(max_of(v[2], -largest<Real>));
    strict<Real> most = -at_or_above<Real>(max_of(-v[3], -largest<Real>));
    if (caller_flushes) avoid_subnormals(least, most);
    return clamped(static_cast<strict<Real>>(window_sample(v, further_words::of(words))), least, most);
  }
};

}  // namespace
}  // namespace grand::detail
