// The steps of the truncated normal. See methods/tries.hpp.
//
// A window is the interval to which the normal is cut. Most windows take their proposals from a rough
// quantile, at a uniform between rough bounds on the CDF of their ends. A proposal is rejected if it falls
// outside the window, and otherwise with the small probability that corrects the quantile's density. So the
// errors of both decide only how many tries are needed.
#pragma once

#include "../../methods/tries.hpp"

namespace grand::detail {
namespace {

/// z(u), near the z that has u / 2 of the normal above it, for u from `least` to 1. Terms run from the
/// constant up, and are minimax fits. test-each checks every claim made here.
struct rough_quantile {
  static constexpr double least = 0x1p-20;

  /// With u = (1 + r) 2^e, z = outer(sqrt(k^2 - e + log(r)) - k). log(1) is exactly -1, so z is continuous.
  static constexpr double k = 0x1.d731ap-1;
  static constexpr double log[] = {-0.0,           -0x1.7137d6p+0, 0x1.6bba32p-1,
                                   -0x1.aa6644p-2, 0x1.8999a8p-3,  -0x1.67dcep-5};
  static constexpr double outer[] = {-0.0,          0x1.9978a4e2p+0, -0x1.489945bp-3,
                                     0x1.751bc1p-5, -0x1.ffb24ap-8,  0x1.31ac7p-11};

  /// exp(-z^2 / 2) |z'(u)| / peak is at most 1, and more than 1 - unsure / spare_count.
  static constexpr double peak = 0x1.410c4p+0;
  static constexpr std::uint64_t unsure = 6;

  /// With B = bound(min(z, bound_end))^8, B - gap <= u. Up to z = `farthest`, u <= B * stretch. From z(least)
  /// on, B - gap is below the whole stretch of u that stands for the tail.
  static constexpr double bound[] = {0x1.ffff2b351cp-1, -0x1.98f607094p-4, -0x1.1a4bddbbp-5,
                                     -0x1.4d2baeecp-10, 0x1.15eef7c8p-9,   -0x1.b24d77p-13};
  static constexpr double bound_end = 5, gap = 1.25 * least, stretch = 1 + 0x1p-13;

  /// It serves windows that start within `farthest` of the mean, and are at least `narrowest` wide.
  static constexpr double farthest = 4, narrowest = 0x1p-7;
};

template <class Isa>
struct window_steps : try_steps<Isa> {
  using base = try_steps<Isa>;
  using base::if_negative;
  using typename base::doubles;
  using typename base::integers;
  using typename base::tried;
  using fit = rough_quantile;

  static GRAND_ALWAYS_INLINE doubles quintic(const coefficients<6>& c, const doubles& x) {
    const auto pair = [&](std::size_t k) { return doubles(c[k]) + doubles(c[k + 1]) * x; };
    const doubles x2 = x * x;
    return pair(0) + x2 * (pair(2) + x2 * pair(4));
  }

  static GRAND_INLINE doubles fraction_of(const doubles& u) {
    return Isa::with_fraction_of(u, doubles(1)) - doubles(1);
  }

  static GRAND_INLINE doubles root_of(const doubles& u) {
    const doubles octaves =
        doubles(fit::k * fit::k + Isa::template exponent_bias<double>) - Isa::exponent_of(u);
    constexpr auto log = coefficients_of(fit::log);
    return Isa::sqrt(octaves + quintic(log, fraction_of(u)));
  }

  static GRAND_ALWAYS_INLINE doubles quantile(const doubles& u) {
    constexpr auto outer = coefficients_of(fit::outer);
    return quintic(outer, root_of(u) - doubles(fit::k));
  }

  static GRAND_INLINE doubles bound(const doubles& z) {
    constexpr auto terms = coefficients_of(fit::bound);
    const doubles root = quintic(terms, Isa::min(z, doubles(fit::bound_end)));
    const doubles square = root * root;
    return (square * square) * (square * square);
  }

  /// A place s from 0 to 2 stands for z(s) up to 1, and for -z(2 - s) beyond. This gives the argument of z.
  static GRAND_INLINE doubles folded(const doubles& s) { return Isa::min(s, doubles(2) - s); }

  /// x with its sign changed where `sign` is negative.
  static GRAND_INLINE doubles times_sign(const doubles& x, const doubles& sign) {
    return lane_math<Isa>::with_sign_of(bits_as<integers>(sign), x);
  }

