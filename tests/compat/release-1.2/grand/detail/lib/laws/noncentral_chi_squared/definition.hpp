/// The sum of the squares of that many normals of stddev 1, whose squared means add up to the noncentrality.
/// The degrees need not be whole, and must be from 1e-300 to 1e300. The noncentrality is from 0 to 1e300.
#pragma once

#include "../chi_squared/parts.hpp"

namespace grand::detail {
namespace {

GRAND_INLINE bool is_noncentrality(real64 x) { return is_within(x, 0, 1e300); }

/// Above 1 degree, one squared normal carries the whole noncentrality, and a gamma adds the
/// other degrees.
///
/// Otherwise the law is a chi-squared with 2 more degrees for each event of a Poisson process, up to the time
/// noncentrality / 2. If there is a first event, then what remains is a noncentral law with 2 more degrees.
template <class On, class X>
struct noncentral_parts {
  static constexpr std::uint64_t normal_word = 4, event_word = 5;

  /// Beside the square, a greater drop would change nothing, and could underflow.
  static constexpr double greatest_drop = 200;

  GRAND_ALWAYS_INLINE noncentral_parts(const X& given_degrees, const X& given_noncentrality)
      : degrees(given_degrees), noncentrality(given_noncentrality), root(On::sqrt(On::abs(noncentrality))) {}

  /// The sample is their sum.
  struct terms {
    X square;
    lowered_number<X> central;
  };

  template <class From>
  GRAND_ALWAYS_INLINE terms operator()(From& from) const {
    const auto is_direct = degrees > X(1);
    X others = degrees - X(1);
    X shift = root;
    X kept(1);  // or 0, where there is no square
    X most_drop(greatest_drop);
    if (!On::all(is_direct)) {
      const X rest = On::select(is_direct, X(1), noncentrality - X(2) * from.exponential(event_word));
      kept = On::either(rest > X(0), X(1), X(0));
      others = On::select(is_direct, others, degrees + kept);
      shift = On::select(is_direct, root, On::sqrt(On::abs(rest)));
      most_drop = On::either(rest > X(0), most_drop, X(largest<double>));
    }
    const X z = from.normal(normal_word) + shift;
    const lowered_number<X> half = gamma_parts<On>(from, 0, X(0.5) * others);
    return {kept * z * z, {half.x + half.x, On::min(half.drop, most_drop)}};
  }

  X degrees, noncentrality, root;
};

template <>
struct definition<noncentral_chi_squared> : real_formula<noncentral_chi_squared, law_above_zero> {
  static constexpr std::size_t gammas = 1;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!are_degrees(v[0])) return "degrees must be from 1e-300 to 1e300";
    if (!is_noncentrality(v[1])) return "noncentrality must be from 0 to 1e300";
    const real64 far = sqrt_of(v[1]) + normal_reach;
    return unless_held(far * far + 2 * gamma_reach(v[0] / 2 + 1), type);
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return are_ordinary_degrees(v[0]) && (ordinary<float>::positive(v[1]) || is_zero(v[1]));
  }

  template <class On, class X>
  struct formula {
    GRAND_ALWAYS_INLINE explicit formula(const X* v) : parts(v[0], v[1]) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      const auto sum = parts(from);
      return sum.square + value_of<On>(sum.central);
    }

    noncentral_parts<On, X> parts;
  };
};

}  // namespace
}  // namespace grand::detail
