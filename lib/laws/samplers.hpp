// A distribution's parameters in the sample's type. Each of these throws if that type cannot hold them.
#pragma once

#include <grand/basic_distributions.hpp>
#include <grand/density.hpp>

#include "finish/sampler.hpp"

#include <algorithm>
#include <limits>

namespace grand::detail {

template <class Real>
inline constexpr double largest = static_cast<double>(std::numeric_limits<Real>::max());

template <class Real>
bool in_range(double x) {
  return x >= -largest<Real> && x <= largest<Real>;
}

template <class Real>
Real next_above(Real x) {
  const auto bits = bits_as<word_of<Real>>(x);
  if (bits << 1 == 0) return std::numeric_limits<Real>::denorm_min();
  return bits_as<Real>((bits & layout<Real>::sign_bit) == 0 ? bits + 1 : bits - 1);
}

/// The least finite Real >= x, for x no greater than the largest.
template <class Real>
Real at_or_above(double x) {
  const auto nearest = static_cast<Real>(x < -largest<Real> ? -largest<Real> : x);
  return static_cast<double>(nearest) < x ? next_above(nearest) : nearest;
}

template <class Real>
[[noreturn]] void reject_uniform(const uniform& distribution, bool empty);

template <class Real>
[[noreturn]] void reject_normal(double mean, double stddev);

template <class Real>
[[noreturn]] void reject_exponential(double rate);

template <class Real>
sampler<Real> sampler_of(const normal& distribution) {
  constexpr Real most = std::numeric_limits<Real>::max();
  const double mean = distribution.mean();
  const double stddev = distribution.stddev();
  // Ordinary parameters pass an integer compare, which is quicker than the exact test.
  const std::uint64_t ordinary = bits_of(largest<Real> / (2 * normal_reach));
  if (__builtin_expect(std::max(bits_of(mean) & ~layout<double>::sign_bit, bits_of(stddev)) >= ordinary, 0)) {
    if (!normal_fits(mean, stddev, largest<Real>)) reject_normal<Real>(mean, stddev);
  }
  return {normal_table, mean,  stddev, static_cast<Real>(mean), static_cast<Real>(stddev), -most,
          most,         false, false};
}

template <class Real>
sampler<Real> sampler_of(const exponential& distribution) {
  using limits = std::numeric_limits<Real>;
  constexpr double reach = 64;  // the table ends near 52.7
  const double rate = distribution.rate();
  if (rate < reach / largest<Real> || rate > 1 / static_cast<double>(limits::min()))
    reject_exponential<Real>(rate);
  const double scale = 1 / rate;
  return {exponential_table, 0,    scale, 0, static_cast<Real>(scale), limits::denorm_min(),
          limits::max(),     true, false};
}

template <class Real>
sampler<Real> sampler_of(const table& from, const placement& where);

/// A uniform sample is min(lo + span * u, top).
template <class Real>
struct interval {
  Real lo, span, top;
};

template <class Real>
interval<Real> sampler_of(const uniform& distribution) {
  if (!in_range<Real>(distribution.lo()) || !in_range<Real>(distribution.hi()))
    reject_uniform<Real>(distribution, false);
  const Real lo = at_or_above<Real>(distribution.lo());
  const Real hi = at_or_above<Real>(distribution.hi());
  if (lo == hi || hi / 2 - lo / 2 > std::numeric_limits<Real>::max() / 2)
    reject_uniform<Real>(distribution, lo == hi);
  return {lo, hi - lo, -next_above(-hi)};
}

}  // namespace grand::detail
