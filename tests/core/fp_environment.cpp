// Set-up and fills under every trap, rounding mode and flush-to-zero.
#include <doctest/doctest.h>
#include <grand/grand.hpp>
#include <grand/wallace.hpp>

#include "core/ieee.hpp"

#include <cfenv>
#include <cmath>
#include <functional>
#include <limits>
#include <memory>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace grand::test {
namespace {

constexpr double inf = std::numeric_limits<double>::infinity();

// The modes of the vector unit, without its flags.
#if defined(__x86_64__)
constexpr std::uint64_t flush_bits = 0x8040;
constexpr std::uint64_t subnormal_operand_mask = 0x100;
std::uint64_t modes() { return __builtin_ia32_stmxcsr() & ~0x3fU; }
void set_modes(std::uint64_t to) { __builtin_ia32_ldmxcsr(static_cast<unsigned>(to)); }
#elif defined(__aarch64__)
constexpr std::uint64_t flush_bits = 1U << 24;
constexpr std::uint64_t subnormal_operand_mask = 0;
std::uint64_t modes() {
  std::uint64_t value = 0;
  __asm__ volatile("mrs %0, fpcr" : "=r"(value));
  return value;
}
void set_modes(std::uint64_t to) { __asm__ volatile("msr fpcr, %0" : : "r"(to) : "memory"); }
#else
constexpr std::uint64_t flush_bits = 0;
constexpr std::uint64_t subnormal_operand_mask = 0;
std::uint64_t modes() { return 0; }
void set_modes(std::uint64_t /*to*/) {}
#endif

constexpr int alarms = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;

struct environment {
  const char* name;
  int rounding;
  bool traps, flushes;

  /// Runs act() in this environment, and checks that it is left as it was, with no flag raised but "inexact".
  void run(const std::function<void()>& act) const {
    std::fesetenv(FE_DFL_ENV);
    std::fesetround(rounding);
    if (flushes) set_modes(modes() | flush_bits);
    if (traps) {
#if defined(__GLIBC__)
      feenableexcept(alarms);
#endif
      set_modes(modes() & ~subnormal_operand_mask);
    }
    const std::uint64_t before = modes();
    act();
    const bool same_modes = modes() == before && std::fegetround() == rounding;
    const int raised = std::fetestexcept(alarms);
    std::fesetenv(FE_DFL_ENV);
    set_modes(modes() & ~flush_bits);
    CHECK(same_modes);
    CHECK(raised == 0);
  }
};

constexpr environment environments[] = {{"default", FE_TONEAREST, false, false},
                                        {"traps", FE_TONEAREST, true, false},
                                        {"flush", FE_TONEAREST, false, true},
                                        {"traps and flush", FE_TONEAREST, true, true},
                                        {"upward", FE_UPWARD, false, false},
                                        {"downward, traps", FE_DOWNWARD, true, false},
                                        {"toward zero, flush", FE_TOWARDZERO, false, true}};

constexpr std::size_t length = 6000;

/// Single draws, short fills and long ones, in both formats and on every instruction set in turn.
template <class Real, class Law>
void fill_all_ways(std::vector<Real>& out, const Law& law) {
  const std::vector<isa> isas = available_isas();
  out.resize(2 * length);
  Real* next = out.data();
  for (const format_version format : {format_1, format_2}) {
    generator gen{3, format};
    for (int i = 0; i < 200; ++i) *next++ = gen.draw<Real>(law);
    for (int i = 0; i < 100; ++i, next += 8) gen.fill(next, 8, law);
    for (std::size_t i = 0; i < 20; ++i, next += 250) {
      gen.set_isa(isas[i % isas.size()]);
      gen.fill(next, 250, law);
    }
  }
}

/// Samples must have the bits of the default environment, except that a caller that flushes gets no subnormal
/// where it would take it for a 0 outside the support.
template <class Real>
void check_same(const std::vector<Real>& expected, const std::vector<Real>& got, bool positive,
                bool flushes) {
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < got.size(); ++i) {
    const Real wanted = positive && flushes && flush_bits != 0
                            ? std::max(expected[i], std::numeric_limits<Real>::min())
                            : expected[i];
    wrong += detail::bits_as<detail::word_of<Real>>(got[i]) != detail::bits_as<detail::word_of<Real>>(wanted);
    wrong += positive && !(got[i] > 0);
  }
  CHECK(wrong == 0);
}

