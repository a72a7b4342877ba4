// Draws whose parameters lie at the ends of the range of their type.
#include <doctest/doctest.h>
#include <grand/draws.hpp>

#include <cfenv>
#include <cmath>
#include <limits>
#include <stdexcept>

#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace {

constexpr int samples = 20000;

/// Within five standard errors.
bool has_share(int count, double share) {
  return std::abs(count - samples * share) < 5 * std::sqrt(samples * share * (1 - share));
}

}  // namespace

TEST_CASE("a truncated normal with the least stddev has its law, rounded") {
  grand::draws rng{1};
  int zeros = 0;
  for (int i = 0; i < samples; ++i) zeros += rng.truncated_normal(0, 0x1p-1074, 0, 1) == 0 ? 1 : 0;
  CHECK(has_share(zeros, std::erf(0.5 / std::sqrt(2.0))));
}

TEST_CASE("bounds that a uniform refuses raise no exception on the way, so they cannot trap") {
  grand::draws rng{2};
  const volatile double huge = 1e308;
  const volatile double endless = std::numeric_limits<double>::infinity();
  std::feclearexcept(FE_ALL_EXCEPT);
  CHECK_THROWS_AS(rng.uniform(-huge, huge), std::invalid_argument);
  CHECK_THROWS_AS(rng.uniform(endless, endless), std::invalid_argument);
  CHECK(std::fetestexcept(FE_OVERFLOW | FE_INVALID) == 0);
}

#if defined(__x86_64__)
TEST_CASE("a caller that flushes keeps its subnormal weights, and gets no sample that passes for 0") {
  grand::draws rng{3};
  static volatile float weights[] = {0x1p-127F, 0x1p-126F};
  const float copied[] = {weights[0], weights[1]};
  int firsts = 0;
  int subnormals = 0;
  const unsigned modes = _mm_getcsr();
  _mm_setcsr(modes | 0x8040);
  for (int i = 0; i < samples; ++i) {
    firsts += rng.pick(copied) == 0 ? 1 : 0;
    subnormals += grand::detail::bits_of(rng.truncated_normal(0, 1e-310, 1e-320, 1)) >> 52 == 0 ? 1 : 0;
  }
  _mm_setcsr(modes);
  CHECK(has_share(firsts, 1.0 / 3));
  CHECK(subnormals == 0);
}
#endif
