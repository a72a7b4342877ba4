// Verdicts on a density, from its table and from its samples.
#pragma once

#include <grand/grand.hpp>

#include "builder/audit.hpp"
#include "support/statistics.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include <string>
#include <vector>

namespace grand::test {

inline constexpr double inf = std::numeric_limits<double>::infinity();
inline constexpr long double pi = 3.14159265358979323846264338327950288L;

inline long double normal_tail(long double z, bool upper) {
  return std::erfc((upper ? z : -z) / std::sqrt(2.0L)) / 2;
}

inline double normal_pdf(double x, double mean, double stddev) {
  const double z = (x - mean) / stddev;
  return std::exp(-z * z / 2) / stddev;
}

/// The tails of a distribution that is known by its CDF.
template <class Cdf>
auto tails_of(const Cdf& cdf) {
  return [cdf](long double x, bool upper) -> long double { return upper ? 1 - cdf(x) : cdf(x); };
}

template <class Real = double>
std::vector<Real> samples_of(const density& of, std::size_t n) {
  std::vector<Real> samples(n);
  generator{2024}.fill(samples, of);
  return samples;
}

/// Every piece has the right probability, to within `tolerance`, and holds its bounds.
template <class Tail>
void check_table(const density& of, const Tail& tail_of, double tolerance = 1e-13, std::size_t stride = 1) {
  const discrepancy found = discrepancy_of(of, tail_of, stride);
  CHECK(found.cdf <= tolerance);
  CHECK(found.tail <= std::max(1e-6, 1e3 * tolerance));
  CHECK(found.deepest <= 0x1p-64);
  CHECK(bound_violations(of) == 0);
}

/// Samples mapped through the CDF are uniform.
template <class Real, class Tail>
void check_samples(const density& of, const Tail& tail_of, std::size_t n) {
  uniformity fit(64);
  for (const Real x : samples_of<Real>(of, n)) fit.add(static_cast<double>(tail_of(x, false)));
  CHECK(std::abs(fit.z()) < z_limit);
}

/// The mean of f over n samples agrees with `expected`.
template <class Real = double, class Function>
void check_mean(const density& of, Function f, double expected, std::size_t n = 1000000) {
  running_mean mean;
  for (const Real x : samples_of<Real>(of, n)) mean.add(f(static_cast<double>(x)));
  CHECK(std::abs(mean.z(expected)) < z_limit);
}

/// The share of n samples that pass a test agrees with `expected`.
template <class Real = double, class Test>
void check_share(const density& of, Test test, double expected, std::size_t n = 1000000) {
  const std::vector<Real> samples = samples_of<Real>(of, n);
  const auto hits = static_cast<double>(std::count_if(samples.begin(), samples.end(), test));
  CHECK(std::abs(count_z(hits, static_cast<double>(n), expected)) < z_limit);
}

/// Every sample lies in [lo, hi], which no NaN does.
template <class Real = double>
void check_support(const density& of, double lo, double hi, std::size_t n = 20000) {
  const std::vector<Real> samples = samples_of<Real>(of, n);
  CHECK(std::all_of(samples.begin(), samples.end(), [&](double x) { return x >= lo && x <= hi; }));
}

/// Making it throws std::invalid_argument, with both texts in the message.
template <class Make>
void check_refused(Make make, const std::string& cause, const std::string& place = "") {
  std::string message = "nothing was thrown";
  try {
    static_cast<void>(make());
  } catch (const std::invalid_argument& error) {
    message = error.what();
  }
  CAPTURE(message);
  CHECK(message.find(cause) != std::string::npos);
  CHECK(message.find(place) != std::string::npos);
}

}  // namespace grand::test
