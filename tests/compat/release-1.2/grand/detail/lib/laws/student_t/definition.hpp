// Student's t without a table.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/further_words.hpp"
#include "../../methods/uniform.hpp"

namespace grand::detail {
namespace {

// Bailey's polar method: one coordinate of a point from the t of two dimensions, whose distance r has
// P(r > x) = (1 + x^2 / degrees)^(-degrees / 2). Nothing on the way overflows unless the sample does.
GRAND_INLINE real64 student_t_sample(real64 degrees, const further_words& words) {
  const real64 twice_e = 2 * words.exponential(0);
  const real64 sine = elementary::sin(elementary::pi * (open_uniform(words.word(1)) - 0.5));
  const real64 w = twice_e / degrees;
  if (w < 0x1p-60) return sine * sqrt_of(twice_e);
  const real64 factor = sine * sqrt_of(degrees);
  if (w < 700) return factor * sqrt_of(elementary::expm1(w));
  return with_sign(elementary::exp(w / 2 + elementary::log(abs_of(factor))), bits_of(sine) >> 63);
}

template <>
struct definition<student_t> : law_of_reals {
  static GRAND_INLINE const char* fault(const real64* v, element /*type*/) {
    return is_shape(v[0]) ? nullptr : "it must be above 0 and at most 1e300";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return is_within(v[0], sizeof(Real) == 8 ? 0.25 : 1, 0x1p60);
  }

  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool /*caller_flushes*/) {
    return held<Real>(student_t_sample(v[0], further_words::of(words)));
  }
};

}  // namespace
}  // namespace grand::detail
