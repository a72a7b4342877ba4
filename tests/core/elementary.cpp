// The builder's own elementary functions against the platform's long double ones.
#include "core/elementary.hpp"

#include <doctest/doctest.h>

#include "core/double_order.hpp"

#include <algorithm>
#include <cmath>

namespace grand::detail {
namespace {

// The worst error in units of the last place, over evenly spread doubles and evenly spread values in [lo,
// hi].
template <class Reference>
double worst_error(double (*function)(double), Reference reference, double lo, double hi) {
  constexpr std::uint64_t count = 20011;
  double worst = 0;
  for (std::uint64_t i = 0; i < count; ++i) {
    const double by_rank = step_toward(lo, hi, static_cast<std::int64_t>(steps_between(lo, hi) / count * i));
    for (const double x : {by_rank, lo + (hi - lo) / count * static_cast<double>(i)}) {
      const long double expected = reference(static_cast<long double>(x));
      const auto error =
          static_cast<double>(std::abs(function(x) - expected) / ulp_of(static_cast<double>(expected)));
      worst = is_nan(error) ? infinity : std::max(worst, error);
    }
  }
  return worst;
}

TEST_CASE("the elementary functions are right to a few units in the last place") {
  const auto exp = [](long double x) { return std::exp(x); };
  const auto expm1 = [](long double x) { return std::expm1(x); };
  const auto log = [](long double x) { return std::log(x); };
  const auto log1p = [](long double x) { return std::log1p(x); };
  const auto remainder = [](long double x) {
    if (std::abs(x) > 0.01L) return (x - std::log1p(x)) / (x * x);
    long double sum = 0;
    for (int k = 12; k >= 2; --k) sum = 1.0L / k - x * sum;
    return sum;
  };
  CHECK(worst_error(elementary::exp, exp, -746, 0) < 2);
  CHECK(worst_error(elementary::exp, exp, 0, 709.7) < 2);
  CHECK(worst_error(elementary::expm1, expm1, -3, 0) < 4);
  CHECK(worst_error(elementary::expm1, expm1, 0, 3) < 4);
  CHECK(worst_error(elementary::log, log, least_double, largest_double) < 2);
  CHECK(worst_error(elementary::log, log, 0.5, 2) < 2);
  CHECK(worst_error(elementary::log1p, log1p, -0.999999, 0) < 2);
  CHECK(worst_error(elementary::log1p, log1p, 0, 4) < 2);
  CHECK(worst_error(elementary::log1p_remainder, remainder, -0.999, 0) < 16);
  CHECK(worst_error(elementary::log1p_remainder, remainder, 0, 4) < 16);
  CHECK(worst_error(elementary::sin, [](long double x) { return std::sin(x); }, 0, elementary::pi / 2) < 3);
}

TEST_CASE("the elementary functions at the ends of their ranges") {
  CHECK(elementary::exp(-infinity) == 0);
  CHECK(elementary::exp(710) == infinity);
  CHECK(elementary::exp(infinity) == infinity);
  CHECK(is_nan(elementary::exp(std::nan(""))));
  CHECK(elementary::log(0) == -infinity);
  CHECK(elementary::log(infinity) == infinity);
  CHECK(is_nan(elementary::log(-1)));
  CHECK(elementary::log1p(-1) == -infinity);
  CHECK(std::abs(elementary::scaled_exp(1000, -1442) - std::exp(1000 - 1442 * std::log(2.0L))) < 1e-15);
}

}  // namespace
}  // namespace grand::detail
