// Parameters for the cases. Only IEEE's basic operations make them, so they are the same with any libm.
#pragma once

#include "report.hpp"

#include <cstring>
#include <limits>
#include <vector>

namespace samples {

inline constexpr double inf = std::numeric_limits<double>::infinity();

inline std::uint64_t to_bits(double x) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof x);
  return bits;
}

inline double from_bits(std::uint64_t bits) {
  double x = 0;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}

/// The neighbours of a positive double.
inline double above(double x) { return from_bits(to_bits(x) + 1); }
inline double below(double x) { return from_bits(to_bits(x) - 1); }

/// The number of samples in one fill, and so of parameters in an array.
inline constexpr std::size_t fill_length = 2400;

/// value(0), value(1), and so on.
template <class Value>
auto listed(std::size_t n, const Value& value) {
  std::vector<decltype(value(n))> values(n);
  for (std::size_t i = 0; i < n; ++i) values[i] = value(i);
  return values;
}

/// Numbers from lo to hi, both positive, in no order and with as many in each octave.
inline std::vector<double> spread(double lo, double hi, std::size_t n = fill_length) {
  const std::uint64_t first = to_bits(lo);
  const std::uint64_t count = to_bits(hi) - first + 1;
  return listed(n, [=](std::size_t i) { return from_bits(first + scrambled(first + count + i) % count); });
}

/// Numbers from lo to hi, in no order and evenly spread.
inline std::vector<double> between(double lo, double hi, std::size_t n = fill_length) {
  const std::uint64_t salt = scrambled(to_bits(lo)) ^ to_bits(hi);
  return listed(n, [=](std::size_t i) {
    return lo + (hi - lo) * (static_cast<double>(scrambled(salt + i) >> 11) * 0x1p-53);
  });
}

/// These values, over and over.
template <class T = double>
std::vector<T> in_turn(const std::vector<T>& values) {
  return listed(fill_length, [&](std::size_t i) { return values[i % values.size()]; });
}

template <class T>
std::vector<T> as(const std::vector<double>& values) {
  return listed(values.size(), [&](std::size_t i) { return static_cast<T>(values[i]); });
}

inline std::vector<double> sums(const std::vector<double>& x, const std::vector<double>& y) {
  return listed(x.size(), [&](std::size_t i) { return x[i] + y[i]; });
}

/// Each is the sum of the steps up to its own.
inline std::vector<double> rising_by(std::vector<double> steps) {
  for (std::size_t i = 1; i < steps.size(); ++i) steps[i] += steps[i - 1];
  return steps;
}

}  // namespace samples
