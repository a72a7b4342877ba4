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
    return is_noncentrality(v[2]) ? definition<fisher_f>::fault(v, type) : "noncentrality must be from 0 to 1e300";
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
      return ratio(parts(from), from);
    }

    noncentral_parts<On, X> parts;
    variance_ratio<On, X> ratio;
  };
};

}  // namespace
}  // namespace grand::detail
