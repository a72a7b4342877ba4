// The inversion of a steep segment on a log axis of y, for one lane and for a loop of them.
#pragma once

#include "core/elementary.hpp"

namespace grand::detail {
namespace {

/// The elementary functions for any argument.
struct any_range {
  static double exp(double x) { return elementary::exp(x); }
  static double log(double x) { return elementary::log(x); }
  static double log1p(double x) { return elementary::log1p(x); }
};

/// log(1 + x). The segments of a large table are short, and then a few terms of the series will do.
template <class Math = any_range>
double log_of_one_plus(double x) {
  if (__builtin_fabs(x) > 0x1p-9) return Math::log1p(x);
  const double x2 = x * x;
  return x - x2 * ((1.0 / 2 - x * (1.0 / 3)) + x2 * ((1.0 / 4 - x * (1.0 / 5)) + x2 * (1.0 / 6)));
}

/// The share of the way along the axis of x, at a uniform u, where the density goes as exp(k share).
template <class Math>
double share_along(double k, double u) {
  const double least = Math::exp(-__builtin_fabs(k));
  const double from_peak = -Math::log(least + u * (1 - least)) / __builtin_fabs(k);
  return k > 0 ? 1 - from_peak : from_peak;
}

/// The same place as a share of x itself, where the axis is a log one.
template <class Math>
double share_of_x(double along, double growth, double log_growth) {
  const double x = log_growth * along;
  return (__builtin_fabs(x) < elementary::ln2 / 2 ? elementary::expm1_series(x) : Math::exp(x) - 1) / growth;
}

}  // namespace
}  // namespace grand::detail
