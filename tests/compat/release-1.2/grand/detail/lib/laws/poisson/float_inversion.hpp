// Binomial and Poisson samples by inversion in floats, for a lane or a vector of them. Each way has a bound
// on its error, and leaves open the lanes that lie within it of a step of the CDF, so it decides no bit.
// tests/laws/inversion_bounds.cpp checks the bounds.
#pragma once

#include "../../core/one_lane.hpp"
#include "expansion.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct float_inversion {
  using floats = typename Isa::template vector<float>;
  using words = typename Isa::template vector<std::uint32_t>;
  using signed_words = typename Isa::template vector<std::int32_t>;

  /// Either tail beyond this probability is left to the finish.
  static constexpr float least_tail = 0x1p-12F;

  /// A whole number, which is right where `room` is above 0.
  struct answer {
    floats k, room;
  };

  template <std::size_t N>
  static GRAND_ALWAYS_INLINE floats polynomial(const floats& x, const float (&terms)[N], float unit = 1) {
    floats sum(terms[N - 1] * unit);
    GRAND_UNROLL(8)
    for (std::size_t k = 2; k <= N; ++k) sum = Isa::exact_fma(sum, x, floats(terms[N - k] * unit));
    return sum;
  }

  /// For |x| < 2^22.
  static GRAND_INLINE floats nearest_whole(const floats& x) {
    return (x + floats(0x1.8p23F)) - floats(0x1.8p23F);
  }

  struct quantile {
    floats w, room;
  };

  /// The normal's quantile anywhere in the word's cell, to within 2.5e-6 |w| + 1e-8.
  static GRAND_ALWAYS_INLINE quantile normal_quantile(const words& word) {
    constexpr float above[] = {0x1.af4ab4p-28F, 0x1.2d63ecp-16F, 0x1.b553b4p-8F, 0x1.f473a8p-2F,
                               0x1.f1f0f0p+2F,  0x1.973380p+4F,  0x1.894264p+3F};
    constexpr float below[] = {0x1.9e943cp-30F, 0x1.5702b0p-18F, 0x1.20fc28p-9F, 0x1.8824d6p-3F,
                               0x1.e660a4p+1F,  0x1.11dd42p+4F,  0x1.d35a8ep+3F, 1};
    const words centred = word ^ words(0x80000000);
    // v, and its distance d from the nearer end, in units of 2^-31.
    const floats v = Isa::to_float(bits_as<signed_words>(centred));
    const floats d = Isa::to_float(bits_as<signed_words>(words(0x7fffffff) - Isa::magnitude(centred)));
    const floats z = d * Isa::exact_fma(d, floats(-0x1p-62F), floats(0x1p-30F));  // 1 - v^2
    return {Isa::divide(v * polynomial(z, above, 0x1p-31F), polynomial(z, below)),
            d - floats(0x1p32F * least_tail)};
  }

  /// The terms that depend on the law alone.
  struct expanded {
    GRAND_ALWAYS_INLINE expanded(const floats& variance, const floats& fraction, const floats& p)
        : sigma(Isa::sqrt(variance)),
          over(Isa::divide(floats(1), sigma)),
          terms(sigma, over, p),
          offset(fraction + terms.a0 - floats(0.5F)) {}

    /// Half a step is taken off, so that the nearest whole number is the floor.
    [[nodiscard]] GRAND_ALWAYS_INLINE floats centred(const floats& w) const {
      const floats high = Isa::exact_fma(Isa::exact_fma(terms.a4, w, terms.a3), w, terms.a2);
      return Isa::exact_fma(Isa::exact_fma(high, w, terms.a1), w, offset);
    }

    /// The terms left out, then the rounding of w and of the sum.
    [[nodiscard]] GRAND_ALWAYS_INLINE floats error(const floats& w) const {
      const floats size = Isa::abs(w) + floats(0.01F);
      const floats cube = size * size * size;
      const floats series = Isa::exact_fma(cube * cube, floats(0.0022F), floats(0.033F));
      return Isa::exact_fma(series, over * over * over,
                            Isa::exact_fma(size, sigma * floats(3e-6F), floats(4e-6F)));
    }

    [[nodiscard]] GRAND_ALWAYS_INLINE answer at(const quantile& normal) const {
      const floats x = centred(normal.w);
      const floats k = nearest_whole(x);
      return {k, Isa::min(normal.room, floats(0.5F) - error(normal.w) - Isa::abs(x - k))};
    }

    floats sigma, over;
    count_expansion<float, floats> terms;
    floats offset;
  };

  /// For -30 < x <= 0.
  static GRAND_ALWAYS_INLINE floats exp(const floats& x) {
    constexpr float series[] = {1, 1, 1.0F / 2, 1.0F / 6, 1.0F / 24, 1.0F / 120, 1.0F / 720};
    const floats shifted = x * floats(0x1.715476p+0F) + floats(0x1.8p23F);
    const floats r = x - (shifted - floats(0x1.8p23F)) * floats(0x1.62e430p-1F);
    return bits_as<floats>(bits_as<words>(polynomial(r, series)) +
                           Isa::template shift_left<23>(bits_as<words>(shifted)));
  }

  /// A sum of P(0), P(1), ... is right to within this.
  static constexpr float sum_error = 4e-5F;

  /// P(0) is exp(exponent), and P(j + 1) / P(j) is rise / (j + 1) + offset.
  struct recurrence {
    floats exponent, rise, offset;
  };

  static GRAND_ALWAYS_INLINE recurrence poisson_terms(const floats& mean) {
    return {floats(0) - mean, mean, floats(0)};
  }

  static GRAND_ALWAYS_INLINE recurrence binomial_terms(const floats& mean, const floats& p) {
    // -log(1 - p) / p = 2 atanh(s) / p with s = p / (2 - p), which is at most 1/3.
    constexpr float atanh_series[] = {2, 2.0F / 3, 2.0F / 5, 2.0F / 7, 2.0F / 9, 2.0F / 11, 2.0F / 13};
    const floats over_both = Isa::divide(floats(1), (floats(2) - p) * (floats(1) - p));
    const floats over_rest = over_both * (floats(2) - p);
    const floats over_two_less = over_both * (floats(1) - p);
    const floats s = p * over_two_less;
    return {(floats(0) - mean) * over_two_less * polynomial(s * s, atanh_series), (mean + p) * over_rest,
            (floats(0) - p) * over_rest};
  }

  /// For a variance below 10. Lanes with any other get a mean of 0.
  static GRAND_ALWAYS_INLINE answer by_sum(const words& word, const recurrence& law) {
    static constexpr reciprocal_table reciprocals{};
    floats term = exp(law.exponent);
    const floats u = Isa::to_float(bits_as<signed_words>(word >> 1)) * floats(0x1p-31F);
    // Sums are measured from the low end of the interval that u may lie in. The first that is not negative
    // must clear the high end.
    floats short_by = floats(sum_error) - Isa::min(u, floats(1 - least_tail));
    auto first_past = bits_as<words>(floats(2));
    words k(0);
    for (std::size_t first = 0; first < most_terms; first += terms_per_turn) {
      GRAND_UNROLL(8)
      for (std::size_t j = first; j < first + terms_per_turn; ++j) {
        short_by = short_by + term;
        k = k + (bits_as<words>(short_by) >> 31);
        first_past = Isa::min(first_past, bits_as<words>(short_by));
        term = term * Isa::exact_fma(law.rise, floats(reciprocals.of_next[j]), law.offset);
      }
      if (Isa::all(short_by >= floats(0))) break;
      // Left to shrink, the terms of a lane that is done would become subnormal, and slow.
      term = Isa::select(short_by >= floats(0), floats(0), term);
    }
    return {Isa::to_float(bits_as<signed_words>(k)),
            Isa::min(floats(1 - least_tail) - u, bits_as<floats>(first_past) - floats(2 * sum_error))};
  }

  static constexpr std::size_t most_terms = 40;  // leaves less than least_tail of any such law

  /// A single lane gains more from a branch that it can predict than it loses by spare terms.
  static constexpr std::size_t terms_per_turn = sizeof(floats) == sizeof(float) ? 8 : 4;

  struct reciprocal_table {
    float of_next[most_terms]{};
    GRAND_ANYWHERE constexpr reciprocal_table() {
      for (std::size_t j = 0; j < most_terms; ++j) of_next[j] = 1 / static_cast<float>(j + 1);
    }
  };
};

}  // namespace
}  // namespace grand::detail
