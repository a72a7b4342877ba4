// Numbers whose arithmetic no flag of a compiler can change.
//
// The laws' definitions are compiled by callers too, with any flags and also for a GPU. There each operation
// on a strict number is rounded by itself, as IEEE 754 says. The library's own flags see to that already, so
// within it a strict number is a plain one.
#pragma once

#include <grand/basic_distributions.hpp>
#include <grand/platform.hpp>

#include <cstdint>
#include <type_traits>

#include "ptx.hpp"

namespace grand::detail {

#if defined(GRAND_PINNED_ARITHMETIC)

template <class T>
using strict = T;

#else

template <class To, class From>
GRAND_ALWAYS_INLINE constexpr To converted(From x) {
#if GRAND_ON_NVIDIA
  if constexpr (std::is_same_v<From, double> && std::is_same_v<To, float>) return ptx::to_float(x);
  if constexpr (std::is_same_v<From, float> && std::is_same_v<To, double>) return ptx::to_double(x);
#endif
  return static_cast<To>(x);
}

// clang-format off
template <class T> GRAND_ALWAYS_INLINE T negated(T x) { return -x; }
GRAND_ALWAYS_INLINE double magnitude_of(double x) { return __builtin_fabs(x); }
template <class T> GRAND_ALWAYS_INLINE bool is_equal(T x, T y) { return x == y; }
template <class T> GRAND_ALWAYS_INLINE bool is_below(T x, T y) { return x < y; }
template <class T> GRAND_ALWAYS_INLINE bool is_at_most(T x, T y) { return x <= y; }
// clang-format on

#if GRAND_ON_NVIDIA

// nvcc may turn a quotient by a power of two into a plain product. That is exact, and none of these sums can
// be fused with it.
// clang-format off
GRAND_ALWAYS_INLINE double rounded_sum(double x, double y) { return __dadd_rn(x, y); }
GRAND_ALWAYS_INLINE double rounded_difference(double x, double y) { return __dsub_rn(x, y); }
GRAND_ALWAYS_INLINE double rounded_product(double x, double y) { return ptx::mul(x, y); }
GRAND_ALWAYS_INLINE double rounded_quotient(double x, double y) { return __ddiv_rn(x, y); }
GRAND_ALWAYS_INLINE double rounded_root(double x) { return __dsqrt_rn(x); }
GRAND_ALWAYS_INLINE double rounded_fma(double x, double y, double z) { return __fma_rn(x, y, z); }
GRAND_ALWAYS_INLINE float rounded_sum(float x, float y) { return ptx::add(x, y); }
GRAND_ALWAYS_INLINE float rounded_difference(float x, float y) { return ptx::sub(x, y); }
GRAND_ALWAYS_INLINE float rounded_product(float x, float y) { return ptx::mul(x, y); }
GRAND_ALWAYS_INLINE float rounded_quotient(float x, float y) { return ptx::div(x, y); }
GRAND_ALWAYS_INLINE float rounded_root(float x) { return ptx::sqrt(x); }
GRAND_ALWAYS_INLINE float rounded_fma(float x, float y, float z) { return ptx::fma(x, y, z); }
GRAND_ALWAYS_INLINE float negated(float x) { return ptx::neg(x); }
GRAND_ALWAYS_INLINE float magnitude_of(float x) { return ptx::lt(x, 0) ? ptx::neg(x) : ptx::add(x, 0); }
GRAND_ALWAYS_INLINE bool is_equal(float x, float y) { return ptx::eq(x, y); }
GRAND_ALWAYS_INLINE bool is_below(float x, float y) { return ptx::lt(x, y); }
GRAND_ALWAYS_INLINE bool is_at_most(float x, float y) { return ptx::le(x, y); }
// clang-format on

template <class T>
GRAND_ALWAYS_INLINE T shielded(T x) {
  return x;
}

#else

/// x, by a way that the compiler cannot see through. It costs no instruction.
template <class T>
GRAND_ALWAYS_INLINE T hidden(T x) {
#if GRAND_ON_DEVICE
  __asm__("" : "+v"(x));  // HIP, whose intrinsics such as __dmul_rn are plain operators
#elif defined(__GNUC__) && defined(__x86_64__)
  __asm__("" : "+x"(x));
#elif defined(__GNUC__) && defined(__aarch64__)
  __asm__("" : "+w"(x));
#else
  const volatile T stored = x;
  x = stored;
#endif
  return x;
}

/// Hides an operand or a result, unless the compiler says that it will do no more than fuse a product with a
/// sum. Only GCC says so.
template <class T>
GRAND_ALWAYS_INLINE T shielded(T x) {
#if defined(__GCC_IEC_559) && __GCC_IEC_559 > 0
  return x;
#else
  return hidden(x);
#endif
}

/// y, which seems to depend on x. A compiler would replace a divisor that stays the same throughout a loop by
/// its reciprocal.
template <class T>
GRAND_ALWAYS_INLINE T divisor_of([[maybe_unused]] T x, T y) {
#if defined(__GCC_IEC_559) && __GCC_IEC_559 > 0
#elif defined(__GNUC__) && defined(__x86_64__) && !GRAND_ON_DEVICE
  __asm__("" : "+x"(y) : "x"(x));
#elif defined(__GNUC__) && defined(__aarch64__) && !GRAND_ON_DEVICE
  __asm__("" : "+w"(y) : "w"(x));
#else
  y = hidden(y);
#endif
  return y;
}

// clang-format off
template <class T> GRAND_ALWAYS_INLINE T rounded_sum(T x, T y) { return shielded(shielded(x) + shielded(y)); }
template <class T> GRAND_ALWAYS_INLINE T rounded_difference(T x, T y) { return shielded(shielded(x) - shielded(y)); }
template <class T> GRAND_ALWAYS_INLINE T rounded_product(T x, T y) { return hidden(shielded(x) * shielded(y)); }
GRAND_ALWAYS_INLINE float magnitude_of(float x) { return __builtin_fabsf(x); }
template <class T> GRAND_ALWAYS_INLINE T rounded_quotient(T x, T y) { return hidden(shielded(x) / divisor_of(x, y)); }
#if defined(__MINGW64__) && defined(__x86_64__) && !defined(__clang__)
// Where GCC does not optimise for speed it calls sqrt(), and MinGW's rounds twice.
GRAND_ALWAYS_INLINE double rounded_root(double x) { using pair [[gnu::vector_size(16)]] = double; return __builtin_ia32_sqrtsd(pair{x, 0})[0]; }
#else
GRAND_ALWAYS_INLINE double rounded_root(double x) { return shielded(__builtin_sqrt(shielded(x))); }
#endif
/// By way of a double, which gives the same float, because Clang may only estimate a float's root.
GRAND_ALWAYS_INLINE float rounded_root(float x) { return shielded(static_cast<float>(rounded_root(static_cast<double>(x)))); }
GRAND_ALWAYS_INLINE double rounded_fma(double x, double y, double z) { return shielded(__builtin_fma(shielded(x), shielded(y), shielded(z))); }
GRAND_ALWAYS_INLINE float rounded_fma(float x, float y, float z) { return shielded(__builtin_fmaf(shielded(x), shielded(y), shielded(z))); }
// clang-format on

#endif

/// It converts as T does, except that nothing narrows or leaves it without a cast.
template <class T>
struct strict_number {
  template <class U>
  static constexpr bool widens = std::is_integral_v<U> || std::is_same_v<U, T> || std::is_same_v<U, float>;

