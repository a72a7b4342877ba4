// The quantiles of the laws of reals, for a vector of u in (0, 1). docs/design/quantiles.md states them.
#pragma once

#include "core/lane_math.hpp"
#include "laws/henyey_greenstein/definition.hpp"
#include "laws/pareto/definition.hpp"
#include "laws/power/definition.hpp"
#include "laws/triangular/definition.hpp"
#include "quantile/generated/normal_quantile_fit.hpp"
#include "quantile/kernels.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct quantile_formulas {
  using on = lane_math<Isa>;
  using doubles = typename on::doubles;
  using fit = normal_quantile_fit;

  static doubles nonzero(const doubles& u) {
    return Isa::select(u == doubles(0), doubles(stand_in_for_zero), u);
  }

  /// The probability on the nearer side, which is exact.
  static doubles tail_of(const doubles& u) { return Isa::min(u, doubles(1) - u); }

  /// x >= 0, with the sign of u - 1/2.
  static doubles on_side_of(const doubles& u, const doubles& x) {
    return on::with_sign_of(bits_as<typename on::integers>(doubles(u - doubles(0.5))), x);
  }

  /// -log(x), for any x > 0.
  static doubles minus_log(const doubles& x) {
    const auto is_tiny = x < doubles(0x1p-1000);
    return Isa::select(is_tiny, doubles(128 * elementary::ln2), doubles(0)) -
           on::log(Isa::select(is_tiny, x * doubles(0x1p128), x));
  }

  /// Two chains, of the even and the odd terms, make it half as long to wait for.
  template <std::size_t N>
  static doubles polynomial(const double (&c)[N], const doubles& x) {
    static_assert(N % 2 == 0);
    const doubles square = x * x;
    doubles even(c[N - 2]);
    doubles odd(c[N - 1]);
#pragma GCC unroll 16
    for (std::size_t k = N - 2; k > 2; k -= 2) {
      even = Isa::fma(even, square, doubles(c[k - 2]));
      odd = Isa::fma(odd, square, doubles(c[k - 1]));
    }
    return Isa::fma(Isa::fma(Isa::fma(odd, x, even), x, doubles(c[1])), x, doubles(c[0]));
  }

  // The normal takes two steps, so that a loop can run each by itself.

  /// Where u is 0 or the product is subnormal it is wrong, but far below the edge.
  static doubles normal_variable(const doubles& u) {
    const doubles scaled = u * doubles(fit::product_scale);
    return on::log(Isa::fnma(scaled, u, scaled));
  }

  /// (u - 1/2) P(x), with one rounding.
  static doubles normal_at(const doubles& u, const doubles& x) {
    const doubles slope = polynomial(fit::middle, x);
    const doubles z = Isa::fma(u, slope, slope * doubles(-0.5));
    const auto is_middle = x > doubles(fit::edge);
    return GRAND_LIKELY(Isa::all(is_middle)) ? z : Isa::select(is_middle, z, normal_tail(u));
  }

  /// y - Q(x). What rounding took from the root y is put back.
  [[gnu::noinline, gnu::flatten]] static doubles normal_tail(doubles u) {
    const doubles square = doubles(2) * minus_log(tail_of(nonzero(u)));
    const doubles y = Isa::sqrt(square);
    const doubles r = doubles(1) / Isa::sqrt(y);
    const doubles lost = Isa::fnma(y, y, square) * (doubles(0.5) * (r * r));
    return on_side_of(u, y - (polynomial(fit::tail, r - doubles(fit::tail_centre)) - lost));
  }

  /// Below 2^-54 it is u, which a subnormal quotient in the logarithm would blur.
  static doubles exponential(const double* /*v*/, const doubles& u) {
    return Isa::select(u < doubles(0x1p-54), u, doubles(0) - on::log1p(doubles(0) - u));
  }

  static doubles laplace(const double* /*v*/, const doubles& u) {
    return on_side_of(u, minus_log(doubles(2) * tail_of(u)));
  }

  static doubles weibull(const double* v, const doubles& u) {
    return on::times_exp(doubles(v[1]), minus_log(exponential(v, u)) / doubles(-v[0]));
  }

  static doubles rayleigh(const double* v, const doubles& u) {
    return Isa::sqrt(doubles(2) * exponential(v, u));
  }

  static doubles gumbel(const double* /*v*/, const doubles& u) { return minus_log(minus_log(u)); }

  /// The two terms have the same sign, so nothing cancels near 1/2.
  static doubles logistic(const double* /*v*/, const doubles& u) {
    const doubles tails = doubles(2) * tail_of(u);
    return on_side_of(u, minus_log(tails) + on::log1p(doubles(1) - tails));
  }

  // These laws are defined by a monotonic formula of one standard sample.

  struct standard_sample {
    [[nodiscard]] doubles uniform(int /*word*/) const { return value; }
    [[nodiscard]] doubles exponential(int /*word*/) const { return value; }

    doubles value;
  };

  template <class Law>
  static doubles defined_at(const double* v, const doubles& standard) {
    const doubles parameters[] = {doubles(v[0]), doubles(v[1]), doubles(v[2])};
    const standard_sample from{standard};
    return typename definition<Law>::template formula<on, doubles>(parameters)(from);
  }

  static doubles pareto(const double* v, const doubles& u) {
    return defined_at<grand::pareto>(v, exponential(v, u));
  }
  static doubles power(const double* v, const doubles& u) {
    return defined_at<grand::power>(v, minus_log(u));
  }
  static doubles triangular(const double* v, const doubles& u) { return defined_at<grand::triangular>(v, u); }

  /// For g < 0 its formula falls.
  static doubles henyey_greenstein(const double* v, const doubles& u) {
    return defined_at<grand::henyey_greenstein>(v, v[0] < 0 ? doubles(doubles(1) - u) : u);
  }

  /// It takes a standard normal.
  static doubles lognormal_of(const double* v, const doubles& z) {
    return on::exp(doubles(v[0]) + doubles(v[1]) * z);
  }
};

}  // namespace
}  // namespace grand::detail