  /// The standard sample at a place, marked if it is in the tail or the spare does not settle its test.
  static GRAND_INLINE tried attempt(const doubles& s, const integers& word) {
    const doubles u = folded(s);
    return {times_sign(quantile(Isa::abs(u)), doubles(1) - s),
            if_negative(u - doubles(fit::least)) | ((word >> 1) - integers(fit::unsure << 51))};
  }

  /// A window in units of its stddev, mirrored if need be so that its far end is on the right.
  struct window {
    /// Lengths are multiplied by `lift`, a power of two, on their way to those units.
    GRAND_INLINE window(const doubles& given_mean, const doubles& stddev, const doubles& given_lo,
                        const doubles& given_hi, const doubles& lift = static_cast<doubles>(1))
        : mean(given_mean),
          lo(given_lo),
          hi(given_hi),
          plainness(lift * stddev - doubles(least_plain_stddev)) {
      const doubles per_unit = doubles(1) / (lift * stddev);
      const doubles left = lift * (mean - lo);
      const doubles right = lift * (hi - mean);
      unit = times_sign(stddev, right - Isa::min(left, doubles(0x1.fffffffffffffp1023)));
      near = doubles(0) - Isa::min(left, right) * per_unit;
      far = Isa::max(left, right) * per_unit;
      width = lift * (hi - lo) * per_unit;
    }

    /// Negative if the rough quantile does not serve it.
    [[nodiscard]] GRAND_INLINE doubles fitness() const {
      return Isa::min(doubles(fit::farthest) - near, width - doubles(fit::narrowest));
    }

    /// A place that is uniform on a little more than the window.
    [[nodiscard]] GRAND_INLINE doubles place(const integers& word) const {
      const doubles inner = bound(Isa::abs(near));
      const doubles first = bound(far) - doubles(fit::gap);
      const doubles last =
          Isa::select(near < doubles(0), doubles(2 + fit::gap) - inner, inner * doubles(fit::stretch));
      return first + base::uniform_of(word) * (last - first);
    }

    [[nodiscard]] GRAND_INLINE doubles sample(const doubles& z) const { return mean + unit * z; }

    /// Negative unless x is well inside, even when it is rounded to the type of the samples.
    [[nodiscard]] GRAND_INLINE doubles clearance(const doubles& x, const rounding& by) const {
      return Isa::min(x - lo, hi - x) - (Isa::abs(x) * doubles(by.relative) + doubles(by.absolute));
    }

    // The other windows take their proposals from the near end: a uniform where the density is nearly flat,
    // and otherwise an exponential at the rate `near`. Taken modulo the width, that is a truncated one.

    [[nodiscard]] GRAND_INLINE auto is_flat() const { return near * width <= doubles(0.125); }

    /// It is kept with probability exp(-g).
    struct proposal {
      doubles x, g;
    };

    [[nodiscard]] GRAND_INLINE doubles origin() const { return Isa::select(unit < doubles(0), hi, lo); }

    [[nodiscard]] GRAND_INLINE proposal from_uniform(const doubles& u) const {
      const doubles t = u * width;
      const doubles inner = Isa::min(near, doubles(0));
      return {origin() + u * times_sign(hi - lo, unit),
              t * (near + doubles(0.5) * t) + doubles(0.5) * inner * inner};
    }

    [[nodiscard]] GRAND_INLINE proposal from_exponential(const doubles& e) const {
      const doubles period = Isa::min(near * width, doubles(1024));
      const doubles shift(elementary::integer_shift);
      const doubles t = (e - (((e / period - doubles(0.5)) + shift) - shift) * period) / near;
      return {origin() + unit * t, doubles(0.5) * t * t};
    }

    static GRAND_INLINE integers mark_of(const proposal& made, const integers& word) {
      return if_negative(base::spare_of(word) - doubles(spare_count) * made.g);
    }

    doubles mean, lo, hi;
    doubles plainness;  // negative if stddev is so small that it needs a lift
    doubles unit, near, far, width;
  };

  /// The reciprocal of a smaller stddev could overflow.
  static constexpr double least_plain_stddev = 0x1p-1000;
};

}  // namespace
}  // namespace grand::detail
