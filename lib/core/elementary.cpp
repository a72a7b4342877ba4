#include "core/elementary.hpp"

#include "core/exp_series.hpp"

namespace grand::detail::elementary {
namespace {

double power_of_two(int k) { return double_of(static_cast<std::uint64_t>(k + exponent_bias) << 52); }

// (atanh(s) - s) / s^3 for |s| <= 0.172.
double atanh_series(double s) {
  const double z = s * s;
  const double z2 = z * z;
  const double z4 = z2 * z2;
  const double low = (1.0 / 3 + z * (1.0 / 5)) + z2 * (1.0 / 7 + z * (1.0 / 9));
  const double middle = (1.0 / 11 + z * (1.0 / 13)) + z2 * (1.0 / 15 + z * (1.0 / 17));
  return low + z4 * (middle + z4 * (1.0 / 19 + z * (1.0 / 21)));
}

// log(x * 2^k) for a normal x > 0, as log(m) = 2 atanh((m - 1) / (m + 1)) with m within a factor sqrt(2)
// of 1.
double scaled_log(double x, int k) {
  constexpr std::uint64_t from_root_half_to_one = 0x3ff0000000000000 - 0x3fe6a09e667f3bcd;
  const int e = static_cast<int>((bits_of(x) + from_root_half_to_one) >> 52) - exponent_bias;
  const double f = double_of(bits_of(x) - (static_cast<std::uint64_t>(e) << 52)) - 1;
  const double s = f / (2 + f);
  const double n = e + k;
  return n * ln2_high + (f - (s * (f - 2 * s * s * atanh_series(s)) - n * ln2_low));
}

}  // namespace

double times_power_of_two(double x, int k) {
  constexpr int stride = 960;
  for (; k > stride; k -= stride) x *= power_of_two(stride);
  for (; k < -stride; k += stride) x *= power_of_two(-stride);
  return x * power_of_two(k);
}

double scaled_exp(double x, int k) {
  if (!(x > -2400 && x < 2400)) return x < 0 ? 0 : x * infinity;  // NaN stays NaN
  const exp_parts<double> parts = split_exp(x);
  return times_power_of_two(parts.fraction, static_cast<int>(parts.n) + k);
}

double exp(double x) { return scaled_exp(x, 0); }

double expm1(double x) { return x > -ln2 / 2 && x < ln2 / 2 ? expm1_series(x) : exp(x) - 1; }

double log(double x) {
  constexpr std::uint64_t least_normal_bits = std::uint64_t{1} << 52;
  const std::uint64_t bits = bits_of(x);
  if (bits >= least_normal_bits && bits < infinity_bits) return scaled_log(x, 0);
  if (is_zero(x)) return -infinity;
  if (bits < least_normal_bits) return scaled_log(static_cast<double>(bits), -1074);
  return bits == infinity_bits ? infinity : std::numeric_limits<double>::quiet_NaN();
}

double log1p(double x) {
  const double sum = 1 + x;
  return is_finite_positive(sum) ? log(sum) + (x - (sum - 1)) / sum : log(sum);
}

double log1p_remainder(double x) {
  if (x <= -1) return infinity;
  if (x < -0.29 || x > 0.41) return (x - log1p(x)) / x / x;
  const double r = 1 / (2 + x);
  const double s = x * r;
  return r - 2 * s * r * r * atanh_series(s);
}

double sin(double x) {
  const double z = x * x;
  const double z2 = z * z;
  const double z4 = z2 * z2;
  const double low = (1.0 / 6 - z * (1.0 / 120)) + z2 * (1.0 / 5040 - z * (1.0 / 362880));
  const double middle =
      (1.0 / 39916800 - z * (1.0 / 6227020800)) + z2 * (1.0 / 1307674368000 - z * (1.0 / 355687428096000));
  const double high = 1.0 / 121645100408832000.0 - z * (1.0 / 51090942171709440000.0);
  return x - x * z * (low + z4 * (middle + z4 * high));
}

}  // namespace grand::detail::elementary
