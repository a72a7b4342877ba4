// The laws that need no set-up. Making one costs a check of its arguments.
#pragma once

#include <grand/export.h>
#include <grand/platform.hpp>

#include <cstdint>
#include <cstring>

namespace grand {
namespace detail {

// These checks read the bits, because the caller's -ffast-math would delete a test for NaN, and its
// flush-to-zero or traps would meet a comparison.
GRAND_ALWAYS_INLINE std::uint64_t bits_of(double x) noexcept {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
#if defined(__clang__) && !GRAND_ON_DEVICE
  // Or Clang turns a test of the bits back into a comparison of doubles, which can trap.
  if (__builtin_constant_p(bits) == 0) __asm__("" : "+r"(bits));
#endif
  return bits;
}
inline constexpr std::uint64_t infinity_bits = 0x7ff0000000000000;
GRAND_ALWAYS_INLINE bool is_finite(double x) noexcept { return bits_of(x) << 1 < infinity_bits << 1; }
GRAND_ALWAYS_INLINE bool is_zero(double x) noexcept { return bits_of(x) << 1 == 0; }
GRAND_ALWAYS_INLINE bool is_finite_positive(double x) noexcept { return bits_of(x) - 1 < infinity_bits - 1; }

/// Counts the doubles in order, from 0 at zero.
GRAND_ALWAYS_INLINE std::int64_t rank_of(double x) noexcept {
  const auto magnitude = static_cast<std::int64_t>(bits_of(x) << 1 >> 1);
  return bits_of(x) >> 63 != 0 ? -magnitude : magnitude;
}

/// Whether lo <= x <= hi, for 0 <= lo. False for NaN.
GRAND_ALWAYS_INLINE bool is_within(double x, double lo, double hi) noexcept {
  return rank_of(x) >= rank_of(lo) && rank_of(x) <= rank_of(hi);
}

/// Throws std::invalid_argument: "grand: <argument> must be <requirement>, but is <value>".
[[noreturn]] GRAND_API void reject(const char* argument, const char* requirement, double value);

}  // namespace detail

/// The normal law. With stddev = 0 every sample is the mean.
class GRAND_API normal {
public:
  normal() = default;
  /// Throws std::invalid_argument unless mean is finite and stddev is finite and >= 0.
  explicit normal(double mean, double stddev = 1) : mean_(mean), stddev_(stddev) {
    if (!detail::is_finite(mean)) detail::reject("normal: mean", "finite", mean);
    if (detail::bits_of(stddev) >= detail::infinity_bits && !detail::is_zero(stddev)) {
      detail::reject("normal: stddev", "finite and >= 0", stddev);
    }
  }

  [[nodiscard]] double mean() const noexcept { return mean_; }
  [[nodiscard]] double stddev() const noexcept { return stddev_; }

private:
  double mean_ = 0;
  double stddev_ = 1;
};

/// The exponential law, with density rate * exp(-rate * x). Samples are always > 0.
class GRAND_API exponential {
public:
  exponential() = default;
  /// Throws std::invalid_argument unless rate is finite and > 0.
  explicit exponential(double rate) : rate_(rate) {
    if (!detail::is_finite_positive(rate)) detail::reject("exponential: rate", "finite and > 0", rate);
  }

  [[nodiscard]] double rate() const noexcept { return rate_; }

private:
  double rate_ = 1;
};

/// The uniform law on [lo, hi), from 53 random bits for double and 24 for float.
class GRAND_API uniform {
public:
  uniform() = default;
  /// Throws std::invalid_argument unless lo and hi are finite and lo < hi.
  uniform(double lo, double hi) : lo_(lo), hi_(hi) {
    if (!detail::is_finite(lo)) detail::reject("uniform: lo", "finite", lo);
    if (!detail::is_finite(hi)) detail::reject("uniform: hi", "finite", hi);
    if (detail::rank_of(lo) >= detail::rank_of(hi)) detail::reject("uniform: lo", "below hi", lo);
  }

  [[nodiscard]] double lo() const noexcept { return lo_; }
  [[nodiscard]] double hi() const noexcept { return hi_; }

private:
  double lo_ = 0;
  double hi_ = 1;
};

}  // namespace grand
