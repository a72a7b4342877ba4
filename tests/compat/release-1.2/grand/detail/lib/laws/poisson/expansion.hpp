// The inverse of a binomial or Poisson CDF as a series in 1 / sigma, after Giles (Algorithm 955, 2016). It is
// the Cornish-Fisher expansion, with Sheppard's correction of the cumulants for a lattice. A sample is
//
//   floor(mean + a0 + a1 w + a2 w^2 + a3 w^3 + a4 w^4 + ...),      w = the normal's quantile at the same u,
//
// and p is the binomial's, or 0 for the Poisson. T is a double, a float or a vector of floats.
#pragma once

#include <grand/platform.hpp>

namespace grand::detail {

/// Below this variance the probabilities are summed from 0 instead.
inline constexpr double least_expanded_variance = 10;

/// A single draw tries floats only below this mean. Their error grows with the standard deviation.
inline constexpr double greatest_mean_in_floats = 0x1p24;

namespace {

/// The terms up to 1 / sigma^2.
template <class Real, class T>
struct count_expansion {
  GRAND_ALWAYS_INLINE count_expansion(const T& sigma, const T& over_sigma, const T& p) {
    const auto of = [](double x) { return T(static_cast<Real>(x)); };
    const T skew = of(1) - p - p;
    const T pq = p - p * p;
    const T third = skew * (pq + of(2)) * (over_sigma * over_sigma);
    a0 = of(0.5) - skew * of(1.0 / 6) - third * of(4.0 / 405);
    a1 = sigma + (pq * of(7.0 / 36) - of(1.0 / 36)) * over_sigma;
    a2 = skew * of(1.0 / 6) + third * of(7.0 / 1620);
    a3 = (pq * of(-1.0 / 36) - of(1.0 / 72)) * over_sigma;
    a4 = third * of(1.0 / 540);
  }

  T a0, a1, a2, a3, a4;
};

}  // namespace
}  // namespace grand::detail
