/// The ratio of two chi-squared samples, each divided by its degrees of freedom, which are m and n.
/// Both must be from 1e-300 to 1e300.
#pragma once

#include "../chi_squared/parts.hpp"

namespace grand::detail {
namespace {

template <>
struct definition<fisher_f> : real_formula<fisher_f, law_above_zero> {
  static constexpr std::size_t gammas = 2;

  static GRAND_INLINE const char* fault(const real64* v, element /*type*/) {
    return are_degrees(v[0]) && are_degrees(v[1]) ? nullptr : "m and n must be from 1e-300 to 1e300";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return are_ordinary_degrees(v[0]) && are_ordinary_degrees(v[1]);
  }

  template <class On, class X>
  struct formula {
    GRAND_ALWAYS_INLINE explicit formula(const X* v) : shape(X(0.5) * v[0]), ratio(v[0], v[1]) {}

    template <class From>
    GRAND_ALWAYS_INLINE X operator()(From& from) const {
      return ratio(gamma_parts<On>(from, 0, shape), from);
    }

    X shape;
    variance_ratio<On, X> ratio;
  };
};

}  // namespace
}  // namespace grand::detail
