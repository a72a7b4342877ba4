// The steps of the gamma and the beta. See methods/tries.hpp.
#pragma once

#include "../../methods/tries.hpp"

namespace grand::detail {
namespace {

/// A gamma's tries take words this far apart.
inline constexpr std::uint64_t words_per_gamma_try = 8;

/// Within this, 2^-drop leaves a gamma sample well inside the range of double.
inline constexpr double greatest_plain_drop = 800;

template <class Isa>
struct gamma_steps : try_steps<Isa> {
  using base = try_steps<Isa>;
  using base::if_negative;
  using base::spare_of;
  using typename base::doubles;
  using typename base::integers;
  using typename base::tried;

  /// Marsaglia and Tsang (2000): with d = shape - 1/3 and y = z / sqrt(9 d), the normal z gives d (1 + y)^3,
  /// and is kept with probability exp(-G). A shape below 1 is raised by 1.
  ///
  /// The bounds on G: it is 3 d times the integral of t^3 / (1 + t) from 0 to y. Since 1 / (1 + t) is convex,
  /// 1 / (1 + 0.8 y) <= G / (0.75 d y^4) <= (1 + 0.2 y) / (1 + y).
  struct gamma_law {
    GRAND_INLINE explicit gamma_law(const doubles& shape)
        : d(shape + Isa::select(shape < doubles(1), doubles(2.0 / 3), doubles(-1.0 / 3))),
          root(Isa::sqrt(doubles(9) * d)) {}
    GRAND_INLINE gamma_law(const doubles& given_d, const doubles& given_root)
        : d(given_d), root(given_root) {}

    /// y, which is marked where the normal's curve marks its lane.
    [[nodiscard]] GRAND_INLINE tried propose(const integers& word) const {
      using curve = typename base::normal_curve;
      const auto started = curve::start(word);
      const auto z = curve::advance(started);
      return {z.numerator / (z.denominator * root), if_negative(curve::mark_sign(started))};
    }

    [[nodiscard]] GRAND_INLINE doubles sample(const doubles& y) const {
      const doubles t = doubles(1) + y;
      return (d * t) * (t * t);
    }

    [[nodiscard]] GRAND_INLINE doubles quartic(const doubles& y) const { return (d * (y * y)) * (y * y); }

    /// Keeps the proposal if the spare alone exceeds the bound on G.
    [[nodiscard]] GRAND_INLINE tried test(const doubles& y, const integers& word) const {
      const doubles weight = doubles(0.75 * spare_count) + doubles(0.15 * spare_count) * y;
      return {sample(y), if_negative(spare_of(word) * (doubles(1) + y) - quartic(y) * weight)};
    }

    [[nodiscard]] GRAND_ALWAYS_INLINE tried attempt(const integers& word) const {
      const tried y = propose(word);
      const tried made = test(y.x, word);
      return {made.x, y.marks | made.marks};
    }

    /// For a word that attempt() marked. Closer bounds settle most of its tests, as the finish would, and if
    /// they reject it the next word is tried.
    [[nodiscard]] GRAND_INLINE tried attempt_again(const integers& word, const integers& next_word) const {
      const doubles one(1);
      const auto taylor = [&](const doubles& g) {  // below exp(g)
        return one + g * (one + g * (doubles(0.5) + g * doubles(1.0 / 6)));
      };
      const tried y = propose(word);
      const doubles held = Isa::max(y.x, doubles(0x1p-20 - 1));
      const doubles size = doubles(0.75) * quartic(held);
      const doubles least_g = size / (one + doubles(0.8) * held);
      const doubles most_g = size * (one + doubles(0.2) * held) / (one + held);
      const doubles most_u = one - spare_of(word) * doubles(1 / spare_count);
      const doubles least_u = most_u - doubles(1 / spare_count);
      const auto rejected = Isa::max(least_u * taylor(least_g), doubles(0) - y.x) > one;
      const doubles kept_by = taylor(doubles(0) - most_g) - most_u - doubles(0x1p-30);
      const tried next = attempt(next_word);
      return {Isa::select(rejected, next.x, sample(y.x)),
              y.marks | if_negative(Isa::select(rejected, bits_as<doubles>(next.marks), kept_by))};
    }

    doubles d, root;
  };

