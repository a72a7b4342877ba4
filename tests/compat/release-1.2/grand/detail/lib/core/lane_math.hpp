// Logarithms and exponentials of a double, or of a vector of them, with the same bits in either. Each is
// right to 4 units in the last place. docs/design/table-free-bits.md states their arithmetic.
#pragma once

#include "elementary.hpp"
#include "one_lane.hpp"

namespace grand::detail {
namespace {

/// The same primitives, with every product rounded. So a caller's code needs no fused multiply-add, and no
/// CPU has to emulate one.
template <class Isa>
struct unfused : Isa {
  using doubles = typename Isa::template vector<double>;

  static GRAND_INLINE doubles fma(const doubles& a, const doubles& b, const doubles& c) { return a * b + c; }
  static GRAND_INLINE doubles fnma(const doubles& a, const doubles& b, const doubles& c) { return c - a * b; }
  static GRAND_INLINE doubles exact_fma(const doubles& a, const doubles& b, const doubles& c) {
    return a * b + c;
  }
};

/// Isa's primitives, and functions that are made from them. Polynomials go through Isa::fma.
template <class Isa>
struct lane_math : Isa {
  using doubles = typename Isa::template vector<double>;
  using integers = typename Isa::integers;

  /// select(), for a condition that a CPU could not predict.
  template <class Condition>
  static GRAND_ALWAYS_INLINE doubles either(const Condition& condition, const doubles& x, const doubles& y) {
    if constexpr (std::is_same_v<Condition, bool>) {
      const std::uint64_t mask = 0 - std::uint64_t{condition};
      return bits_as<doubles>(bits_as<integers>(y) ^ ((bits_as<integers>(x) ^ bits_as<integers>(y)) & mask));
    } else {
      return Isa::select(condition, x, y);
    }
  }

  static GRAND_ALWAYS_INLINE doubles clamp(const doubles& x, const doubles& lo, const doubles& hi) {
    return Isa::min(Isa::max(x, lo), hi);
  }

  /// x, with its sign changed if the word's top bit is set.
  static GRAND_ALWAYS_INLINE doubles with_sign_of(const integers& word, const doubles& x) {
    return bits_as<doubles>(bits_as<integers>(x) ^ (word & integers(std::uint64_t{1} << 63)));
  }

  /// Both are for |x| < 2^51.
  static GRAND_ALWAYS_INLINE doubles nearest(const doubles& x) {
    return (x + doubles(elementary::integer_shift)) - doubles(elementary::integer_shift);
  }
  static GRAND_ALWAYS_INLINE doubles floor(const doubles& x) {
    const doubles n = nearest(x);
    return either(n > x, n - doubles(1), n);
  }

  /// The top 12 bits of a word, as a number.
  static GRAND_ALWAYS_INLINE doubles top_bits(const integers& word, double less = 0) {
    return bits_as<doubles>(word >> 52 | bits_as<integers>(doubles(0x1p52))) - doubles(0x1p52 + less);
  }

  /// log(a / b), for a normal a > 0 and 2^-1020 < b < 2^1020.
  static GRAND_ALWAYS_INLINE doubles log_of_ratio(const doubles& a, const doubles& b) {
    const reduced near = reduce(a, b);
    return log_from(near.n, (near.m - b) / (near.m + b));
  }

  /// For a normal x > 0.
  static GRAND_ALWAYS_INLINE doubles log(const doubles& x) { return log_of_ratio(x, doubles(1)); }

  /// The same, where x - 1 is known more precisely than x.
  static GRAND_ALWAYS_INLINE doubles log(const doubles& x, const doubles& x_less_one) {
    const reduced near = reduce(x, doubles(1));
    const doubles above = either(near.n == doubles(0), x_less_one, near.m - doubles(1));
    return log_from(near.n, above / (above + doubles(2)));
  }

  /// For a finite x > -1.
  static GRAND_ALWAYS_INLINE doubles log1p(const doubles& x) { return log(doubles(1) + x, x); }

  /// exp(x) = 2^n (1 + rest). The rest is from Pade's approximant of degree 6, whose error is under 2^-62.
  struct exp_parts {
    /// For |x| <= 1500.
    GRAND_ALWAYS_INLINE explicit exp_parts(const doubles& x)
        : shifted(Isa::fma(x, doubles(1 / elementary::ln2), doubles(exponent_shift))) {
      const doubles r =
          Isa::fma(n(), doubles(-elementary::ln2_low), Isa::fma(n(), doubles(-elementary::ln2_high), x));
      const doubles z = r * r;
      const doubles even = Isa::fma(z, quadratic(z, 5.0 / 88, 1.0 / 1584, 1.0 / 1330560), doubles(0.5));
      const doubles odd = r * quadratic(z, 0.5, 1.0 / 66, 1.0 / 15840);
      rest = odd / Isa::fma(odd, doubles(-0.5), even);
    }