/// make() gives the law. Each environment builds it anew, where it needs a table that no memo holds.
template <class Law>
void check_law(const std::string& name, bool positive, const std::function<Law()>& make, bool floats = true) {
  std::vector<double> wide;
  std::vector<float> narrow;
  std::vector<double> got_wide;
  std::vector<float> got_narrow;
  // The harshest environment goes first, so that it is the one that builds a remembered table.
  environment{"", FE_UPWARD, true, true}.run([&] { make(); });
  fill_all_ways(wide, make());
  if (floats) fill_all_ways(narrow, make());
  for (const environment& in : environments) {
    INFO(name, " in ", std::string(in.name));
    in.run([&] {
      const Law law = make();
      fill_all_ways(got_wide, law);
      if (floats) fill_all_ways(got_narrow, law);
    });
    check_same(wide, got_wide, positive, in.flushes);
    check_same(narrow, got_narrow, positive, in.flushes);
  }
}

}  // namespace

TEST_CASE("the basic laws give the same bits, and trap nothing, in every environment") {
  check_law<normal>("normal", false, [] { return normal{}; });
  check_law<normal>("placed normal", false, [] { return normal{0.1, 1.7}; });
  check_law<normal>("normal with a tiny stddev", false, [] { return normal{1, 1e-310}; });
  check_law<normal>("tiny normal", false, [] { return normal{0, 1e-38}; });
  check_law<normal>("huge normal", false, [] { return normal{1e308, 1e306}; }, false);
  check_law<exponential>("exponential", true, [] { return exponential{0.3}; });
  check_law<exponential>("tiny float exponential", true, [] { return exponential{1e37}; });
  check_law<exponential>("tiny exponential", true, [] { return exponential{1e307}; }, false);
  check_law<uniform>("uniform", false, [] { return uniform{-0.1, 0.7}; });
  check_law<uniform>("uniform below 0", false, [] { return uniform{-1, 0}; });
  check_law<uniform>("uniform above 0", true, [] { return uniform{1e-320, 1}; });
}

TEST_CASE("so does every density, set-up included") {
  const auto check = check_law<density>;
  check("truncated_normal", false, [] { return truncated_normal{0, 1, 38, inf}; }, true);
  check("gamma", true, [] { return gamma{2.5}; }, true);
  check("gamma with a pole", true, [] { return gamma{0.05}; }, true);
  check("gamma with an atom", true, [] { return gamma{1e-3}; }, true);
  check("chi_squared", true, [] { return chi_squared{1}; }, true);
  check("beta", true, [] { return beta{0.5, 0.5}; }, true);
  check("student_t", false, [] { return student_t{0.01}; }, true);
  check("lognormal", true, [] { return lognormal{0, 50}; }, true);
  check("laplace", false, [] { return laplace{0.1, 2.7}; }, true);
  check("cauchy", false, [] { return cauchy{0.1, 1e30}; }, true);
  check("weibull", true, [] { return weibull{0.1}; }, true);
  check("rayleigh", true, [] { return rayleigh{1e-37}; }, true);
  check("von_mises", false, [] { return von_mises{0.1, 2.7}; }, true);
  check("maxwell", true, [] { return maxwell{0.3}; }, true);
  check("maxwell_juttner", true, [] { return maxwell_juttner{0.3}; }, true);
  check(
      "G with a pole", true, [] { return density{[](double x) { return 0.99 * std::log(x) + x; }, 0, 1000}; },
      true);
  const auto long_pdf = [](double x) {
    return static_cast<double>(std::exp(-static_cast<long double>(x) * x));
  };
  check("pdf in long double", false, [&] { return density::from_pdf(long_pdf, -inf, inf); }, true);
  check(
      "polynomial", false, [] { return density::polynomial({8, 0.5, -16, 0, 8}, -inf, inf).placed(1, 3); },
      true);
  check(
      "piecewise linear", false, [] { return density::piecewise_linear({0, 1, 3, 3, 5}, {1, 0, 2, 1, 3}); },
      true);
}

