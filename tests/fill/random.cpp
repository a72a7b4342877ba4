#include <doctest/doctest.h>
#include <grand/generator.hpp>
#include <grand/random.hpp>

#include <cmath>
#include <iomanip>
#include <random>
#include <sstream>

#include "classic/engines.hpp"
#include "support/statistics.hpp"

using grand::test::z_limit;

namespace {

template <class Real>
auto unusual(const grand::normal_distribution<Real>& /*kind*/) {
  return grand::normal_distribution<Real>(-std::numeric_limits<Real>::denorm_min(), Real{1} / 3);
}

template <class Real>
auto unusual(const grand::exponential_distribution<Real>& /*kind*/) {
  return grand::exponential_distribution<Real>(Real{1} / 3);
}

template <class Real, class Engine>
void check_fit(int n) {
  Engine engine;
  const grand::normal_distribution<Real> normal(1, 2);
  const grand::exponential_distribution<Real> exponential(4);
  grand::test::uniformity normals(256);
  grand::test::uniformity exponentials(256);
  double far = 0;  // only the finish reaches this far
  for (int i = 0; i < n; ++i) {
    const double z = (static_cast<double>(normal(engine)) - 1) / 2;
    normals.add(grand::test::normal_cdf(z));
    far += std::abs(z) > 3.6 ? 1 : 0;
    exponentials.add(grand::test::exponential_cdf(4 * static_cast<double>(exponential(engine))));
  }
  CHECK(std::abs(normals.z()) < z_limit);
  CHECK(std::abs(exponentials.z()) < z_limit);
  CHECK(std::abs(grand::test::count_z(far, n, 2 * grand::test::normal_cdf(-3.6))) < z_limit);
}

/// Three results: a range that holds no whole number of bits, and does not start at 0.
class three_sided_die {
public:
  using result_type = unsigned char;
  static constexpr result_type min() { return 1; }
  static constexpr result_type max() { return 3; }
  result_type operator()() { return static_cast<result_type>(1 + engine_() % 3); }

private:
  grand::generator engine_;
};

}  // namespace

TEST_CASE_TEMPLATE("the RandomNumberDistribution requirements hold", D, grand::normal_distribution<>,
                   grand::normal_distribution<float>, grand::exponential_distribution<>,
                   grand::exponential_distribution<float>) {
  using P = typename D::param_type;
  std::mt19937 engine;
  D d;
  static_assert(std::is_same_v<typename P::distribution_type, D>);
  static_assert(std::is_same_v<decltype(d(engine)), typename D::result_type>);
  static_assert(std::is_same_v<decltype(d.min()), typename D::result_type>);
  static_assert(std::is_same_v<decltype(d.param()), P>);
  static_assert(!std::is_convertible_v<P, D>);

  const D other = unusual(d);
  const P p = other.param();
  CHECK(d == D(P()));
  CHECK(d != other);
  CHECK(d.param() != p);
  CHECK(D(p) == other);

  std::mt19937 same = engine;
  const auto x = d(engine, p);
  CHECK(d == D());
  d.param(p);
  d.reset();
  CHECK(d(same) == x);
  CHECK((d.min() < x && x < d.max()));

  std::stringstream text;
  text << std::setprecision(2) << std::setfill('*') << std::setw(50) << other << ' ' << D();
  D first;
  CHECK_FALSE((text >> first >> d).fail());
  CHECK(first == other);
  CHECK(d == D());
  CHECK(text.precision() == 2);
  CHECK(text.fill() == '*');

  std::wstringstream wide;
  wide << other;
  CHECK_FALSE((wide >> d).fail());
  CHECK(d == other);

  for (const char* damaged : {"", "0 1", "3ff000000000000", "7ff8000000000000 3ff0000000000000",
                              "bff0000000000000 bff0000000000000", "7fefffffffffffff 7fefffffffffffff"}) {
    std::istringstream in(damaged);
    CHECK((in >> d).fail());
    CHECK(d == other);
  }
}

TEST_CASE("parameters are those of the standard, and bad ones are refused") {
  const grand::normal_distribution<> normal(2);
  CHECK(normal.mean() == 2);
  CHECK(normal.stddev() == 1);
  CHECK(grand::normal_distribution<>().mean() == 0);
  CHECK(grand::exponential_distribution<>().lambda() == 1);
  static_assert(std::is_same_v<decltype(grand::normal_distribution{0.0F, 1.0F})::result_type, float>);
  CHECK_THROWS_AS(grand::normal_distribution<>(0, -1), std::invalid_argument);
  CHECK_THROWS_AS(grand::normal_distribution<float>(0, 3e38F), std::invalid_argument);
  CHECK_THROWS_AS(grand::exponential_distribution<>(0), std::invalid_argument);
}

TEST_CASE_TEMPLATE("samples fit on an engine of any range", Engine, std::mt19937_64, std::mt19937,
                   std::minstd_rand, std::knuth_b, std::ranlux24_base, std::ranlux48_base, grand::generator) {
  check_fit<double, Engine>(300000);
  check_fit<float, Engine>(300000);
}

TEST_CASE("samples fit on an engine with three results") { check_fit<double, three_sided_die>(30000); }

TEST_CASE("a sample takes one call of a 64-bit engine, and seldom two") {
  grand::test::counting_engine<> engine(1);
  const grand::normal_distribution<> normal;
  const grand::exponential_distribution<float> exponential;
  for (int i = 0; i < 100000; ++i) normal(engine);
  CHECK(engine.take_calls() == doctest::Approx(100500).epsilon(0.004));
  for (int i = 0; i < 100000; ++i) exponential(engine);
  CHECK(engine.take_calls() == doctest::Approx(100500).epsilon(0.004));
}

TEST_CASE_TEMPLATE("a stuck engine gives finite samples inside the support", Real, float, double) {
  for (const std::uint64_t word : {std::uint64_t{0}, ~std::uint64_t{0}}) {
    grand::test::stepping_engine<> engine(word);
    CHECK(std::isfinite(grand::normal_distribution<Real>()(engine)));
    const Real x = grand::exponential_distribution<Real>()(engine);
    CHECK((x > 0 && std::isfinite(x)));
  }
}