  strict_number() = default;
  template <class U, std::enable_if_t<widens<U>, int> = 0>
  GRAND_ALWAYS_INLINE constexpr strict_number(U x) : value(converted<T>(x)) {}
  template <class U, std::enable_if_t<std::is_same_v<U, double> && !widens<U>, int> = 0>
  GRAND_ALWAYS_INLINE constexpr explicit strict_number(U x) : value(converted<T>(x)) {}
  template <class U>
  GRAND_ALWAYS_INLINE explicit strict_number(strict_number<U> x)
      : value(shielded(converted<T>(shielded(x.value)))) {}

  template <class U, std::enable_if_t<std::is_arithmetic_v<U>, int> = 0>
  GRAND_ALWAYS_INLINE constexpr explicit operator U() const {
    return converted<U>(value);
  }

  // clang-format off
  using self = strict_number;
  friend GRAND_ALWAYS_INLINE self operator+(self x, self y) { return rounded_sum(x.value, y.value); }
  friend GRAND_ALWAYS_INLINE self operator-(self x, self y) { return rounded_difference(x.value, y.value); }
  friend GRAND_ALWAYS_INLINE self operator*(self x, self y) { return rounded_product(x.value, y.value); }
  friend GRAND_ALWAYS_INLINE self operator/(self x, self y) { return rounded_quotient(x.value, y.value); }
  friend GRAND_ALWAYS_INLINE self operator-(self x) { return negated(x.value); }
  friend GRAND_ALWAYS_INLINE self& operator+=(self& x, self y) { return x = x + y; }
  friend GRAND_ALWAYS_INLINE self& operator-=(self& x, self y) { return x = x - y; }
  friend GRAND_ALWAYS_INLINE self& operator*=(self& x, self y) { return x = x * y; }
  friend GRAND_ALWAYS_INLINE bool operator==(self x, self y) { return is_equal(shielded(x.value), shielded(y.value)); }
  friend GRAND_ALWAYS_INLINE bool operator!=(self x, self y) { return !(x == y); }
  friend GRAND_ALWAYS_INLINE bool operator<(self x, self y) { return is_below(shielded(x.value), shielded(y.value)); }
  friend GRAND_ALWAYS_INLINE bool operator<=(self x, self y) { return is_at_most(shielded(x.value), shielded(y.value)); }
  friend GRAND_ALWAYS_INLINE bool operator>(self x, self y) { return y < x; }
  friend GRAND_ALWAYS_INLINE bool operator>=(self x, self y) { return y <= x; }

