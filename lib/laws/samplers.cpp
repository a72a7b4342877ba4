#include "laws/samplers.hpp"

#include "core/errors.hpp"

namespace grand::detail {
namespace {

template <class Real>
constexpr const char* type_name = std::is_same_v<Real, double> ? "double" : "float";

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
  if (!in_range<Real>(where.location))
    reject_range<Real>("the density's location " + text_of(where.location));
  const double size = where.scale < 0 ? -where.scale : where.scale;
  if (!in_range<Real>(size) || (size != 0 && size < static_cast<double>(std::numeric_limits<Real>::min()))) {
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
              hi,
              true,
              true};
    }
  }
  reject(std::string("no ") + type_name<Real> + " lies in the density's support [" + text_of(where.lo) +
         ", " + text_of(where.hi) + "]");
}

template <class Real>
void reject_uniform(const uniform& distribution, bool empty) {
  const std::string text =
      "uniform: [lo, hi) = [" + text_of(distribution.lo()) + ", " + text_of(distribution.hi()) + ")";
  if (empty) reject(text + " holds no " + type_name<Real>);
  reject_range<Real>(text + " or its width");
}

template void reject_normal<double>(double, double);
template void reject_normal<float>(double, double);
template void reject_exponential<double>(double);
template void reject_exponential<float>(double);
template sampler<double> sampler_of(const table&, const placement&);
template sampler<float> sampler_of(const table&, const placement&);
template void reject_uniform<double>(const uniform&, bool);
template void reject_uniform<float>(const uniform&, bool);

}  // namespace grand::detail
