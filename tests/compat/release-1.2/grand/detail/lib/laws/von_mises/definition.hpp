// The von Mises law without a table.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/further_words.hpp"
#include "../../methods/uniform.hpp"

namespace grand::detail {
namespace {

// G(x) = 2 kappa sin^2(x / 2) is at least 2 kappa (x / pi)^2 on [-pi, pi], so a normal covers the density.
// For a small kappa a uniform is the closer cover. Either keeps more than 6 tries in 10.
GRAND_INLINE real64 von_mises_sample(real64 kappa, const further_words& words) {
  const real64 root = sqrt_of(kappa);
  const bool is_flat = kappa < 0.4;
  for (std::uint64_t j = 0;; j += 2) {
    const real64 z = is_flat ? 0 : words.normal(j);
    const real64 x =
        is_flat ? elementary::pi * (2 * open_uniform(words.word(j)) - 1) : z * (elementary::pi / 2) / root;
    if (abs_of(x) > elementary::pi) continue;
    const real64 chord = root * elementary::sin(x / 2);
    if (words.exponential(j + 1) >= 2 * chord * chord - z * z / 2) return x;
  }
}

template <>
struct definition<von_mises> : law_of_reals {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_finite(v[0]) || !is_within(v[1], 0, largest<double>))
      return "both must be finite, and kappa >= 0";
    return unless_held(abs_of(v[0]), type);
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale_or_zero(v[0]) && (is_zero(v[1]) || is_within(v[1], 0x1p-60, 0x1p30));
  }

  /// A float is the nearest to the double, even if that lies just beyond mean + pi.
  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool /*caller_flushes*/) {
    return held<Real>(v[0] + von_mises_sample(v[1], further_words::of(words)));
  }
};

}  // namespace
}  // namespace grand::detail
