// Format 2's two curves, each beside the distribution that it and its residual should give together.
#pragma once

#include "methods/residual.hpp"
#include "support/statistics.hpp"

#include <grand/basic_distributions.hpp>

#include <algorithm>
#include <cmath>

namespace grand::test {

/// All probabilities are of |x|, among all samples. audit_curves.py checks the library's x_at().
template <class Fit>
struct curve_law {
  using curve = detail::residual_curve<Fit>;
  static constexpr bool is_normal = curve::symmetric;
  using distribution = std::conditional_t<is_normal, normal, exponential>;

  static constexpr const char* name = is_normal ? "normal" : "exponential";
  static constexpr double sides = is_normal ? 2 : 1;

  /// The curve's variable at x = 0 and at the seam, and its range over all words.
  static constexpr double start = is_normal ? 0 : 1;
  static constexpr double end = is_normal ? detail::normal_fit::c : detail::exponential_fit::least;
  static constexpr double span = is_normal ? 1 : detail::exponential_fit::span;
  static constexpr double marked = 1 - (is_normal ? end - start : start - end) / span;

  /// The greatest x of the curve.
  static double seam() { return curve::x_at(end).value; }

  static double beyond(double x) { return is_normal ? 2 * normal_cdf(-x) : std::exp(-x); }

  /// The probability of a marked lane whose sample is beyond x. Newton's method inverts the curve.
  static double marked_beyond(double x) {
    static const double last = seam();
    const double all = beyond(x);
    if (x >= last) return all;
    const auto on_curve = [](double y) {
      return is_normal ? std::min(y, end) : std::clamp(y, end, 1 - 0x1p-53);
    };
    double y = on_curve(is_normal ? 1 - all : all);
    for (double step = 1; std::abs(step) > 1e-11;) {
      const detail::value_and_slope at = curve::x_at(y);
      step = (x - at.value) / at.slope;
      y = on_curve(is_normal ? y + step : y - step);
    }
    return all - std::abs(end - y) / span;
  }

  static double residual_cdf(double x) { return std::max(0.0, 1 - marked_beyond(x) / marked); }
};

}  // namespace grand::test
