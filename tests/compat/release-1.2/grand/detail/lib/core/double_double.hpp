// Numbers of about 106 bits, as the sum of two doubles (Dekker's arithmetic, which needs no fused
// multiply-add).
#pragma once

#include "ieee.hpp"

namespace grand::detail {

/// Close to overflow the low part is dropped, so results are those of plain doubles and never a spurious NaN.
struct double_double {
  real64 high = 0;
  real64 low = 0;
};

static GRAND_INLINE double_double exact_sum(real64 a, real64 b) {
  const real64 sum = a + b;
  const real64 from_b = sum - a;
  const real64 error = (a - (sum - from_b)) + (b - from_b);
  return {sum, is_finite(error) ? error : 0};
}

/// What rounding takes from a * b, for a real64 or a vector.
template <class X>
static GRAND_ALWAYS_INLINE X error_of_product(const X& a, const X& b) {
  const X a1 = a * X(0x1p27 + 1) - (a * X(0x1p27 + 1) - a);
  const X b1 = b * X(0x1p27 + 1) - (b * X(0x1p27 + 1) - b);
  return ((a1 * b1 - a * b) + a1 * (b - b1) + (a - a1) * b1) + (a - a1) * (b - b1);
}

static GRAND_INLINE double_double exact_product(real64 a, real64 b) {
  const real64 error = error_of_product(a, b);
  return {a * b, is_finite(error) ? error : 0};
}

static GRAND_INLINE double_double operator+(const double_double& a, const double_double& b) {
  const double_double sum = exact_sum(a.high, b.high);
  return exact_sum(sum.high, sum.low + (a.low + b.low));
}

static GRAND_INLINE double_double operator*(const double_double& a, real64 b) {
  const double_double product = exact_product(a.high, b);
  return is_finite(product.high) ? exact_sum(product.high, product.low + a.low * b) : product;
}

}  // namespace grand::detail