TEST_CASE("so do parameters for each element, Wallace's method and the <random> distributions") {
  const auto samples = [](std::vector<float>& out) {
    out.assign(3 * length, 1e-38F);
    generator gen{3, format_2};
    gen.fill_normal(out.data(), length, out.data(), &out[length]);
    std::make_unique<wallace>(3)->fill(&out[length], length, normal{0.1, 1.7});
    std::mt19937 engine{3};
    for (std::size_t i = 2 * length; i < 3 * length; i += 2) {
      out[i] = normal_distribution<float>{0.1F, 1.7F}(engine);
      out[i + 1] = exponential_distribution<float>{0.3F}(engine);
    }
  };
  std::vector<float> expected;
  std::vector<float> got;
  samples(expected);
  for (const environment& in : environments) {
    INFO(std::string(in.name));
    in.run([&] { samples(got); });
    check_same(expected, got, false, in.flushes);
  }
}

TEST_CASE("so do counts, and each()") {
  const auto check = [](const std::string& name, bool positive, const auto& law) {
    check_law<std::decay_t<decltype(law)>>(name, positive, [&] { return law; });
  };
  for (const double mean : {0.0, 1e-310, 1e-40, 3.5, 30.1, 1e6}) check("poisson", false, poisson{mean});
  for (const double p : {0.0, 1e-310, 1e-15, 0.3, 1.0}) {
    check("binomial", false, binomial{100, p});
    check("each binomial", false, each<binomial>(20, p));
    check("bernoulli", false, bernoulli{p});
  }
  for (const double p : {0.3, 1.0}) check("geometric", false, geometric{p});
  check("negative_binomial", false, negative_binomial{1e-3, 0.3});
  check("uniform_int", false, uniform_int{-3, 1000});
  check_law<discrete>("discrete", false, [] { return discrete{1e-320, 1e308, 0, 1.7e308}; });
  for (const double shape : {1e-310, 1e-3, 0.5, 2.5, 1e15}) {
    check("each gamma", true, each<gamma>(shape, 0.3));
    check("each beta", true, each<beta>(shape, 0.7));
  }
  for (const double lo : {-inf, -0.1, 38.0})
    check("each truncated_normal", false, each<truncated_normal>(0.1, 1.7, lo, inf));
  check("each exponential", true, each<exponential>(1e37));
  check("each uniform", false, each<uniform>(-0.1, 0.7));
}

TEST_CASE("an error is an exception and no trap, and it too leaves the environment as it was") {
  const double nan = std::nan("");
  for (const environment& in : environments) {
    INFO(std::string(in.name));
    int refusals = 0;
    const auto refuses = [&](const std::function<void()>& act) {
      try {
        act();
      } catch (const std::invalid_argument&) {
        ++refusals;
      }
    };
    in.run([&] {
      generator gen{3};
      double x = 0;
      refuses([&] { static_cast<void>(normal{nan, 1}); });
      refuses([&] { static_cast<void>(uniform{0, nan}); });
      refuses([&] { static_cast<void>(gamma{nan}); });
      refuses([&] { gen.draw<float>(normal{1e300, 1}); });
      refuses([&] { gen.draw<float>(uniform{1e-60, 2e-60}); });
      refuses([&] { gen.draw<double>(exponential{1e-320}); });
      refuses([&] { gen.fill_normal(&x, 1, &nan, &nan); });
      refuses([&] { static_cast<void>(poisson{nan}); });
      refuses([&] { gen(each<gamma>(nan)); });
      refuses([&] { gen.fill(&x, 1, each<binomial>(nan, nan)); });
    });
    CHECK(refusals == 10);
  }
}

}  // namespace grand::test
