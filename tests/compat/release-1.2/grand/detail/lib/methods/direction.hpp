// Unit vectors in D = 2 or 3 dimensions. The first word gives an angle within pi / 4 of the x axis; its
// lowest bit turns x round, and the next swaps x and y. On a sphere the height is uniform (Archimedes). The
// second word gives it from the nearer pole, where the radius is steep, and that word's lowest bit its sign.
#pragma once

#include "../core/one_lane.hpp"
#include "../words/word_layout.hpp"

namespace grand::detail {
namespace {

template <class Isa, class Real>
struct direction_steps {
  using reals = typename Isa::template vector<Real>;
  using words = typename Isa::template vector<word_of<Real>>;
  static constexpr bool wide = std::is_same_v<Real, double>;

  /// The middle of one of equal steps from 0 to 1, by as many of the word's top bits as a Real can use.
  static GRAND_INLINE reals share_of(const words& given) {
    if constexpr (wide) {
      return bits_as<reals>((given >> 12) | bits_as<words>(reals(1))) - reals(1 - 0x1p-53);
    } else {
      using signed_words = typename Isa::template vector<std::int32_t>;
      return Isa::to_float(bits_as<signed_words>((given >> 1) | words(1))) * reals(0x1p-31F);
    }
  }

  /// The Taylor series, for |a| <= pi / 4. Terms are paired to shorten the chain of dependent operations.
  static GRAND_INLINE reals sine_of(const reals& a) {
    const reals z = a * a;
    const reals z2 = z * z;
    const auto of = [](double x) { return reals(static_cast<Real>(x)); };
    reals sum = (of(1.0 / 6) - z * of(1.0 / 120)) + z2 * (of(1.0 / 5040) - z * of(1.0 / 362880));
    if constexpr (wide)
      sum = sum + z2 * z2 * ((of(1.0 / 39916800) - z * of(1.0 / 6227020800)) + z2 * of(1.0 / 1307674368000));
    return a - a * z * sum;
  }

  static GRAND_INLINE reals with_sign_of(const reals& x, const words& given) {
    return bits_as<reals>(bits_as<words>(x) ^ Isa::template shift_left<layout<Real>::word_bits - 1>(given));
  }

  static GRAND_INLINE reals sine_at(const words& turn) {
    return sine_of((share_of(turn) - reals(Real{0.5})) * reals(static_cast<Real>(0x1.921fb54442d18p+0)));
  }

  static GRAND_INLINE reals radius_at(const words& second) {
    return Isa::sqrt(share_of(second) * (reals(2) - share_of(second)));
  }
  static GRAND_INLINE reals height_at(const words& second) {
    return with_sign_of(reals(1) - share_of(second), second);
  }

  /// The bits of two components.
  struct point {
    words x, y;
  };

  /// The radius is used only on a sphere.
  template <std::size_t D>
  static GRAND_INLINE point point_at(const words& turn, reals y, [[maybe_unused]] const reals& radius) {
    reals x = with_sign_of(Isa::sqrt(reals(1) - y * y), turn);
    if constexpr (D == 3) {
      x = x * radius;
      y = y * radius;
    }
    const words swap = (bits_as<words>(x) ^ bits_as<words>(y)) & (words(0) - ((turn >> 1) & words(1)));
    return {bits_as<words>(x) ^ swap, bits_as<words>(y) ^ swap};
  }
};

/// One vector. On a circle the second word is not used.
template <std::size_t D, class Real>
GRAND_INLINE void write_direction(word_of<Real> turn, word_of<Real> second, Real* out) {
  using steps = direction_steps<one_lane, Real>;
  const auto point =
      steps::template point_at<D>(turn, steps::sine_at(turn), D == 3 ? steps::radius_at(second) : 1);
  out[0] = bits_as<Real>(point.x);
  out[1] = bits_as<Real>(point.y);
  if constexpr (D == 3) out[2] = static_cast<Real>(steps::height_at(second));
}

}  // namespace
}  // namespace grand::detail
