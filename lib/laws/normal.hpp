// The law grand::normal.
#pragma once

#include "laws/curve_sampler.hpp"
#include "laws/real_law.hpp"
#include "laws/table_sampler.hpp"

namespace grand::detail {

/// Throws std::invalid_argument unless no sample of that normal can overflow.
template <class Real>
void check_fits(const normal& law);

template <>
struct real_law<normal> {
  using fit = normal_fit;

  template <class Real>
  static bool is_ordinary(const normal& law) {
    return ordinary<Real>::location(law.mean()) && ordinary<Real>::scale(law.stddev());
  }

  template <class Real>
  static placing<Real> placing_of(const normal& law, bool /*caller_flushes*/) {
    constexpr Real most = std::numeric_limits<Real>::max();
    if (__builtin_expect(!is_ordinary<Real>(law), 0)) check_fits<Real>(law);
    const double mean = law.mean();
    const double stddev = law.stddev();
    return {mean,  stddev, static_cast<Real>(mean), static_cast<Real>(stddev), -most, most, -most,
            false, false};
  }

  template <class Real, class Use>
  static void prepare_placed(const placing<Real>& where, int format, const Use& use) {
    if (format == 1) {
      use(table_sampler<Real>(normal_table, where));
    } else {
      use(curve_sampler<fit, Real>(where));
    }
  }

  template <class Real, class Use>
  static void prepare(const normal& law, const sampler_request& request, const Use& use) {
    prepare_placed(placing_of<Real>(law, request.caller_flushes), request.format, use);
  }
};

}  // namespace grand::detail
