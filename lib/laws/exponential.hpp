// The law grand::exponential.
#pragma once

#include "laws/curve_sampler.hpp"
#include "laws/real_law.hpp"
#include "laws/table_sampler.hpp"

namespace grand::detail {

/// Whether Real holds the scale, and every sample, of the exponential with that rate.
template <class Real>
bool holds_rate(double rate) {
  constexpr double reach = 64;  // the tables end before that
  return rate >= reach / largest<Real> && rate <= 1 / static_cast<double>(std::numeric_limits<Real>::min());
}

/// Throws std::invalid_argument unless it does.
template <class Real>
void check_fits(const exponential& law);

template <>
struct real_law<exponential> {
  using fit = exponential_fit;

  template <class Real>
  static bool is_ordinary(const exponential& law) {
    return ordinary<Real>::scale(law.rate());
  }

  template <class Real>
  static placing<Real> placing_of(const exponential& law, bool caller_flushes) {
    using limits = std::numeric_limits<Real>;
    if (__builtin_expect(!is_ordinary<Real>(law), 0)) check_fits<Real>(law);
    const double scale = 1 / law.rate();
    const Real lo = caller_flushes ? limits::min() : limits::denorm_min();
    return {0, scale, 0, static_cast<Real>(scale), lo, limits::max(), caller_flushes ? lo : 0, true, false};
  }

  template <class Real, class Use>
  static void prepare_placed(const placing<Real>& where, int format, const Use& use) {
    if (format == 1) {
      use(table_sampler<Real>(exponential_table, where));
    } else {
      use(curve_sampler<fit, Real>(where));
    }
  }

  template <class Real, class Use>
  static void prepare(const exponential& law, const sampler_request& request, const Use& use) {
    prepare_placed(placing_of<Real>(law, request.caller_flushes), request.format, use);
  }
};

}  // namespace grand::detail
