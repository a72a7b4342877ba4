// The quantiles of the laws of reals, for a vector of u in (0, 1). docs/design/quantiles.md states them.
#pragma once

#include "core/lane_math.hpp"
#include "kernel/isa/scalar.hpp"
#include "laws/henyey_greenstein/definition.hpp"
#include "laws/pareto/definition.hpp"
#include "laws/pareto/lomax.hpp"
#include "laws/power/definition.hpp"
#include "laws/triangular/definition.hpp"
#include "quantile/generated/normal_quantile_fit.hpp"
#include "quantile/kernels.hpp"

namespace grand::detail {
namespace {

template <class Isa, class = void>
inline constexpr bool has_from_sixteen = false;
template <class Isa>
inline constexpr bool has_from_sixteen<Isa, decltype(void(&Isa::from_sixteen))> = true;

/// A square of 16 rows, by columns.
struct transposed {
  constexpr explicit transposed(const double (&rows)[256]) {
    for (std::size_t i = 0; i < 256; ++i) at[i % 16][i / 16] = rows[i];
  }

  double at[16][16]{};
};

template <class Isa>
struct quantile_formulas {
  using on = lane_math<Isa>;
  using doubles = typename on::doubles;
  using integers = typename on::integers;
  using fit = normal_quantile_fit;

  static doubles nonzero(const doubles& u) {
    return Isa::select(u == doubles(0), doubles(stand_in_for_zero), u);
  }

  /// The probability on the nearer side, which is exact.
  static doubles tail_of(const doubles& u) { return Isa::min(u, doubles(1) - u); }

  /// x >= 0, with the sign of u - 1/2.
  static doubles on_side_of(const doubles& u, const doubles& x) {
    return on::with_sign_of(bits_as<integers>(doubles(u - doubles(0.5))), x);
  }

  /// -log(x), for any x > 0.
  static doubles minus_log(const doubles& x) {
    const auto is_tiny = x < doubles(0x1p-1000);
    return Isa::select(is_tiny, doubles(128 * elementary::ln2), doubles(0)) -
           on::log(Isa::select(is_tiny, x * doubles(0x1p128), x));
  }

  /// terms(k) gives the coefficients k and k + 1. Two chains make it half as long to wait for.
  template <std::size_t N, class Terms>
  [[gnu::always_inline]] static doubles polynomial(const Terms& terms, const doubles& x) {
    const doubles square = x * x;
    auto [even, odd] = terms(N - 2);
#pragma GCC unroll 16
    for (std::size_t k = N - 4; k > 0; k -= 2) {
      const auto [first, second] = terms(k);
      even = Isa::fma(even, square, first);
      odd = Isa::fma(odd, square, second);
    }
    const auto [constant, linear] = terms(0);
    return Isa::fma(Isa::fma(Isa::fma(odd, x, even), x, linear), x, constant);
  }

  /// The polynomial of the segment that each lane's lowest four bits name.
  [[gnu::always_inline]] static doubles normal_slope(const integers& segments, const doubles& x) {
    if constexpr (has_from_sixteen<Isa>) {
      alignas(64) static constexpr transposed by_term(fit::middle);
      return polynomial<16>(
          [&](std::size_t k) __attribute__((always_inline)) {
            return entry_vectors<doubles>{Isa::from_sixteen(by_term.at[k], segments),
                                          Isa::from_sixteen(by_term.at[k + 1], segments)};
          },
          x);
    } else {
      std::uint64_t offsets[Isa::template width<double>];
      Isa::store(offsets, Isa::template shift_left<4>(integers(segments & integers(15))));
      return polynomial<16>(
          [&](std::size_t k) __attribute__((always_inline)) {
            return Isa::template load_entries<double>(
                [&](std::size_t lane) { return fit::middle + offsets[lane] + k; });
          },
          x);
    }
  }

  /// (u - 1/2) times a polynomial in t = u (1 - u), which has one for each half of a binade.
  static doubles normal(const double* /*v*/, const doubles& u) {
    const doubles t = Isa::min(Isa::fnma(u, u, u), doubles(0.25 - 0x1p-55));
    const auto bits = bits_as<integers>(t);
    const auto centre = bits_as<doubles>(
        integers((bits & integers(~std::uint64_t{0} << 51)) | integers(std::uint64_t{1} << 50)));
    const doubles slope = normal_slope(bits >> 51, t - centre);
    const doubles z = Isa::fma(u, slope, slope * doubles(-0.5));
    const auto is_middle = t >= doubles(fit::least_product);
    return GRAND_LIKELY(Isa::all(is_middle)) ? z : Isa::select(is_middle, z, normal_tail(u));
  }

  /// y - Q(x). What rounding took from the root y is put back.
  [[gnu::noinline, gnu::flatten]] static doubles normal_tail(doubles u) {
    const doubles square = doubles(2) * minus_log(tail_of(nonzero(u)));
    const doubles y = Isa::sqrt(square);
    const doubles r = doubles(1) / Isa::sqrt(y);
    const doubles lost = Isa::fnma(y, y, square) * (doubles(0.5) * (r * r));
    const auto terms = [](std::size_t k) {
      return entry_vectors<doubles>{doubles(fit::tail[k]), doubles(fit::tail[k + 1])};
    };
    return on_side_of(u, y - (polynomial<24>(terms, r - doubles(fit::tail_centre)) - lost));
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
  static doubles lomax(const double* v, const doubles& u) {
    return defined_at<detail::lomax>(v, exponential(v, u));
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
