// What draws and keyed_draws share. Not for users.
//
// A draw with ordinary parameters runs inline. On a host any other goes to the library, which checks it, and
// makes it in the default floating-point environment. The bits are the same either way.
#pragma once

#include <grand/detail/composition_draws.hpp>
#include <grand/detail/definitions.hpp>
#include <grand/detail/small_array.hpp>
#include <grand/each.hpp>
#include <grand/rounded.hpp>

#include <cfloat>

namespace grand::detail {

/// A law's parameters, with 0 after the last.
struct draw_parameters {
  double at[4];
};

/// The bits of a sample of any type, in the first bytes.
struct sample_bytes {
  alignas(8) unsigned char at[8];
};

/// Weights of any type.
struct weights_ref {
  const void* weights;
  std::size_t n;
  double (*at)(const void* weights, std::size_t i);
};

// Callers' inline code uses these, so they are kept for good. Those that take a law or weights throw
// std::invalid_argument for bad ones.

/// each<kind> for the words of a component.
GRAND_SELDOM GRAND_API sample_bytes draw_component(each_kind kind, const draw_parameters& v, element type,
                                                   keyed_step step, const keyed_owner& owner,
                                                   std::uint64_t component);
GRAND_API sample_bytes draw_component(law_ref law, element type, keyed_step step, const keyed_owner& owner,
                                      std::uint64_t component);

/// The same for a word and the state of its extra words. For the type float it checks the parameters for
/// that, but gives a double.
GRAND_SELDOM GRAND_API sample_bytes draw_from_word(each_kind kind, const draw_parameters& v, element type,
                                                   std::uint64_t word, std::uint64_t extra);
GRAND_API sample_bytes draw_from_word(law_ref law, element type, std::uint64_t word, std::uint64_t extra);

/// The float of a law that is rounded().
GRAND_API float float_from_word(law_ref law, std::uint64_t word, std::uint64_t extra);

GRAND_SELDOM GRAND_API float round_in_library(double x, double least, double most) noexcept;
GRAND_SELDOM GRAND_API std::size_t pick_in_library(const weights_ref& weights, std::uint64_t word);
GRAND_SELDOM GRAND_API void direction_in_library(std::size_t dimension, element type, std::uint64_t turn,
                                                 std::uint64_t second, void* out) noexcept;
[[noreturn]] GRAND_API void reject_bounds(std::int64_t lo, std::int64_t hi);

/// The element type of a member's result.
template <class T>
inline constexpr element result_element = std::is_same_v<T, double>  ? element::f64
                                          : std::is_same_v<T, float> ? element::f32
                                          : std::is_same_v<T, bool>  ? element::boolean
                                                                     : element::i64;

/// The type in which a definition gives it.
template <class T>
using defined_as = std::conditional_t<std::is_floating_point_v<T>, T, std::uint64_t>;

namespace {

/// An x87 unit rounds twice, and GCC has a flag that makes every constant a float. Then the library does all
/// the work.
inline constexpr bool runs_inline =
    (FLT_EVAL_METHOD == 0 || FLT_EVAL_METHOD == 16) && sizeof(decltype(0.1)) == 8;

#if GRAND_ON_DEVICE
/// As a failed assertion, whatever NDEBUG says. Only its message is sure to outlive the kernel.
[[noreturn]] GRAND_OUT_OF_LINE void stop_kernel(const char* name, const char* fault) {
  __assert_fail(fault, "grand", 0, name);
  __builtin_unreachable();
}
#endif

template <class T>
GRAND_ALWAYS_INLINE T sample_in(const sample_bytes& bytes) {
  T x;
  std::memcpy(&x, bytes.at, sizeof x);
  return x;
}

/// A copy for the library. Made only on the way there, it lets the inline code keep its own in registers.
GRAND_ALWAYS_INLINE draw_parameters parameters_of(const real64* v) {
  return {{static_cast<double>(v[0]), static_cast<double>(v[1]), static_cast<double>(v[2]),
           static_cast<double>(v[3])}};
}

/// The uniform's definition with the fewest tests, for the commonest draw of all. It is false where the
/// definition itself must run. uniform(0, 1) is exact in any rounding mode.
template <class Real, class Words>
GRAND_ALWAYS_INLINE bool quick_uniform(const real64* v, const Words& words, strict<Real>& x) {
  x = unit_uniform<one_lane, Real>(word_for<Real>(words));
  [[maybe_unused]] const std::uint64_t differences = bits_of(v[0]) | (bits_of(v[1]) ^ bits_of(1.0));
  if (GRAND_KNOWN(differences == 0)) return true;
  if constexpr (std::is_same_v<Real, double>) {
    if (!GRAND_LIKELY(runs_inline && ordinary<double>::scale_or_zero(v[0]) &&
                      ordinary<double>::scale_or_zero(v[1]) && v[0] < v[1] && rounds_to_nearest()))
      return false;
    return GRAND_LIKELY(definition<uniform>::try_sample<double>(v, words, x));
  } else {
    return false;
  }
}

/// A sample of type T in the caller's code, if its parameters and the rounding mode allow that. `type` is
/// what the parameters are checked for.
template <class Law, class T, class Checked = T, class Words>
GRAND_ALWAYS_INLINE bool inline_sample(const real64* v, element type, const Words& words, strict<T>& x) {
  if constexpr (std::is_same_v<Law, uniform> && std::is_same_v<T, Checked>) {
    if (quick_uniform<T>(v, words, x)) return true;
    if constexpr (std::is_same_v<T, double>) return false;
  }
  return runs_inline && is_plain_draw<Law, Checked>(v, type) && ordinary_sample<Law, T>(v, words, x);
}

GRAND_ALWAYS_INLINE void check_bounds(std::int64_t lo, std::int64_t hi) {
  if (GRAND_LIKELY(lo <= hi)) return;
#if GRAND_ON_DEVICE
  stop_kernel("uniform_int", "lo must be at most hi");
#else
  reject_bounds(lo, hi);
#endif
}

template <class Words>
GRAND_ALWAYS_INLINE std::int64_t integer_within(std::int64_t lo, std::int64_t hi, const Words& words) {
  const auto from = static_cast<std::uint64_t>(lo);
  return static_cast<std::int64_t>(from +
                                   bounded<std::uint64_t>(static_cast<std::uint64_t>(hi) - from, words));
}

/// A kernel's weights are always a pointer.
GRAND_MAY_CALL_HOST
template <class Weights>
GRAND_ALWAYS_INLINE auto weight_in(const Weights& weights, std::size_t i) {
  constexpr bool is_float = std::is_same_v<std::decay_t<decltype(weights[i])>, float>;
  return static_cast<std::conditional_t<is_float, float, double>>(weights[i]);
}

template <class Weights>
GRAND_ALWAYS_INLINE std::size_t pick_from(const Weights& weights, std::size_t n, std::uint64_t word) {
  const auto weight_at = [&](std::size_t i) {
    return static_cast<real64>(static_cast<double>(weight_in(weights, i)));
  };
  const bool is_plain = runs_inline && rounds_to_nearest() &&
                        are_ordinary_weights([&](std::size_t i) { return weight_in(weights, i); }, n);
  std::size_t index = 0;
  if (GRAND_LIKELY(is_plain && ordinary_pick(weight_at, n, word, index))) return index;
#if GRAND_ON_DEVICE
  return any_pick(weight_at, n, word, [](std::size_t /*i*/) {
    stop_kernel("pick", "the weights must be finite and >= 0, and not all 0");
  });
#else
  const auto at = [](const void* erased, std::size_t i) {
    return static_cast<double>(weight_in(*static_cast<const Weights*>(erased), i));
  };
  return pick_in_library({static_cast<const void*>(&weights), n, at}, word);
#endif
}

template <std::size_t D, class Real>
GRAND_ALWAYS_INLINE small_array<Real, D> direction_from(word_of<Real> turn, word_of<Real> second) {
  Real x[D];
#if !GRAND_ON_DEVICE
  if (!GRAND_LIKELY(runs_inline && rounds_to_nearest())) {
    small_array<Real, D> made;
    direction_in_library(D, result_element<Real>, turn, second, &made);
    return made;
  }
#endif
  write_direction<D>(turn, second, x);
  if constexpr (D == 2) {
    return {x[0], x[1]};
  } else {
    return {x[0], x[1], x[2]};
  }
}

}  // namespace
}  // namespace grand::detail
