/// fisher_f, with a noncentral_chi_squared of m degrees above the line. m and n must be from 1e-300 to 1e300,
/// and the noncentrality from 0 to 1e300.
#pragma once

#include "../fisher_f/definition.hpp"
#include "../noncentral_chi_squared/definition.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<noncentral_f> : real_formula<noncentral_f, law_above_zero> {
  static constexpr std::size_t gammas = 2;

  static GRAND_INLINE const char* fault(const real64* v, element type) {
    if (!is_noncentrality(v[2])) return "noncentrality must be from 0 to 1e300";
    const char* const of_degrees = definition<fisher_f>::fault(v, type);
    return of_degrees != nullptr ? of_degrees : unless_held(v[2] / v[0], type);
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return definition<fisher_f>::is_ordinary<Real>(v) && (ordinary<float>::positive(v[2]) || is_zero(v[2]));
  }

  template <class On, class X>
  struct formula {
    GRAND_ALWAYS_INLINE explicit formula(const X* v) : parts(v[0], v[2]), ratio(v[0], v[1]) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      // A central term that stands alone keeps its drop, which the other chi-squared's may cancel.
      const auto sum = parts(from);
      const X drop = On::either(sum.square > X(0), X(0), sum.central.drop);
      const X above = sum.square + value_of<On, X>({sum.central.x, sum.central.drop - drop});
      return ratio({X(0.5) * above, drop}, from);
    }

    noncentral_parts<On, X> parts;
    variance_ratio<On, X> ratio;
  };
};

}  // namespace
}  // namespace grand::detail
