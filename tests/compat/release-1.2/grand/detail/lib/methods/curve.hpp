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

/// Horner's rule from term K down, given the sum of the higher ones.
template <class Isa, class Real, template <int> class Term, int K, class Reals>
GRAND_ALWAYS_INLINE Reals horner(const Reals& sum, const Reals& x) {
  const Reals next = Isa::fma(sum, x, addend<Isa, Real, Term<K>>::get());
  if constexpr (K == 0) {
    return next;
  } else {
    return horner<Isa, Real, Term, K - 1>(next, x);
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

  template <int K>
  struct p_term {
    static constexpr double value = fit::p[K] * unit;
  };
  template <int K>
  struct q_term {
    static constexpr double value = fit::q[K];
  };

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
    const reals p = horner<Isa, Real, p_term, 2>(reals(static_cast<Real>(p_term<3>::value)), at.w);
    return {at.v * p, horner<Isa, Real, q_term, 2>(at.w + reals(static_cast<Real>(q_term<3>::value)), at.w)};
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

  template <int K>
  struct p_term {
    static constexpr double value = fit::p[K];
  };
  struct u_at_zero {
    static constexpr double value = std::is_same_v<Real, double> ? fit::least - fit::span : fit::least;
  };
  struct steps_at_zero {
    static constexpr double value = (Isa::template exponent_bias<Real> - 1) * fit::step;
  };

  struct started {
    reals r, steps;
  };
  struct advanced {
    reals r, steps, p;
  };

  static GRAND_ALWAYS_INLINE reals u_of(const words& word) {
    if constexpr (std::is_same_v<Real, double>) {
      return Isa::fma(with_fraction<Isa>(word, 1), reals(fit::span), addend<Isa, Real, u_at_zero>::get());
    } else {
      const reals j = Isa::to_float(bits_as<typename Isa::template vector<std::int32_t>>(word >> 1));
      return Isa::fma(j, reals(static_cast<Real>(fit::span * 0x1p-31)), addend<Isa, Real, u_at_zero>::get());
    }
  }

  static GRAND_ALWAYS_INLINE started start(const words& word) {
    const reals u = u_of(word);
    const reals steps = Isa::exact_fma(Isa::exponent_of(u), reals(static_cast<Real>(-fit::step)),
                                       addend<Isa, Real, steps_at_zero>::get());
    return {reals(2) - Isa::with_fraction_of(u, reals(1)), steps};
  }

  static GRAND_INLINE const reals& mark_sign(const started& at) { return at.steps; }

  static GRAND_ALWAYS_INLINE advanced advance(const started& at) {
    return {at.r, at.steps, horner<Isa, Real, p_term, 2>(reals(static_cast<Real>(p_term<3>::value)), at.r)};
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
