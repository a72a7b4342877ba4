// Where NumPy's laws differ from the library's. A law that is not named here is taken as it is.
#pragma once

#include <grand/grand.hpp>

#include "core/elementary.hpp"
#include "laws/pareto/lomax_type.hpp"
#include "methods/limits.hpp"
#include "samplers/adjusted_law.hpp"
#include "samplers/real_law.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace grand::python {

using parameters = std::array<double, 4>;

/// The only value that a law gives, if it has no spread. A std::optional would keep loops from being
/// vectorised.
struct constant {
  bool exists = false;
  double value = 0;
};

/// A specialisation may have either of these:
///
///   convert(v)                 Turns NumPy's parameters into the library's, and leaves bad ones for it to
///                              refuse. If it returns a constant c, then v only stands in, and each sample x
///                              of v becomes c + 0 x. Between two sets of valid parameters that give no
///                              constant, all are valid.
///   with_last_step(law, use)   Calls use() with the law whose samples are NumPy's.
///
/// Or it has other_law, whose each() takes the law's place.
template <class Law>
struct convention {};

/// Whether numbers are refused wherever arrays would be. The classes of these laws take more, and hold the
/// samples that overflow at the end of their type.
template <class Law>
inline constexpr bool has_limits_of_each =
    std::is_same_v<Law, chi_squared> || std::is_same_v<Law, student_t> ||
    std::is_same_v<Law, maxwell_juttner>;

/// For a law above 0 that shrinks to 0 when its first parameter does.
struct zero_gives_zero {
  static constant convert(parameters& v) {
    const bool is_zero = v[0] == 0;
    v[0] += is_zero ? 1 : 0;
    return {is_zero, 0};
  }
};

/// For a law with a location and a scale.
struct zero_scale_gives_location {
  static constant convert(parameters& v) {
    if (v[1] != 0) return {};
    const double location = v[0];
    v = {0, 1};
    return {true, location};
  }
};

template <>
struct convention<weibull> : zero_gives_zero {};
template <>
struct convention<rayleigh> : zero_gives_zero {};
template <>
struct convention<maxwell> : zero_gives_zero {};
template <>
struct convention<laplace> : zero_scale_gives_location {};
template <>
struct convention<cauchy> : zero_scale_gives_location {};
template <>
struct convention<gumbel> : zero_scale_gives_location {};
template <>
struct convention<logistic> : zero_scale_gives_location {};

/// NumPy's starts at 0.
template <>
struct convention<pareto> {
  using other_law = detail::lomax;
};

/// NumPy takes the scale, and the library the rate.
template <>
struct convention<exponential> {
  static constant convert(parameters& v) {
    const constant result = zero_gives_zero::convert(v);
    v[0] = 1 / v[0];
    return result;
  }
};

template <>
struct convention<uniform> {
  static constant convert(parameters& v) {
    if (v[0] != v[1]) return {};
    const double low = v[0];
    v = {-2, -1};  // 0 x is then -0, which leaves even the sign of a zero as it is
    return {true, low};
  }
};

template <>
struct convention<gamma> {
  static constant convert(parameters& v) {
    if (v[0] != 0 && v[1] != 0) return {};
    for (double& x : v) x = detail::is_finite(x) && x >= 0 ? 1 : x;
    return {true, 0};
  }
};

/// The least sigma above 0 moves no sample.
template <>
struct convention<lognormal> {
  static constant convert(parameters& v) {
    if (v[1] == 0) v[1] = detail::least_subnormal<double>;
    return {};
  }
};

/// NumPy's angles lie in [-pi, pi], wherever the mean is.
template <>
struct convention<von_mises> {
  static constexpr double pi = detail::elementary::pi;

  /// IEEE's remainder is exact, and so the same in every libm.
  static constant convert(parameters& v) {
    if (std::abs(v[0]) > pi) v[0] = std::remainder(v[0], 2 * pi);
    return {};
  }

  template <class Real>
  static void wrap(Real* x, std::size_t n) {
    constexpr auto half_turn = static_cast<Real>(pi);
    const Real least = detail::at_or_above<Real>(-pi);  // the float nearest to pi lies beyond it
    for (std::size_t i = 0; i < n; ++i) {
      const Real turn = (x[i] < -half_turn ? 2 * half_turn : 0) - (x[i] > half_turn ? 2 * half_turn : 0);
      x[i] = std::min(std::max(x[i] + turn, least), -least);
    }
  }

  static void with_last_step(detail::law_ref law, detail::law_user use) {
    const auto wrap_all = [](void* samples, std::size_t n, detail::element type) {
      detail::with_real_type(type, [&](auto zero) { wrap(static_cast<decltype(zero)*>(samples), n); });
    };
    detail::with_adjusted(law, wrap_all, use, {-pi, pi});
  }
};

/// NumPy counts the success too.
template <>
struct convention<geometric> {
  static void with_last_step(detail::law_ref law, detail::law_user use) { detail::with_shifted(law, 1, use); }
};

}  // namespace grand::python
