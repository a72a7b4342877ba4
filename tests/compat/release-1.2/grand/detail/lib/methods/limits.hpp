// What each type of sample can hold, and how a sample is kept within that.
#pragma once

#include <grand/law.hpp>

#include "../words/word_layout.hpp"

namespace grand::detail {

template <class Real>
inline constexpr double largest = static_cast<double>(std::numeric_limits<Real>::max());
template <class Real>
inline constexpr Real least_normal = std::numeric_limits<Real>::min();
template <class Real>
inline constexpr Real least_subnormal = std::numeric_limits<Real>::denorm_min();

/// A normal sample lies within this many standard deviations of its mean: the tables end before 11.
inline constexpr int normal_reach = 16;

/// The least and the greatest of some numbers.
struct extremes {
  real64 least, most;
};

/// Rounding x to the type of the samples moves it by less than |x| relative + absolute.
struct rounding {
  double relative, absolute;
};

namespace {

GRAND_INLINE constexpr bool is_real_type(element type) {
  return type == element::f64 || type == element::f32;
}

template <class Real>
inline constexpr element element_of_real = std::is_same_v<Real, double> ? element::f64 : element::f32;

/// For a type of reals.
GRAND_INLINE real64 largest_in(element type) {
  return type == element::f64 ? static_cast<real64>(largest<double>) : static_cast<real64>(largest<float>);
}

/// The least sample of a law that never gives 0. A caller that flushes would take a subnormal one for 0.
template <class Real>
GRAND_INLINE strict<Real> least_positive(bool caller_flushes) {
  return caller_flushes ? Real{least_normal<Real>} : Real{least_subnormal<Real>};
}

/// x as a Real, held within that type's range.
template <class Real>
GRAND_INLINE strict<Real> held(real64 x) {
  return static_cast<strict<Real>>(clamped(x, -largest<Real>, largest<Real>));
}

/// The same for a law that never gives 0.
template <class Real>
GRAND_INLINE strict<Real> held_above_zero(real64 x, bool caller_flushes) {
  return static_cast<strict<Real>>(
      clamped(x, static_cast<real64>(least_positive<Real>(caller_flushes)), largest<Real>));
}

template <class Real>
GRAND_INLINE bool in_range(real64 x) {
  return x >= -largest<Real> && x <= largest<Real>;
}

template <class Real>
GRAND_INLINE Real next_above(Real x) {
  const auto bits = bits_as<word_of<Real>>(x);
  if (bits << 1 == 0) return bits_as<Real>(word_of<Real>{1});
  return bits_as<Real>((bits & layout<Real>::sign_bit) == 0 ? bits + 1 : bits - 1);
}

/// The least finite Real >= x, for x no greater than the largest.
template <class Real>
GRAND_INLINE strict<Real> at_or_above(real64 x) {
  if constexpr (std::is_same_v<Real, double>) {
    return x;
  } else {
    const auto nearest = static_cast<strict<Real>>(max_of(x, -largest<Real>));
    return static_cast<real64>(nearest) < x ? next_above(nearest) : nearest;
  }
}

/// For a caller that flushes: moves a subnormal bound on to the first normal number, if the other allows.
template <class Real>
GRAND_INLINE void avoid_subnormals(Real& lo, Real& hi) {
  const Real least = least_normal<real_of<word_of<Real>>>;
  if (lo > 0 && lo < least && hi >= least) lo = least;
  if (hi < 0 && hi > -least && lo <= -least) hi = -least;
}

/// Tests of a parameter's exponent. Within this many powers of two of 1, a standard sample cannot take it out
/// of Real's normal range.
template <class Real>
struct ordinary {
  static constexpr std::uint32_t reach = std::is_same_v<Real, double> ? 900 : 60;

  static GRAND_INLINE bool scale(real64 x) { return exponent_of(x) - (1023 - reach) < 2 * reach; }
  static GRAND_INLINE bool positive(real64 x) { return (bits_of(x) >> 52) - (1023 - reach) < 2 * reach; }
  static GRAND_INLINE bool scale_or_zero(real64 x) { return scale(x) || is_zero(x); }

  /// Beside an ordinary scale, a tiny double is lost in the sum, but on its way to a float it would
  /// underflow.
  static GRAND_INLINE bool location(real64 x) {
    return std::is_same_v<Real, double> ? exponent_of(x) < 1023 + reach : scale_or_zero(x);
  }

  static GRAND_INLINE std::uint32_t exponent_of(real64 x) {
    return static_cast<std::uint32_t>(bits_of(x) << 1 >> 53);
  }
};

/// The floor of an x from 0 to below 2^63, whose conversion as a signed number is the quicker.
GRAND_ALWAYS_INLINE std::uint64_t whole_number(real64 x) {
  return static_cast<std::uint64_t>(static_cast<std::int64_t>(x));
}

/// A type holds every integer from minus `below` to `above`.
struct integer_range {
  std::uint64_t below, above;

  /// For a two's complement.
  [[nodiscard]] GRAND_INLINE bool holds(std::uint64_t value, bool is_negative) const {
    return is_negative ? 0 - value <= below : value <= above;
  }

  /// Counts stay below 2^63 in any type.
  [[nodiscard]] GRAND_INLINE bool holds_up_to(real64 reach) const {
    return reach < 0x1p63 && whole_number(reach) <= above;
  }
};

GRAND_INLINE integer_range range_of(element type) {
  constexpr std::uint64_t one = 1;
  static constexpr integer_range in_order_of_element[] = {{one << 53, one << 53},
                                                          {one << 24, one << 24},
                                                          {0, ~std::uint64_t{0}},
                                                          {0, (one << 32) - 1},
                                                          {one << 63, (one << 63) - 1},
                                                          {one << 31, (one << 31) - 1},
                                                          {0, 255},
                                                          {128, 127},
                                                          {0, 1}};
  return in_order_of_element[static_cast<std::size_t>(type)];
}

}  // namespace
}  // namespace grand::detail
