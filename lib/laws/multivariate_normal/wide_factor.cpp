// Householder's reflections, from the right. Forming F F^T would lose half the digits of a small deviation.
#include "laws/multivariate_normal/wide_factor.hpp"

#include "core/elementary.hpp"
#include "laws/multivariate_normal/factor_rows.hpp"

#include <algorithm>

namespace grand::detail {
namespace {

/// Divides by the power of two that brings the largest near 1, so that squares stay in the range of double.
/// Returns its exponent.
int bring_near_1(double* x, std::size_t n) {
  double most = 0;
  for (std::size_t j = 0; j < n; ++j) most = std::max(most, __builtin_fabs(x[j]));
  const int exponent = most > 0 ? elementary::exponent_of(most) : 0;
  for (std::size_t j = 0; j < n; ++j) x[j] = elementary::times_power_of_two(x[j], -exponent);
  return exponent;
}

/// Turns n columns of `rows` rows, which lie `pitch` apart, so that only the first entry is left of the first
/// row. The rest of that row is overwritten.
void reflect(double* top, std::size_t n, std::size_t rows, std::size_t pitch) {
  const int exponent = bring_near_1(top, n);
  const double length = __builtin_sqrt(dot(top, top, n));
  if (length == 0) return;
  const double sign = top[0] < 0 ? -1 : 1;
  top[0] += sign * length;  // the row is now the mirror's normal
  const double half_square = length * sign * top[0];
  for (std::size_t i = 1; i < rows; ++i) {
    double* const row = top + i * pitch;
    const double along = dot(row, top, n) / half_square;
    for (std::size_t j = 0; j < n; ++j) row[j] -= along * top[j];
    row[0] = 0 - sign * row[0];  // never -0
  }
  top[0] = elementary::times_power_of_two(length, exponent);
}

}  // namespace

std::vector<double> narrowed(std::vector<double> factor, std::size_t d) {
  const std::size_t columns = factor.size() / d;
  std::vector<int> exponents(d);
  for (std::size_t i = 0; i < d; ++i) exponents[i] = bring_near_1(&factor[i * columns], columns);
  std::vector<double> square(d * d);
  for (std::size_t i = 0; i < d; ++i) {
    const double* const row = &factor[i * columns];
    reflect(&factor[i * columns + i], columns - i, d - i, columns);
    for (std::size_t j = 0; j <= i; ++j)
      square[i * d + j] = elementary::times_power_of_two(row[j], exponents[i]);
  }
  return square;
}

}  // namespace grand::detail
