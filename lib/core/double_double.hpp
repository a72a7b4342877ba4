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

static GRAND_INLINE double_double exact_product(real64 a, real64 b) {
  const auto upper_half = [](real64 x) {
    const real64 spread = x * (0x1p27 + 1);
    return spread - (spread - x);
  };
  const real64 a1 = upper_half(a);
  const real64 b1 = upper_half(b);
  const real64 product = a * b;
  const real64 error = ((a1 * b1 - product) + a1 * (b - b1) + (a - a1) * b1) + (a - a1) * (b - b1);
  return {product, is_finite(error) ? error : 0};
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
