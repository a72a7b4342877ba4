// The Maxwell-Juttner law without a table.
#pragma once

#include "../../methods/definition.hpp"
#include "../../methods/further_words.hpp"
#include "../../methods/uniform.hpp"

namespace grand::detail {
namespace {

// The kinetic energy k = theta e has the density (1 + k) sqrt(e) sqrt(2 + k) exp(-e). With sqrt(2) + sqrt(k)
// for the second root, that is a sum of gammas of shapes 3/2, 2, 5/2 and 3. It keeps 7 tries in 10.
GRAND_INLINE real64 maxwell_juttner_sample(real64 theta, const further_words& words) {
  const real64 root = sqrt_of(theta);
  const real64 root_half_pi = sqrt_of(static_cast<real64>(elementary::pi / 2));
  const real64 weights[] = {root_half_pi, root, 1.5 * root_half_pi * theta, 2 * theta * root};
  const real64 total = weights[0] + weights[1] + weights[2] + weights[3];
  for (std::uint64_t j = 0;; j += 5) {
    real64 rest = total * open_uniform(words.word(j));
    std::size_t term = 0;
    while (term < 3 && rest >= weights[term]) rest -= weights[term++];

    real64 e = words.exponential(j + 1) + (term < 2 ? 0 : words.exponential(j + 2));
    if (term % 2 == 0) {
      const real64 z = words.normal(j + 3);
      e += z * z / 2;
    } else {
      e += words.exponential(j + 3);
    }
    const real64 root_k = root * sqrt_of(e);
    const real64 second_root = sqrt_of(2 + theta * e);
    if (open_uniform(words.word(j + 4)) * (sqrt_of(static_cast<real64>(2)) + root_k) <= second_root)
      return root_k * second_root;
  }
}

template <>
struct definition<maxwell_juttner> : law_above_zero {
  static GRAND_INLINE const char* fault(const real64* v, element type) {
    return is_finite_positive(v[0]) && v[0] <= 1e100 ? unless_held(200 * v[0], type)
                                                     : "it must be above 0 and at most 1e100";
  }

  template <class Real>
  static GRAND_INLINE bool is_ordinary(const real64* v) {
    return ordinary<float>::scale(v[0]);
  }

  template <class Real, class Words>
  static GRAND_INLINE strict<Real> sample(const real64* v, Words& words, bool caller_flushes) {
    return held_above_zero<Real>(maxwell_juttner_sample(v[0], further_words::of(words)), caller_flushes);
  }
};

}  // namespace
}  // namespace grand::detail
