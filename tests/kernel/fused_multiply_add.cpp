// The emulated fused multiply-add against the C library's, which is exact.
#include <doctest/doctest.h>
#include <grand/generator.hpp>

#if defined(__x86_64__)
#include "kernel/isa/sse2.hpp"
#else
#include "kernel/isa/scalar.hpp"
#endif

#include <array>
#include <cmath>
#include <limits>

namespace grand::detail {
namespace {

double emulated(double a, double b, double c) { return emulated_fma<scalar>::of_doubles(a, b, c); }
float emulated(float a, float b, float c) {
  return static_cast<float>(emulated_fma<scalar>::of_floats(double{a}, double{b}, double{c}));
}

template <class Real>
class comparison {
public:
  void add(Real a, Real b, Real c) {
    const auto is_exact = [wanted = std::fma(a, b, c)](Real got) {
      return bits_as<word_of<Real>>(got) == bits_as<word_of<Real>>(wanted);
    };
    bool right = is_exact(emulated(a, b, c));
#if defined(__x86_64__)
    // The case takes each lane in turn, among others that would give a different result.
    const std::size_t lane = cases_ % sse2::width<Real>;
    const auto in_lane = [&](Real x) {
      std::array<Real, 4> lanes{1, 2, 3, 4};
      lanes[lane] = x;
      return sse2::load(lanes.data());
    };
    std::array<Real, 4> out{};
    sse2::store(out.data(), sse2::fma(in_lane(a), in_lane(b), in_lane(c)));
    right = right && is_exact(out[lane]);
    if constexpr (std::is_same_v<Real, double>) {
      sse2::store(out.data(), sse2::fnma(in_lane(-a), in_lane(b), in_lane(c)));
      right = right && is_exact(out[lane]);
    }
#endif
    if (!right) FAIL("wrong for ", a, " * ", b, " + ", c, ", case ", cases_);
    ++cases_;

    // Where the product is exact in a wider type, the obvious emulation rounds twice.
    const volatile auto product = static_cast<wider>(a) * static_cast<wider>(b);
    rounded_twice_ += is_exact(static_cast<Real>(product + static_cast<wider>(c))) ? 0U : 1U;
  }

  /// How many of the cases a wider type would have got wrong.
  [[nodiscard]] std::size_t hard_cases() const { return rounded_twice_; }

private:
  using wider = std::conditional_t<std::is_same_v<Real, float>, double, long double>;
  std::size_t cases_ = 0, rounded_twice_ = 0;
};

template <class Real>
class operands {
public:
  static constexpr int digits = std::numeric_limits<Real>::digits;

  /// Either sign, a magnitude on [1, 2), and that many leading bits at random.
  Real with_bits(int bits) {
    const std::uint64_t fraction = (gen_() | std::uint64_t{1} << 63) >> (64 - bits);
    return sign() * std::ldexp(static_cast<Real>(fraction), 1 - bits);
  }
  Real any(int least_exponent, int most_exponent) {
    return std::ldexp(with_bits(digits), between(least_exponent, most_exponent));
  }
  Real sign() { return gen_() % 2 == 0 ? 1 : -1; }
  int between(int lo, int hi) { return lo + static_cast<int>(gen_() % static_cast<unsigned>(hi - lo + 1)); }

private:
  generator gen_{1};
};

constexpr int rounds = 50'000;

}  // namespace

TEST_CASE_TEMPLATE("the emulated FMA is exact on random operands, and where they cancel", Real, float,
                   double) {
  operands<Real> next;
  comparison<Real> cases;
  for (int i = 0; i < rounds; ++i) {
    const Real a = next.any(-10, 10);
    const Real b = next.any(-10, 10);
    const Real product = a * b;
    cases.add(a, b, next.any(-3, 3) * product);
    cases.add(a, b, next.any(-2 * next.digits - 8, next.digits + 8) * product);
    cases.add(a, b, -product);
    cases.add(a, b, std::nextafter(-product, next.any(30, 30)));
  }
}

TEST_CASE_TEMPLATE("the emulated FMA is exact at ties, and just beside them", Real, float, double) {
  operands<Real> next;
  comparison<Real> cases;
  constexpr int digits = operands<Real>::digits;
  for (int i = 0; i < rounds; ++i) {
    // The product is often a tie, which a zero must keep and the least addend must break.
    const int bits = next.between(2, digits - 1);
    const Real a = next.with_bits(bits);
    const Real b = next.with_bits(digits + 1 - bits);
    cases.add(a, b, 0);
    cases.add(a, b, next.any(-4 * digits, -digits));

    // The product is half a unit in the addend's last place, or less than that by its own square.
    const Real c = next.with_bits(i % 2 == 0 ? digits : 1);
    const Real half = next.sign() * std::ldexp(Real{1}, -digits - i / 2 % 2);
    const Real nudge = std::ldexp(Real{1}, -next.between(1, digits - 1));
    cases.add(half, 1, c);
    cases.add(half * (1 + nudge), 1 - nudge, c);
    cases.add(half * (1 + nudge), 1 - nudge + nudge * nudge, c);
  }
  CHECK(cases.hard_cases() > rounds / 100);
}

TEST_CASE_TEMPLATE("the emulated FMA gives zeros their signs", Real, float, double) {
  comparison<Real> cases;
  const std::array<Real, 6> values{0.0F, -0.0F, 1, -1, 0.1F, -0.1F};
  for (const Real a : values) {
    for (const Real b : values) {
      for (const Real c : values) cases.add(a, b, c);
    }
  }
}

}  // namespace grand::detail
