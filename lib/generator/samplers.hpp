// A distribution's parameters in the sample's type. Each of these throws if that type cannot hold them.
#pragma once

#include <grand/basic_distributions.hpp>
#include <grand/density.hpp>

#include "finish/sampler.hpp"

#include <limits>

namespace grand::detail {

template <class Real>
inline constexpr double largest = static_cast<double>(std::numeric_limits<Real>::max());

template <class Real>
[[noreturn]] void reject_normal(double mean, double stddev);

template <class Real>
[[noreturn]] void reject_exponential(double rate);

template <class Real>
sampler<Real> sampler_of(const normal& distribution) {
  constexpr Real most = std::numeric_limits<Real>::max();
  const double mean = distribution.mean();
  const double stddev = distribution.stddev();
  if (!normal_fits(mean, stddev, largest<Real>)) reject_normal<Real>(mean, stddev);
  return {normal_table, mean, stddev, static_cast<Real>(mean), static_cast<Real>(stddev), -most, most};
}

template <class Real>
sampler<Real> sampler_of(const exponential& distribution) {
  using limits = std::numeric_limits<Real>;
  constexpr double reach = 64;  // the table ends near 52.7
  const double rate = distribution.rate();
  if (rate < reach / largest<Real> || rate > 1 / static_cast<double>(limits::min()))
    reject_exponential<Real>(rate);
  const double scale = 1 / rate;
  return {exponential_table, 0, scale, 0, static_cast<Real>(scale), limits::denorm_min(), limits::max()};
}

template <class Real>
sampler<Real> sampler_of(const table& from, const placement& where);

/// A uniform sample is min(lo + span * u, top).
template <class Real>
struct interval {
  Real lo, span, top;
};

template <class Real>
interval<Real> sampler_of(const uniform& distribution);

}  // namespace grand::detail
