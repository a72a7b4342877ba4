// How densities behave as C++ objects.
#include "builder/checks.hpp"
#include "core/elementary.hpp"

#include <cfenv>
#include <functional>
#include <memory>
#include <utility>

#if defined(__SSE2__)
#include <xmmintrin.h>
#endif

namespace grand::test {
namespace {

double quartic(double x) { return x * x * x * x; }

bool share_a_table(const density& p, const density& q) {
  return &detail::density_access::table_of(p) == &detail::density_access::table_of(q);
}

TEST_CASE("any callable will do, and the density owns it") {
  const std::vector<double> expected = samples_of(density{quartic, -2, 2}, 10000);
  CHECK(samples_of(density{&quartic, -2, 2, {}}, 10000) == expected);
  CHECK(samples_of(density{[](auto x) { return quartic(x); }, -2, 2}, 10000) == expected);
  auto g = std::make_unique<std::function<double(double)>>(
      [one = std::vector<double>{1}](double x) { return one[0] * quartic(x); });
  const density owner{*g, -2, 2};
  g.reset();
  CHECK(samples_of(owner, 10000) == expected);
}

TEST_CASE("copies share the table, and a moved-from density still works") {
  density first{quartic, -2, 2};
  const density second = std::move(first);  // NOLINT(performance-move-const-arg)
  CHECK(share_a_table(first, second));      // NOLINT(bugprone-use-after-move)
  CHECK(samples_of(first, 1000) == samples_of(second, 1000));
}

TEST_CASE("placed() moves the samples, the bounds and the normaliser, and keeps the table") {
  const density base{quartic, -2, inf};
  const density moved = base.placed(1, 2).placed(10, 0.25);
  CHECK(share_a_table(base, moved));
  CHECK(moved.lo() == 9.25);
  CHECK(moved.hi() == detail::largest_double);
  CHECK(std::abs(moved.log_normalizer() - base.log_normalizer() - std::log(0.5)) < 1e-15);
  std::vector<double> expected = samples_of(base, 10000);
  for (double& x : expected) x = 10.25 + 0.5 * x;
  CHECK(samples_of(moved, 10000) == expected);
  CHECK(gamma{0.5}.placed(0, 0.25).lo() > 0);
}

TEST_CASE("a new location or scale does not rebuild a named law's table") {
  CHECK(share_a_table(gamma{2.5, 1}, gamma{2.5, 1e200}));
  CHECK(share_a_table(gamma{1e-3, 1e-9}, gamma{1e-3, 1e9}));
  CHECK(share_a_table(gamma{100, 1}, gamma{100, 7}));
  CHECK(share_a_table(gamma{2.5}, chi_squared{5}));
  CHECK(share_a_table(weibull{2, 1}, weibull{2, 7}));
  CHECK(share_a_table(lognormal{-3, 2}, lognormal{40, 2}));
  CHECK(share_a_table(von_mises{0, 2}, von_mises{1, 2}));
  CHECK(share_a_table(truncated_normal{0, 1, -1, 2}, truncated_normal{10, 4, 6, 18}));
  CHECK(share_a_table(truncated_normal{0, 0.3, 0, inf}, truncated_normal{0.1, 7, 0.1, inf}));
  CHECK(share_a_table(laplace{}, laplace{1, 2}));
  CHECK(share_a_table(cauchy{}, cauchy{1, 2}));
  CHECK(share_a_table(rayleigh{}, rayleigh{2}));
  CHECK(share_a_table(maxwell{}, maxwell{2}));
  CHECK(!share_a_table(gamma{2.5}, weibull{2.5}));
}

TEST_CASE("a thread remembers its last 16 shapes, and a forgotten one comes back the same") {
  const gamma first{7.25};
  for (int i = 0; i < 15; ++i) static_cast<void>(student_t{50.0 + i});
  CHECK(share_a_table(first, gamma{7.25}));
  for (int i = 0; i < 16; ++i) static_cast<void>(student_t{70.0 + i});
  CHECK(!share_a_table(first, gamma{7.25}));
  CHECK(samples_of(first, 10000) == samples_of(gamma{7.25}, 10000));
}

TEST_CASE("a fill calls G about once per marked lane") {
  double calls = 0;
  const auto g = [&](double x) {
    calls += 1;
    return quartic(x);
  };
  const density counted{g, -inf, inf};
  calls = 0;
  const double marked = counted.marked_share() * static_cast<double>(samples_of(counted, 4000000).size());
  CHECK(calls > 0.5 * marked);
  CHECK(calls < 1.5 * marked);
}

TEST_CASE("the caller's floating-point environment neither changes a table nor is changed") {
  const auto build = [] {
    return density{[](double x) { return x + 0.99 * detail::elementary::log(x); }, 0, inf};
  };
  const std::vector<double> expected = samples_of(build(), 20000);
  std::fenv_t ordinary;
  std::fegetenv(&ordinary);
  std::feclearexcept(FE_ALL_EXCEPT);
  std::fesetround(FE_UPWARD);
#if defined(__SSE2__)
  constexpr unsigned flush_to_zero = 0x8040;
  constexpr unsigned traps = _MM_MASK_INVALID | _MM_MASK_DIV_ZERO | _MM_MASK_OVERFLOW;
  _mm_setcsr((_mm_getcsr() | flush_to_zero) & ~traps);
#endif
  const density built = build();
  const int rounding = std::fegetround();
  const int raised = std::fetestexcept(FE_ALL_EXCEPT);
  std::fesetenv(&ordinary);
  CHECK(rounding == FE_UPWARD);
  CHECK(raised == 0);
  CHECK(samples_of(built, 20000) == expected);
}

#if defined(__SSE2__)
TEST_CASE("a fill under flush-to-zero survives subnormal samples") {
  const gamma tiny{1e-3};
  std::vector<double> samples(100000);
  const unsigned ordinary = _mm_getcsr();
  _mm_setcsr(ordinary | 0x8040);
  CHECK_NOTHROW(generator{1}.fill(samples, tiny));
  _mm_setcsr(ordinary);
  const auto hits = std::count_if(samples.begin(), samples.end(), [](double x) { return x < 1e-300; });
  CHECK(std::abs(count_z(static_cast<double>(hits), 1e5, 0.501476)) < z_limit);
}
#endif

}  // namespace
}  // namespace grand::test
