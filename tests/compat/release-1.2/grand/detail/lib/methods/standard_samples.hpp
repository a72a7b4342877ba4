// Standard normals and exponentials, one at a time. Fit is normal_fit or exponential_fit.
//
// What reads a table stays in the library for a host, so that a caller carries no copy. A GPU has tables of
// its own, and a kernel holds only those that it uses.
#pragma once

#include "curve.hpp"
#include "placement.hpp"
#include "residual.hpp"

namespace grand::detail {

/// Callers' inline code uses these, so they are kept for good. The extra words come as their state.
template <class Fit, class Real>
struct GRAND_API library_samples {
  /// With the fused multiply-add of this CPU, or an emulation.
  static curve_sample<Real> of_curve(word_of<Real> word) noexcept;
  static double of_residual(std::uint64_t extra) noexcept;
  static double of_table(word_of<Real> word, std::uint64_t extra) noexcept;
};

namespace {

template <class Fit, class Real>
GRAND_INLINE real64 built_in_table_sample(const table& from, word_of<Real> word, extra_words extra) {
  if (GRAND_LIKELY(!is_marked(entries_of<Real>(from).slots[slot_of(word)], word)))
    return static_cast<real64>(unmarked_table_sample<Real>(from, word));
  return marked_table_sample<Real>(
      from, word, extra, [](real64 x) { return residual_curve<Fit>::tail_g(x); }, never_strays);
}

/// The sample of a lane that the curve marks.
template <class Fit>
#if GRAND_ON_DEVICE
GRAND_OUT_OF_LINE real64 from_residual(extra_words extra) {
  if constexpr (std::is_same_v<Fit, normal_fit>) {
#include "../table/generated/normal_residual.inc"
    return residual_sample<Fit>({pieces, forks}, extra);
  } else {
#include "../table/generated/exponential_residual.inc"
    return residual_sample<Fit>({pieces, forks}, extra);
  }
}
#else
GRAND_INLINE real64 from_residual(extra_words extra) {
  return library_samples<Fit, double>::of_residual(extra.state());
}
#endif

/// Format 1's sample, which needs no fused multiply-add. Only that of a marked lane may be no Real.
template <class Fit, class Real>
#if GRAND_ON_DEVICE
GRAND_OUT_OF_LINE real64 from_table(word_of<Real> word, extra_words extra) {
  static_assert(std::is_same_v<Real, double>, "keyed noise has no floats of format 1");
  if constexpr (std::is_same_v<Fit, normal_fit>) {
#include "../table/generated/normal.inc"
    static_cast<void>(narrow);
    return built_in_table_sample<Fit, Real>({wide, {}, pieces, &tail, nullptr, nullptr, true}, word, extra);
  } else {
#include "../table/generated/exponential.inc"
    static_cast<void>(narrow);
    return built_in_table_sample<Fit, Real>({wide, {}, pieces, &tail, nullptr, nullptr, false}, word, extra);
  }
}
#else
GRAND_INLINE real64 from_table(word_of<Real> word, extra_words extra) {
  return library_samples<Fit, Real>::of_table(word, extra.state());
}
#endif

template <class Fit, class Real>
GRAND_ALWAYS_INLINE curve_sample<Real> from_curve(word_of<Real> word) {
  if constexpr (one_lane::has_fma) {
    return curve_of_word<one_lane, Fit, Real>(word);
  } else {
    return library_samples<Fit, Real>::of_curve(word);
  }
}

/// The word of a sample of that type.
template <class Real, class Words>
GRAND_ALWAYS_INLINE word_of<Real> word_for(Words& words) {
  if constexpr (sizeof(Real) == 8) {
    return words.wide();
  } else {
    return words.narrow();
  }
}

/// A normal or an exponential in the format of the words, placed.
template <class Fit, class Real, class Words>
GRAND_ALWAYS_INLINE strict<Real> placed_standard(const typed_placement<Real>& where, Words& words) {
  const word_of<Real> word = word_for<Real>(words);
  if constexpr (Words::has_format_1) {
    if (words.format() == 1)
      return where.placed_from_double(from_table<Fit, Real>(word, words.extra(sizeof word)));
  }
  const curve_sample<Real> standard = from_curve<Fit, Real>(word);
  if (GRAND_LIKELY(!standard.marked)) return where.placed(standard.x);
  return where.placed(static_cast<strict<Real>>(from_residual<Fit>(words.extra(sizeof word))));
}

}  // namespace
}  // namespace grand::detail
