// The CDFs of the laws without a table: Boost's where it has the law and reaches the parameters, and
// otherwise from their definitions, in long double.
#pragma once

#include "laws/formula_cases.hpp"

#include <boost/math/distributions/extreme_value.hpp>
#include <boost/math/distributions/inverse_gaussian.hpp>
#include <boost/math/distributions/logistic.hpp>
#include <boost/math/distributions/non_central_chi_squared.hpp>
#include <boost/math/distributions/non_central_f.hpp>
#include <boost/math/distributions/pareto.hpp>
#include <boost/math/distributions/triangular.hpp>
#include <boost/math/special_functions/expint.hpp>

#include "laws/urn_probabilities.hpp"
#include "support/statistics.hpp"

#include <functional>

namespace grand::test {

using wide = long double;
using wide_cdf = std::function<wide(wide)>;

inline wide f_cdf(wide m, wide n, wide x) {
  if (m < 1e-100L) return n / (m + n);  // nearly all of the law lies beyond one end of double or the other
  if (n > 1e100L) return boost::math::gamma_p(m / 2, m * x / 2);
  if (m > 1e100L) return boost::math::gamma_q(n / 2, n / x / 2);
  return m * x < n ? boost::math::ibeta(m / 2, n / 2, m * x / (m * x + n))
                   : boost::math::ibetac(n / 2, m / 2, n / (m * x + n));
}

/// As a mixture of F laws with Poisson weights. Boost's own loses the far upper tail of small degrees.
inline wide noncentral_f_cdf(wide m, wide n, wide noncentrality, wide x) {
  if (n > 1) return cdf(boost::math::non_central_f_distribution<wide>(m, n, noncentrality), x);
  wide sum = 0;
  wide weight = std::exp(-noncentrality / 2);
  for (int k = 0; k < 30; weight *= noncentrality / 2 / ++k)
    sum += weight * f_cdf(m + 2 * k, n, x * m / (m + 2 * k));
  return sum;
}

/// The sum of term(k) from 1 to `last`. Past the first thousand it is the integral of a smooth term.
template <class Term, class Integral>
wide sum_to(wide last, const Term& term, const Integral& integral) {
  wide sum = 0;
  for (int k = 1; k <= std::min(last, 1000.0L); ++k) sum += term(k);
  return last > 1000 ? sum + integral(1000.5L, last + 0.5L) : sum;
}

inline wide zipf_sum(wide a, wide last) {
  return sum_to(
      last, [&](wide k) { return std::pow(k, -a); },
      [&](wide from, wide to) {
        return std::pow(from, 1 - a) * std::expm1((1 - a) * std::log(to / from)) / (1 - a);
      });
}

inline wide log_series_cdf(wide p, wide last) {
  const auto beyond = [&](wide k) { return boost::math::expint(1, -k * std::log(p)); };
  return sum_to(
             last, [&](wide k) { return std::pow(p, k) / k; },
             [&](wide from, wide to) { return beyond(from) - beyond(to); }) /
         -std::log1p(-p);
}

inline wide_cdf hypergeometric_cdf(const parameter_set& v) {
  const urn_probabilities law(v[0], v[1], v[2]);
  if (law.stddev() > 1e6L) {  // the case is symmetric, so the normal is right to 1e-12
    return [=](wide k) -> wide {
      return normal_cdf(static_cast<double>((k + 0.5L - law.mean()) / law.stddev()));
    };
  }
  return [all = law.table()](wide k) {
    wide sum = 0;
    for (auto at = all.begin(); at != all.end() && at->first <= k; ++at) sum += at->second;
    return sum;
  };
}

inline wide_cdf cdf_of(each_kind kind, const parameter_set& v) {
  namespace math = boost::math;
  const wide a = v[0];
  const wide b = v[1];
  const wide c = v[2];
  const auto of = [](const auto& law) -> wide_cdf { return [=](wide x) { return cdf(law, x); }; };
  const auto normal_at = [](wide z) { return std::erfc(-z / std::sqrt(2.0L)) / 2; };
  switch (kind) {
    case each_kind::gumbel:
      return of(math::extreme_value_distribution<wide>(a, b));
    case each_kind::logistic:
      return of(math::logistic_distribution<wide>(a, b));
    case each_kind::pareto:
      return of(math::pareto_distribution<wide>(b, a));
    case each_kind::power:
      return [=](wide x) { return std::pow(x, a); };
    case each_kind::triangular:
      return of(math::triangular_distribution<wide>(a, b, c));
    case each_kind::fisher_f:
      return [=](wide x) { return f_cdf(a, b, x); };
    case each_kind::noncentral_chi_squared:  // at 1e18 its skewness is 3e-9
      if (b > 1e9L) return [=](wide x) { return normal_at((x - a - b) / std::sqrt(2 * a + 4 * b)); };
      return of(math::non_central_chi_squared_distribution<wide>(a, b));
    case each_kind::noncentral_f:
      return [=](wide x) { return noncentral_f_cdf(a, b, c, x); };
    case each_kind::inverse_gaussian:  // at a ratio of 1e12 the second term is under 1e-6
      if (b > 1e9L * a) return [=](wide x) { return normal_at(std::sqrt(b / x) * (x / a - 1)); };
      return of(math::inverse_gaussian_distribution<wide>(a, b));
    case each_kind::henyey_greenstein:  // the usual form, multiplied out so that it holds at g = 0
      return [=](wide x) {
        const wide root = std::sqrt((1 - a) * (1 - a) + 2 * a * (1 - x));
        return (1 - a) * (1 + x) / (root * (1 + a + root));
      };
    case each_kind::hypergeometric:
      return hypergeometric_cdf(v);
    case each_kind::zipf:
      return [=, all = zipf_sum(a, 0x1p63L - 1)](wide k) { return zipf_sum(a, k) / all; };
    case each_kind::log_series:
      return [=](wide k) { return log_series_cdf(a, k); };
    default:
      throw std::logic_error("no CDF");
  }
}

}  // namespace grand::test