  friend GRAND_ALWAYS_INLINE self abs_of(self x) { return magnitude_of(x.value); }
  friend GRAND_ALWAYS_INLINE self sqrt_of(self x) { return rounded_root(x.value); }
  friend GRAND_ALWAYS_INLINE self fma_of(self x, self y, self z) { return rounded_fma(x.value, y.value, z.value); }

  // The tests of a double's bits in <grand/basic_distributions.hpp>.
  friend GRAND_ALWAYS_INLINE std::uint64_t bits_of(self x) { return detail::bits_of(x.value); }
  friend GRAND_ALWAYS_INLINE bool is_finite(self x) { return detail::is_finite(x.value); }
  friend GRAND_ALWAYS_INLINE bool is_zero(self x) { return detail::is_zero(x.value); }
  friend GRAND_ALWAYS_INLINE bool is_finite_positive(self x) { return detail::is_finite_positive(x.value); }
  friend GRAND_ALWAYS_INLINE bool is_within(self x, double lo, double hi) { return detail::is_within(x.value, lo, hi); }
  // clang-format on

  T value;
};

template <class T>
using strict = std::conditional_t<std::is_floating_point_v<T>, strict_number<T>, T>;

#endif

using real64 = strict<double>;
using real32 = strict<float>;

#if defined(GRAND_PINNED_ARITHMETIC)
// clang-format off
GRAND_ALWAYS_INLINE double abs_of(double x) { return __builtin_fabs(x); }
GRAND_ALWAYS_INLINE float abs_of(float x) { return __builtin_fabsf(x); }
GRAND_ALWAYS_INLINE double sqrt_of(double x) { return __builtin_sqrt(x); }
GRAND_ALWAYS_INLINE float sqrt_of(float x) { return __builtin_sqrtf(x); }
GRAND_ALWAYS_INLINE double fma_of(double x, double y, double z) { return __builtin_fma(x, y, z); }
GRAND_ALWAYS_INLINE float fma_of(float x, float y, float z) { return __builtin_fmaf(x, y, z); }
// clang-format on
#endif

/// Reading the environment takes longer than a single draw on some CPUs. Arithmetic that stays far from both
/// ends of the exponent's range needs only this test, which is two sums. A GPU has no other rounding.
static GRAND_ALWAYS_INLINE bool rounds_to_nearest() {
#if GRAND_ON_DEVICE
  return true;
#else
  static const volatile double tiny = 0x1p-60;
  const double loaded = tiny;
#if defined(__GCC_IEC_559) && __GCC_IEC_559 > 0 && !defined(GRAND_PINNED_ARITHMETIC)
  // Fast math that comes from a pragma or an attribute changes no macro, so nothing is shielded from it. It
  // shows in that GCC takes this for 1.
  if (__builtin_constant_p((loaded + 1) - loaded)) return false;
#endif
  const real64 nudge = loaded;
  return !(1 + nudge > 1 - nudge);
#endif
}

// std::min, std::max and std::clamp, which a GPU cannot call. The first argument gives the type.

template <class T>
GRAND_ALWAYS_INLINE T min_of(T x, std::common_type_t<T> y) {
  return y < x ? y : x;
}
template <class T>
GRAND_ALWAYS_INLINE T max_of(T x, std::common_type_t<T> y) {
  return x < y ? y : x;
}
template <class T>
GRAND_ALWAYS_INLINE T clamped(T x, std::common_type_t<T> lo, std::common_type_t<T> hi) {
  return x < lo ? lo : hi < x ? hi : x;
}

}  // namespace grand::detail
