// What a law's definition is. It says which sample the law gives for some parameters and the words of one
// position. Single draws and finishes call it, and a vector pass must agree with it wherever it marks no
// lane.
//
// The file lib/laws/<law>/definition.hpp specialises definition<Law>, on one of the bases below, with
//
//   fault(v, type)           What is wrong with the parameters v[0], v[1], ... for samples of that type, or
//                            null. If nothing is wrong at the corners of a box, nothing is wrong inside it.
//   is_ordinary<Real>(v)     Whether no step on the way to a sample can underflow or overflow. It is false
//                            for NaN. A draw then runs in the caller's floating-point environment.
//   sample<Real>(v, words, caller_flushes)      for a law of reals
//   sample(v, words)                            for a law of counts
//
// Where only rare samples need the default environment, a law of reals may set tries_first and have
// try_sample<Real>(v, words, x). That is used for ordinary parameters, and returns false to leave the draw to
// sample().
//
// `words` has wide() and narrow(), which give the position's word of 64 or of 32 bits, and extra(bytes),
// which gives the extra words that go with it. Ask only for the size of the type `word`, below.
//
// Callers and GPUs compile definitions too. So they include only by relative paths, mark each function
// GRAND_INLINE, and compute in real64 and real32 (core/strict.hpp) with the functions of core/elementary.hpp.
#pragma once

#include "limits.hpp"

namespace grand::detail {

inline constexpr const char* unheld_fault = "the type of the samples could not hold them all";

namespace {

template <class Law>
struct definition;

struct law_defaults {
  /// The word that a sample of type T takes.
  template <class T>
  using word = std::uint64_t;

  static constexpr bool tries_first = false;

  /// Whether is_ordinary<Real>() is true only of parameters that have no fault for Real.
  static constexpr bool ordinary_is_valid = false;
};

struct law_of_reals : law_defaults {
  static constexpr bool is_count = false;

  /// The least and the greatest double sample, within which one that is rounded to float is kept.
  static GRAND_INLINE extremes support(const real64* /*v*/) { return {-largest<double>, largest<double>}; }
};

struct law_above_zero : law_of_reals {
  static GRAND_INLINE extremes support(const real64* /*v*/) {
    return {least_subnormal<double>, largest<double>};
  }
};

struct law_of_counts : law_defaults {
  static constexpr bool is_count = true;
};

/// The fault of a law of reals whose samples reach that far.
GRAND_INLINE const char* unless_held(real64 reach, element type) {
  return reach <= largest_in(type) ? nullptr : unheld_fault;
}

/// The limit of most shapes and degrees of freedom.
GRAND_INLINE bool is_shape(real64 x) { return is_finite_positive(x) && x <= 1e300; }

/// Whether the parameters are valid for that type, and the sample can be made in the caller's environment. T
/// is double, float, or std::uint64_t for a count.
template <class Law, class T>
GRAND_ALWAYS_INLINE bool is_plain_draw(const real64* v, element type) {
  using law = definition<Law>;
  return law::template is_ordinary<T>(v) && rounds_to_nearest() &&
         (law::ordinary_is_valid || law::fault(v, type) == nullptr);
}

/// The sample for any parameters, in the default environment.
template <class Law, class T, class Words>
GRAND_ALWAYS_INLINE strict<T> any_sample(const real64* v, Words& words,
                                         [[maybe_unused]] bool caller_flushes) {
  if constexpr (definition<Law>::is_count) {
    return definition<Law>::sample(v, words);
  } else {
    return definition<Law>::template sample<T>(v, words, caller_flushes);
  }
}

/// The sample for ordinary parameters, if it can be made in any environment that rounds to nearest.
template <class Law, class T, class Words>
GRAND_ALWAYS_INLINE bool ordinary_sample(const real64* v, Words& words, strict<T>& x) {
  if constexpr (definition<Law>::tries_first) {
    return definition<Law>::template try_sample<T>(v, words, x);
  } else {
    x = any_sample<Law, T>(v, words, false);
    return true;
  }
}

/// A double sample as the nearest float within the support. If there is none, it is the nearest of all.
GRAND_INLINE real32 rounded_within(real64 x, const extremes& support, bool caller_flushes) {
  real32 lo = at_or_above<float>(min_of(support.least, largest<float>));
  real32 hi = -at_or_above<float>(min_of(-support.most, largest<float>));
  if (caller_flushes) avoid_subnormals(lo, hi);
  return lo <= hi ? clamped(held<float>(x), lo, hi) : held<float>(x);
}

}  // namespace
}  // namespace grand::detail
