// What the laws of float and double samples share. Each specialises real_law<Law> with
//
//   prepare<Real>(law, request, use)   throws if Real cannot hold the samples, or calls use(its sampler)
//   is_ordinary<Real>(law)             whether no step on the way to a sample can underflow or overflow
//
// Besides draw(), such a sampler has from_word(word, extra), for single draws. It calls extra() for the extra
// words, once, and only if the lane is marked.
#pragma once

#include <grand/basic_distributions.hpp>

#include "core/fp_environment.hpp"
#include "finish/placing.hpp"
#include "laws/sampler.hpp"

#include <limits>
#include <string>

namespace grand::detail {

template <class Law>
struct real_law;

template <class Real>
inline constexpr double largest = static_cast<double>(std::numeric_limits<Real>::max());

template <class Real>
inline constexpr const char* type_name = std::is_same_v<Real, double> ? "double" : "float";

/// Throws std::invalid_argument: "<what> is out of range for <type> samples".
[[noreturn]] void reject_range(const std::string& what, const char* type);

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
  if constexpr (std::is_same_v<Real, double>) return x;
  const auto nearest = static_cast<Real>(x < -largest<Real> ? -largest<Real> : x);
  return static_cast<double>(nearest) < x ? next_above(nearest) : nearest;
}

/// For a caller that flushes: moves a subnormal bound on to the first normal number, if the other allows.
template <class Real>
void avoid_subnormals(Real& lo, Real& hi) {
  constexpr Real least = std::numeric_limits<Real>::min();
  if (lo > 0 && lo < least && hi >= least) lo = least;
  if (hi < 0 && hi > -least && lo <= -least) hi = -least;
}

/// Tests of a parameter's exponent. Within this many powers of two of 1, a standard sample cannot take it out
/// of Real's normal range.
template <class Real>
struct ordinary {
  static constexpr std::uint32_t reach = std::is_same_v<Real, double> ? 900 : 60;

  static bool scale(double x) { return exponent_of(x) - (1023 - reach) < 2 * reach; }
  static bool scale_or_zero(double x) { return scale(x) || is_zero(x); }

  /// Beside an ordinary scale, a tiny double is lost in the sum, but on its way to a float it would
  /// underflow.
  static bool location(double x) {
    return std::is_same_v<Real, double> ? exponent_of(x) < 1023 + reach : scale_or_zero(x);
  }

  static std::uint32_t exponent_of(double x) { return static_cast<std::uint32_t>(bits_of(x) << 1 >> 53); }
};

template <class Real, class Law, class Act>
[[gnu::always_inline]] inline void in_safe_environment(const Law& law, const Act& act) {
  in_default_environment_unless(real_law<Law>::template is_ordinary<Real>(law), act);
}

/// Calls use(the law's sampler) where its arithmetic is that of the default environment.
template <class Real, class Law, class Use>
[[gnu::always_inline]] inline void with_real_sampler(const Law& law, int format, const Use& use) {
  in_safe_environment<Real>(law, [&](bool caller_flushes) {
    real_law<Law>::template prepare<Real>(law, {element_of_real<Real>, format, caller_flushes}, use);
  });
}

/// Calls visit(a value of that type).
template <class Visit>
void with_real_type(element type, const Visit& visit) {
  if (type == element::f64) {
    visit(0.0);
  } else if (type == element::f32) {
    visit(0.0F);
  } else {
    reject_element_type("a continuous distribution", "float or double");
  }
}

template <class Law>
void prepare_reals(const void* law, const sampler_request& request, function_ref<void(const sampler&)> use) {
  with_real_type(request.type, [&](auto real) {
    real_law<Law>::template prepare<decltype(real)>(*static_cast<const Law*>(law), request, use);
  });
}

template <class Law>
[[gnu::flatten]] void draw_one_real(const void* law, single_source& from, element type, void* out) {
  with_real_type(type, [&](auto zero) {
    using real = decltype(zero);
    const auto word = from.word<word_of<real>>();
    with_real_sampler<real>(*static_cast<const Law*>(law), from.format(), [&](const auto& with) {
      *static_cast<real*>(out) = with.from_word(word, [&] { return from.extra(sizeof word); });
    });
  });
}

template <class Law>
law_ref erased_real_law(const Law& law) {
  static constexpr law_type type{prepare_reals<Law>, draw_one_real<Law>};
  return {&type, &law};
}

}  // namespace grand::detail