    [[nodiscard]] GRAND_ALWAYS_INLINE doubles n() const { return shifted - doubles(exponent_shift); }

    /// Both are for |x| <= plain_exponent.
    [[nodiscard]] GRAND_ALWAYS_INLINE doubles exp() const { return two_to(shifted) * (doubles(1) + rest); }
    [[nodiscard]] GRAND_ALWAYS_INLINE doubles expm1() const {
      // An emulated fma() would overflow from 2^997 on.
      return Isa::exact_fma(two_to(shifted), rest, two_to(shifted) - doubles(1));
    }

    doubles shifted, rest;
  };

  static constexpr double plain_exponent = 700;

  /// factor * exp(x), for a finite factor and any x but NaN. Only the result can overflow or underflow.
  static GRAND_ALWAYS_INLINE doubles times_exp(const doubles& factor, const doubles& x) {
    if (GRAND_LIKELY(is_plain(x))) return factor * exp_parts(x).exp();
    return times_wide_exp(doubles(factor), doubles(x));  // copies, so that the others can stay in registers
  }

  static GRAND_ALWAYS_INLINE doubles exp(const doubles& x) { return times_exp(doubles(1), x); }

  static GRAND_ALWAYS_INLINE doubles expm1(const doubles& x) {
    return GRAND_LIKELY(is_plain(x)) ? exp_parts(x).expm1() : wide_expm1(doubles(x));
  }

private:
  /// Added to a small number, this leaves the biased exponent of the nearest power in the low bits.
  static constexpr double exponent_shift = elementary::integer_shift + elementary::exponent_bias;

  static GRAND_ALWAYS_INLINE doubles two_to(const doubles& shifted) {
    return bits_as<doubles>(Isa::template shift_left<52>(bits_as<integers>(shifted)));
  }

  static GRAND_ALWAYS_INLINE doubles quadratic(const doubles& z, double c0, double c1, double c2) {
    return Isa::fma(z, Isa::fma(z, doubles(c2), doubles(c1)), doubles(c0));
  }

  static GRAND_ALWAYS_INLINE bool is_plain(const doubles& x) {
    return Isa::all(Isa::abs(x) <= doubles(plain_exponent));
  }

  /// It applies 2^n in three steps. In a lane that is plain the last two are 1, so that has its usual bits.
  static GRAND_OUT_OF_LINE doubles times_wide_exp(const doubles& factor, const doubles& x) {
    const exp_parts parts(clamp(x, doubles(-1500), doubles(1500)));
    doubles left = parts.n();
    const auto next_step = [&] {
      const doubles step = clamp(left, doubles(-1010), doubles(1010));
      left = left - step;
      return two_to(step + doubles(exponent_shift));
    };
    doubles product = factor * (next_step() * (doubles(1) + parts.rest));
    for (int step = 1; step < 3; ++step) product = product * next_step();
    return product;
  }

  static GRAND_OUT_OF_LINE doubles wide_expm1(const doubles& x) {
    const doubles limit(plain_exponent);
    return Isa::select(x > limit, times_wide_exp(doubles(1), x),
                       exp_parts(clamp(x, doubles(-plain_exponent), limit)).expm1());
  }

  /// a = 2^n m.
  struct reduced {
    doubles m, n;
  };

  /// The difference of the bits is near log2(a / b), so m comes within a factor of 1.502 of b.
  static GRAND_ALWAYS_INLINE reduced reduce(const doubles& a, const doubles& b) {
    constexpr std::uint64_t bias = std::uint64_t{2048} << 52;
    const integers biased =
        bits_as<integers>(a) + (integers(bias + (std::uint64_t{1} << 51)) - bits_as<integers>(b));
    const integers exponent = (biased & integers(~fraction_mask<double>)) ^ integers(bias);
    return {bits_as<doubles>(bits_as<integers>(a) - exponent), top_bits(biased, 2048)};
  }

  /// n log(2) + 2 atanh(s), for |s| <= 0.2004. The polynomial is minimax, with a relative error of 2^-55.8.
  static GRAND_ALWAYS_INLINE doubles log_from(const doubles& n, const doubles& s) {
    const doubles z = s * s;
    const doubles z2 = z * z;
    const doubles even =
        Isa::fma(z2, quadratic(z2, 0x1.249249b50cd5fp-2, 0x1.74752e9a441b9p-3, 0x1.3aec1af1beea9p-3),
                 doubles(0x1.5555555555786p-1));
    const doubles odd = quadratic(z2, 0x1.99999998ec96ap-2, 0x1.c71bff891e238p-3, 0x1.384cebdc33ffdp-3);
    return Isa::fma(s * z, Isa::fma(z, odd, even), Isa::fma(n, doubles(elementary::ln2), s + s));
  }
};

}  // namespace
}  // namespace grand::detail
