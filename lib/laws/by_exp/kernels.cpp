// These are plain loops, which the compiler turns into this instruction set's vectors. Each has the
// arithmetic of the law's definition, and marks the lanes in which that would take a rare branch.
#include "laws/by_exp/kernels.hpp"

#include "core/elementary.hpp"
#include "kernel/isa/this_isa.hpp"

namespace grand::detail {
namespace {

constexpr double marked_lane = __builtin_nan("");

double plain_exp(double x) {
  const bool is_plain = abs_of(x) < elementary::in_range::greatest_exponent;
  const double result = elementary::in_range::exp(is_plain ? x : 0);
  return is_plain ? result : marked_lane;
}

[[gnu::flatten]] void lognormals(double* __restrict x, std::size_t n, const double* const* v,
                                 const std::uint64_t* /*second*/) {
  const double* const m = v[0];
  const double* const s = v[1];
  for (std::size_t i = 0; i < n; ++i) x[i] = plain_exp(m[i] + s[i] * x[i]);
}

[[gnu::flatten]] void weibulls(double* __restrict x, std::size_t n, const double* const* v,
                               const std::uint64_t* /*second*/) {
  const double* const shape = v[0];
  const double* const scale = v[1];
  for (std::size_t i = 0; i < n; ++i) {
    const double log_power = elementary::in_range::log(x[i]) / shape[i];
    x[i] = x[i] >= 0x1p-1022 ? log_power : marked_lane;
  }
  for (std::size_t i = 0; i < n; ++i) x[i] = scale[i] * plain_exp(x[i]);
}

[[gnu::flatten]] void student_ts(double* __restrict x, std::size_t n, const double* const* v,
                                 const std::uint64_t* second) {
  const double* const degrees = v[0];
  for (std::size_t i = 0; i < n; ++i) {
    const double w = 2 * x[i] / degrees[i];
    const double near_zero = elementary::expm1_series(w);
    const double beyond = plain_exp(w) - 1;
    const double rise = w < elementary::ln2 / 2 ? near_zero : beyond;
    x[i] = w >= 0x1p-60 ? rise : marked_lane;
  }
  for (std::size_t i = 0; i < n; ++i) {
    // This is open_uniform(), whose conversion only AVX-512 could do in vectors.
    const double u = bits_as<double>(second[i] >> 12 | bits_as<std::uint64_t>(1.0)) - (1 - 0x1p-53);
    x[i] = elementary::sin(elementary::pi * (u - 0.5)) * sqrt_of(degrees[i]) * sqrt_of(x[i]);
  }
}

}  // namespace

template <>
const exp_kernels& built_for<exp_kernels, this_isa_id>() {
  static constexpr exp_kernels list{lognormals, weibulls, student_ts};
  return list;
}

}  // namespace grand::detail
