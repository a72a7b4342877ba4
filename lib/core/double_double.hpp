// Numbers of about 106 bits, as the sum of two doubles (Dekker's arithmetic, which needs no fused
// multiply-add).
#pragma once

#include "core/double_order.hpp"

namespace grand::detail {

/// Close to overflow the low part is dropped, so results are those of plain doubles and never a spurious NaN.
struct double_double {
  double high = 0;
  double low = 0;
};

inline double_double exact_sum(double a, double b) {
  const double sum = a + b;
  const double from_b = sum - a;
  const double error = (a - (sum - from_b)) + (b - from_b);
  return {sum, is_finite(error) ? error : 0};
}

inline double_double exact_product(double a, double b) {
  const auto upper_half = [](double x) {
    const double spread = x * (0x1p27 + 1);
    return spread - (spread - x);
  };
  const double a1 = upper_half(a);
  const double b1 = upper_half(b);
  const double product = a * b;
  const double error = ((a1 * b1 - product) + a1 * (b - b1) + (a - a1) * b1) + (a - a1) * (b - b1);
  return {product, is_finite(error) ? error : 0};
}

inline double_double operator+(const double_double& a, const double_double& b) {
  const double_double sum = exact_sum(a.high, b.high);
  return exact_sum(sum.high, sum.low + (a.low + b.low));
}

inline double_double operator*(const double_double& a, double b) {
  const double_double product = exact_product(a.high, b);
  return is_finite(product.high) ? exact_sum(product.high, product.low + a.low * b) : product;
}

}  // namespace grand::detail
