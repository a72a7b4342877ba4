// Format 2's normal and exponential: curves whose density lies just under the normal's or the exponential's.
// They mark the lanes beyond the curve's range, whose share is exactly the mass that is missing.
// docs/design/format-2.md has the same letters.
//
// A marked lane's x is never used, but it is below 22, so that it raises no exception. Only a scale within
// that factor of the largest number can overflow it, and such a fill runs with traps off and flags kept.
#pragma once

#include "../core/one_lane.hpp"
#include "../table/generated/curve_fits.hpp"

namespace grand::detail {

template <class Real>
struct curve_sample {
  Real x;
  bool marked;
};

namespace {

/// Horner's rule from term K down, given the sum of the higher ones. Each term is multiplied by `unit`.
template <class Isa, class Real, int K, class Reals, std::size_t N>
GRAND_ALWAYS_INLINE Reals horner(const Reals& sum, const Reals& x, const coefficients<N>& terms,
                                 double unit = 1) {
  const Reals next = Isa::fma(sum, x, Reals(static_cast<Real>(terms[K] * unit)));
  if constexpr (K == 0) {
    return next;
  } else {
    return horner<Isa, Real, K - 1>(next, x, terms, unit);
  }
}

/// A double with the low 52 bits of the word as its fraction, on [unit, 2 unit).
template <class Isa>
GRAND_INLINE auto with_fraction(const typename Isa::integers& word, double unit) {
  using doubles = typename Isa::template vector<double>;
  return Isa::with_fraction_of(bits_as<doubles>(word), doubles(unit));
}

template <class Isa, class Real, class Fit>
struct curve;

/// x = v P(w) / Q(w), with v on [-1, 1) and w = c^2 - v^2, marked where w < 0.
template <class Isa, class Real>
struct curve<Isa, Real, normal_fit> {
  using fit = normal_fit;
  using reals = typename Isa::template vector<Real>;
  using words = typename Isa::template vector<word_of<Real>>;
  static constexpr bool wide = std::is_same_v<Real, double>;
  static constexpr double unit = wide ? 1 : 0x1p-31;  // of v, which for float is the word itself

  struct started {
    reals v, w;
  };
  struct advanced {
    reals numerator, denominator;
  };

  static GRAND_ALWAYS_INLINE started start(const words& word) {
    if constexpr (wide) {
      reals v = with_fraction<Isa>(word, 2) - reals(3);  // if const, GCC for NEON copies it through the stack
      return {v, Isa::fnma(v, v, reals(fit::c * fit::c))};
    } else {
      // A float v is coarse near the ends, where the curve is steep. The distance d to the end is fine there.
      using signed_words = typename Isa::template vector<std::int32_t>;
      const words distance = words(static_cast<std::uint32_t>(fit::c / unit)) - Isa::magnitude(word);
      const reals d = Isa::to_float(bits_as<signed_words>(distance));
      const reals far = Isa::exact_fma(d, reals(static_cast<Real>(-unit * unit)),
                                       reals(static_cast<Real>(2 * fit::c * unit)));
      return {Isa::to_float(bits_as<signed_words>(word)), d * far};
    }
  }

  static GRAND_INLINE const reals& mark_sign(const started& at) { return at.w; }

  static GRAND_ALWAYS_INLINE advanced advance(const started& at) {
    constexpr auto above = coefficients_of(fit::p);
    constexpr auto below = coefficients_of(fit::q);
    const reals p = horner<Isa, Real, 2>(reals(static_cast<Real>(above[3] * unit)), at.w, above, unit);
    return {at.v * p, horner<Isa, Real, 2>(at.w + reals(static_cast<Real>(below[3])), at.w, below)};
  }

  static GRAND_ALWAYS_INLINE reals x_of(const advanced& at) {
    return Isa::divide(at.numerator, at.denominator);
  }
};

/// x = k step + r P(r), where u = (2 - r) / 2^(k + 1) runs from `least` to just past 1. Marked where k < 0.
template <class Isa, class Real>
struct curve<Isa, Real, exponential_fit> {
  using fit = exponential_fit;
  using reals = typename Isa::template vector<Real>;
  using words = typename Isa::template vector<word_of<Real>>;

  struct started {
    reals r, steps;
  };
  struct advanced {
    reals r, steps, p;
  };

  static GRAND_ALWAYS_INLINE reals u_of(const words& word) {
    if constexpr (std::is_same_v<Real, double>) {
      return Isa::fma(with_fraction<Isa>(word, 1), reals(fit::span), reals(fit::least - fit::span));
    } else {
      const reals j = Isa::to_float(bits_as<typename Isa::template vector<std::int32_t>>(word >> 1));
      return Isa::fma(j, reals(static_cast<Real>(fit::span * 0x1p-31)), reals(static_cast<Real>(fit::least)));
    }
  }

  static GRAND_ALWAYS_INLINE started start(const words& word) {
    const reals u = u_of(word);
    constexpr auto at_zero = static_cast<Real>((Isa::template exponent_bias<Real> - 1) * fit::step);
    const reals steps =
        Isa::exact_fma(Isa::exponent_of(u), reals(static_cast<Real>(-fit::step)), reals(at_zero));
    return {reals(2) - Isa::with_fraction_of(u, reals(1)), steps};
  }

  static GRAND_INLINE const reals& mark_sign(const started& at) { return at.steps; }

  static GRAND_ALWAYS_INLINE advanced advance(const started& at) {
    constexpr auto p = coefficients_of(fit::p);
    return {at.r, at.steps, horner<Isa, Real, 2>(reals(static_cast<Real>(p[3])), at.r, p)};
  }

  static GRAND_ALWAYS_INLINE reals x_of(const advanced& at) { return Isa::fma(at.r, at.p, at.steps); }
};

template <class Isa, class Fit, class Real>
GRAND_ALWAYS_INLINE curve_sample<Real> curve_of_word(word_of<Real> word) {
  using one = curve<Isa, Real, Fit>;
  const typename one::started at = one::start(word);
  return {static_cast<Real>(one::x_of(one::advance(at))), one::mark_sign(at) < 0};
}

}  // namespace
}  // namespace grand::detail