  /// 2^t = above / below, for |t| <= greatest_plain_drop. It is Pade's approximant of degree 6, whose error
  /// is under 2^-62. Both are 1 if t is tiny.
  struct power_of_two {
    GRAND_INLINE explicit power_of_two(const doubles& t) {
      constexpr double c = 0x1.62e42fefa39efp-1;
      constexpr double c2 = c * c;
      const doubles shifted_n = t + doubles(elementary::integer_shift);
      const doubles r = t - (shifted_n - doubles(elementary::integer_shift));
      const doubles r2 = r * r;
      const doubles even =
          doubles(1) +
          r2 * (doubles(c2 * 5 / 44) + r2 * (doubles(c2 * c2 / 792) + r2 * doubles(c2 * c2 * c2 / 665280)));
      const doubles odd =
          r * (doubles(c / 2) + r2 * (doubles(c * c2 / 66) + r2 * doubles(c * c2 * c2 / 15840)));
      above = bits_as<doubles>(bits_as<integers>(even + odd) +
                               Isa::template shift_left<52>(bits_as<integers>(shifted_n)));
      below = even - odd;
    }

    doubles above, below;
  };

  // A sample at a raised shape is multiplied by 2^-drop to give one at the true shape. The drop is an
  // exponential whose rate is the true shape times log(2).

  /// This rate leaves the factor at exactly 1.
  static constexpr double no_drop = 0x1p200;

  static GRAND_INLINE doubles rate_of(const doubles& shape) {
    return Isa::select(shape < doubles(1), shape, doubles(no_drop));
  }

  static GRAND_INLINE doubles drop_of(const doubles& exponential, const doubles& rate) {
    return exponential * (doubles(0x1.71547652b82fep+0) / rate);
  }

  /// The drop at a rate of either sign.
  static GRAND_INLINE tried drop_from(const integers& word, const doubles& rate) {
    const doubles e = Isa::select(Isa::abs(rate) < doubles(1), base::exponential_of(word), doubles(1));
    const doubles drop = drop_of(e, rate);
    return {drop,
            if_negative(e - doubles(least_plain_exponential), doubles(greatest_plain_drop) - Isa::abs(drop))};
  }

  /// Marked unless the size of that drop is surely more than `octaves`.
  static GRAND_INLINE integers unless_beyond(const integers& word, const doubles& rate,
                                             const doubles& octaves) {
    const doubles e = base::exponential_of(word);
    return if_negative(e - doubles(least_plain_exponential), e * doubles(1.44) - octaves * Isa::abs(rate));
  }

  static GRAND_INLINE doubles lowered(const doubles& x, const doubles& drop) {
    const power_of_two factor(drop);
    return x * factor.below / factor.above;
  }

  /// A beta needs only the first gamma's drop less the second's. An exponential has no memory, so that is one
  /// of the two drops, the second with a minus sign, and the odds on each are as the other's rate.
  struct drop_pair {
    GRAND_INLINE drop_pair(const doubles& a, const doubles& b)
        : first(rate_of(a)), second(rate_of(b)), lesser(Isa::min(first, second)) {}

    /// The rate of the chosen drop, with its sign. The one with the greater rate is chosen more rarely.
    template <class Condition>
    [[nodiscard]] GRAND_INLINE doubles signed_rate(const Condition& is_rarer) const {
      const doubles rate = Isa::select(is_rarer, doubles(0) - Isa::max(first, second), lesser);
      return Isa::select(first < second, rate, doubles(0) - rate);
    }

    /// The rarer is taken if the spare's uniform is below lesser / (first + second).
    [[nodiscard]] GRAND_INLINE tried choose(const integers& word) const {
      const doubles sum = first + second;
      const doubles excess =
          (doubles(spare_count - 0.5) - spare_of(word)) * sum - doubles(spare_count) * lesser;
      return {signed_rate(excess < doubles(0)), if_negative(Isa::abs(excess) - doubles(0.501) * sum)};
    }

    doubles first, second, lesser;
  };

  static GRAND_INLINE doubles beta_of(const doubles& x, const doubles& y) { return x / (x + y); }

  /// Marked if it overflows on the way.
  static GRAND_INLINE tried beta_of(const doubles& x, const doubles& y, const doubles& drop) {
    const power_of_two factor(drop);
    const doubles other = y * factor.above;
    return {beta_of(x * factor.below, other), if_negative(doubles(0x1p1020) - other)};
  }
};

}  // namespace
}  // namespace grand::detail
