// The doubles as an ordered set: limits, neighbours and spacing.
#pragma once

#include <grand/basic_distributions.hpp>

#include "core/ieee.hpp"

#include <cstdint>
#include <limits>

namespace grand::detail {

inline constexpr double largest_double = std::numeric_limits<double>::max();
inline constexpr double least_double = std::numeric_limits<double>::denorm_min();
inline constexpr double epsilon = std::numeric_limits<double>::epsilon();

inline bool is_nan(double x) { return bits_of(x) << 1 > infinity_bits << 1; }

/// x, with an infinity replaced by the largest double of its sign.
inline double saturated(double x) { return is_finite(x) ? x : double_of(bits_of(x) - 1); }

inline double double_of_rank(std::int64_t rank) {
  return rank < 0 ? -double_of(static_cast<std::uint64_t>(-rank))
                  : double_of(static_cast<std::uint64_t>(rank));
}

/// The number of steps from double to double that lead from a to b.
inline std::uint64_t steps_between(double a, double b) {
  const std::uint64_t difference =
      static_cast<std::uint64_t>(rank_of(b)) - static_cast<std::uint64_t>(rank_of(a));
  return a <= b ? difference : -difference;
}

/// The double that lies `steps` steps from x, on the side of `target`.
inline double step_toward(double x, double target, std::int64_t steps = 1) {
  return double_of_rank(rank_of(x) + (target > x ? steps : -steps));
}

/// The double with as many others below it as above it in [a, b]. Bisection with it ends within 64 rounds.
inline double middle_double(double a, double b) {
  return double_of_rank(rank_of(a) + static_cast<std::int64_t>(steps_between(a, b) / 2));
}

/// The spacing of the doubles at a finite x.
inline double ulp_of(double x) {
  const double spacing = double_of(bits_of(x) & infinity_bits) * epsilon;
  return spacing > 0 ? spacing : least_double;
}

/// (a - b) / unit, even where a - b overflows.
inline double difference_over(double a, double b, double unit) {
  return is_finite(a - b) ? (a - b) / unit : (a / 2 - b / 2) / unit * 2;
}

}  // namespace grand::detail
