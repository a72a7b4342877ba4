#include "generator/samplers.hpp"

#include "generator/reject.hpp"

namespace grand::detail {
namespace {

template <class Real>
constexpr const char* type_name = std::is_same_v<Real, double> ? "double" : "float";

template <class Real>
bool holds(double x) {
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
[[noreturn]] void reject_range(const std::string& what) {
  reject(what + " is out of range for " + type_name<Real> + " samples");
}

}  // namespace

template <class Real>
void reject_normal(double mean, double stddev) {
  reject_range<Real>("normal: mean " + text_of(mean) + " with stddev " + text_of(stddev));
}

template <class Real>
void reject_exponential(double rate) {
  reject_range<Real>("exponential: rate " + text_of(rate));
}

template <class Real>
sampler<Real> sampler_of(const table& from, const placement& where) {
  if (!holds<Real>(where.location)) reject_range<Real>("the density's location " + text_of(where.location));
  const double size = where.scale < 0 ? -where.scale : where.scale;
  if (!holds<Real>(size) || (size != 0 && size < static_cast<double>(std::numeric_limits<Real>::min()))) {
    reject_range<Real>("the density's scale " + text_of(where.scale));
  }
  if (where.lo <= largest<Real> && where.hi >= -largest<Real>) {
    const Real lo = at_or_above<Real>(where.lo);
    const Real hi = -at_or_above<Real>(-where.hi);
    if (lo <= hi) {
      return {from,
              where.location,
              where.scale,
              static_cast<Real>(where.location),
              static_cast<Real>(where.scale),
              lo,
              hi};
    }
  }
  reject(std::string("no ") + type_name<Real> + " lies in the density's support [" + text_of(where.lo) +
         ", " + text_of(where.hi) + "]");
}

template <class Real>
interval<Real> sampler_of(const uniform& distribution) {
  const auto text = [&] {
    return "uniform: [lo, hi) = [" + text_of(distribution.lo()) + ", " + text_of(distribution.hi()) + ")";
  };
  if (!holds<Real>(distribution.lo()) || !holds<Real>(distribution.hi())) reject_range<Real>(text());
  const Real lo = at_or_above<Real>(distribution.lo());
  const Real hi = at_or_above<Real>(distribution.hi());
  if (lo == hi) reject(text() + " holds no " + type_name<Real>);
  if (hi / 2 - lo / 2 > std::numeric_limits<Real>::max() / 2) reject_range<Real>(text() + ": its width");
  return {lo, hi - lo, -next_above(-hi)};
}

template void reject_normal<double>(double, double);
template void reject_normal<float>(double, double);
template void reject_exponential<double>(double);
template void reject_exponential<float>(double);
template sampler<double> sampler_of(const table&, const placement&);
template sampler<float> sampler_of(const table&, const placement&);
template interval<double> sampler_of(const uniform&);
template interval<float> sampler_of(const uniform&);

}  // namespace grand::detail
