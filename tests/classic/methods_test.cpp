#include <grand/classic.hpp>

#include <doctest/doctest.h>

#include <cmath>
#include <functional>
#include <limits>
#include <random>
#include <stdexcept>
#include <string>
#include <tuple>

#include "classic/engines.hpp"
#include "support/statistics.hpp"

namespace grand::test {
namespace {

using classic::ahrens_dieter_normal;
using classic::box_muller_normal;
using classic::brent_exponential;
using classic::brent_normal;
using classic::comparison_sampler;
using classic::forsythe_normal;
using classic::inversion_exponential;
using classic::polar_normal;
using classic::von_neumann_exponential;

constexpr double pi = 3.141592653589793;
constexpr double infinity = std::numeric_limits<double>::infinity();

struct promise {
  const char* name;
  double (*cdf)(double);
  double uniforms;
};

promise promise_of(von_neumann_exponential /*method*/) { return {"von Neumann", exponential_cdf, 4.30026}; }
promise promise_of(brent_exponential /*method*/) { return {"ln 2", exponential_cdf, 2 + 2 * std::log(2.0)}; }
promise promise_of(inversion_exponential /*method*/) { return {"inversion", exponential_cdf, 1}; }
promise promise_of(forsythe_normal /*method*/) { return {"Forsythe", normal_cdf, 4.03585}; }
promise promise_of(ahrens_dieter_normal /*method*/) { return {"Ahrens and Dieter", normal_cdf, 2.53947}; }
promise promise_of(brent_normal /*method*/) { return {"GRAND", normal_cdf, 1.37746}; }
promise promise_of(box_muller_normal /*method*/) { return {"Box-Muller", normal_cdf, 1}; }
promise promise_of(polar_normal /*method*/) { return {"polar", normal_cdf, 4 / pi}; }

/// Calls check(method, its promise) for a new object of each method.
template <class Check>
void for_each_method(const Check& check) {
  const auto check_one = [&](auto method) {
    const promise promised = promise_of(method);
    INFO(std::string(promised.name));
    check(method, promised);
  };
  std::apply([&](auto... methods) { (check_one(methods), ...); },
             std::tuple<von_neumann_exponential, brent_exponential, inversion_exponential, forsythe_normal,
                        ahrens_dieter_normal, brent_normal, box_muller_normal, polar_normal>{});
}

/// Tests single samples, the upper tail, and neighbouring samples, which a spare value could tie together.
void check_fit(const std::function<double()>& next_probability, int pairs) {
  constexpr double tail = 1e-3;
  uniformity single{1024};
  uniformity within_pairs{32 * 32};
  uniformity across_pairs{32 * 32};
  double in_tail = 0;
  double previous = next_probability();
  for (int i = 0; i < 2 * pairs; ++i) {
    const double p = next_probability();
    single.add(p);
    (i % 2 == 0 ? within_pairs : across_pairs).add((std::min(std::floor(32 * previous), 31.0) + p) / 32);
    in_tail += p > 1 - tail ? 1 : 0;
    previous = p;
  }
  CHECK(std::abs(single.z()) < z_limit);
  CHECK(std::abs(within_pairs.z()) < z_limit);
  CHECK(std::abs(across_pairs.z()) < z_limit);
  CHECK(std::abs(count_z(in_tail, 2.0 * pairs, tail)) < z_limit);
}

template <class Engine>
void check_every_fit(int pairs) {
  Engine engine{5};
  for_each_method([&](auto method, const promise& promised) {
    check_fit([&] { return promised.cdf(method(engine)); }, pairs);
  });
}

void check_every_count(int pairs) {
  counting_engine<> engine{6};
  for_each_method([&](auto method, const promise& promised) {
    // By pairs, which are independent for every method; and not the first, for which GRAND has no spare.
    running_mean uniforms;
    for (int i = 0; i <= pairs; ++i) {
      method(engine);
      method(engine);
      const double calls = engine.take_calls();
      if (i > 0) uniforms.add(calls / 2);
    }
    CHECK(std::abs(uniforms.mean() - promised.uniforms) <= z_limit * uniforms.standard_error());
  });
}

TEST_CASE("every method fits its distribution") { check_every_fit<std::mt19937_64>(1000000); }

TEST_CASE_TEMPLATE("every method fits on engines of other ranges", Engine, std::mt19937, std::minstd_rand,
                   std::ranlux24_base, std::ranlux48_base) {
  check_every_fit<Engine>(50000);
}

TEST_CASE("every method takes the published number of uniforms") { check_every_count(1000000); }

TEST_SUITE("long") {
  TEST_CASE("fit and counts hold over 1e8 samples") {
    check_every_fit<std::mt19937_64>(50000000);
    check_every_count(50000000);
  }
}

/// Gives one chosen word, and sound ones after it.
class steered_engine {
public:
  using result_type = std::uint64_t;
  static constexpr result_type min() { return 0; }
  static constexpr result_type max() { return ~result_type{0}; }

  explicit steered_engine(result_type seed) : engine_(seed) {}

  /// The next word will start with this many zeros.
  void steer(int zeros) { shift_ = zeros; }
  result_type operator()() { return engine_() >> std::exchange(shift_, 0); }

private:
  std::mt19937_64 engine_;
  int shift_ = 0;
};

TEST_CASE("the halving methods fit the tail of probability 2^-40") {
  steered_engine engine{7};
  const auto check_tail = [&](auto make_sample, int zeros, auto tail_of) {
    check_fit(
        [&] {
          engine.steer(zeros);
          return 1 - 0x1p40 * tail_of(make_sample());
        },
        100000);
  };
  const auto normal_tail = [](double x) { return 2 * normal_cdf(-x); };
  check_tail([&] { return brent_exponential{}(engine); }, 40, [](double x) { return std::exp(-x); });
  check_tail([&] { return ahrens_dieter_normal{}(engine); }, 41, normal_tail);
  check_tail([&] { return brent_normal{}(engine); }, 41, normal_tail);
}

template <class Engine>
void check_stuck_at(std::uint64_t result) {
  CAPTURE(result);
  for_each_method([&](auto method, const promise& promised) {
    Engine engine{result};
    try {
      bool possible = true;
      for (int i = 0; i < 100; ++i) {
        const double x = method(engine);
        possible = possible && std::isfinite(x) && promised.cdf(x) > 0;
      }
      CHECK(possible);
    } catch (const std::invalid_argument& error) {
      CHECK(std::string(error.what()).find("not random") != std::string::npos);
    }
  });
}

TEST_CASE("a stuck engine gets samples inside the support, or an error") {
  for (std::uint64_t digit = 0; digit < 16; ++digit)
    check_stuck_at<stepping_engine<>>(digit * 0x1111111111111111);
  check_stuck_at<stepping_engine<>>(std::uint64_t{1} << 63);
  for (const std::uint64_t result : {1U, 1000000000U, 2147483646U}) {
    check_stuck_at<stepping_engine<1, 2147483646>>(result);
  }
  stepping_engine<> zeros{0};
  CHECK_THROWS_AS(polar_normal{}(zeros), std::invalid_argument);
}

TEST_CASE_TEMPLATE("reset forgets the spare value", Method, brent_normal, box_muller_normal, polar_normal) {
  Method method;
  std::mt19937_64 engine{8};
  const double first = method(engine);
  engine.seed(8);
  CHECK(Method{method}(engine) != first);
  engine.seed(8);
  method.reset();
  CHECK(method(engine) == first);
}

TEST_CASE("the four-step sampler fits exp(-G) on [a, b]") {
  std::mt19937_64 engine{9};
  const comparison_sampler bell{[](double x) { return x * x / 2; }, -1, 1.4};
  const double mass = normal_cdf(1.4) - normal_cdf(-1);
  check_fit([&] { return (normal_cdf(bell(engine)) - normal_cdf(-1)) / mass; }, 200000);

  for (const double level : {0.0, 1.0}) {
    const comparison_sampler flat{[level](double /*x*/) { return level; }, 2, 4};
    check_fit([&] { return (flat(engine) - 2) / 2; }, 100000);
  }
}

TEST_CASE("the four-step sampler refuses a G outside [0, 1]") {
  std::mt19937_64 engine{10};
  for (const double bad : {-1e-9, 1 + 1e-9, infinity, -infinity, std::nan("")}) {
    CAPTURE(bad);
    const comparison_sampler sampler{[bad](double x) { return x < 7.9 ? 0.5 : bad; }, 7, 8};
    const auto draw_many = [&] {
      for (int i = 0; i < 1000; ++i) sampler(engine);
    };
    CHECK_THROWS_WITH_AS(draw_many(), doctest::Contains("[0, 1], but G(7.9"), std::invalid_argument);
  }
}

TEST_CASE("the four-step sampler refuses a bad interval") {
  const auto make = [](double a, double b) { return comparison_sampler{[](double x) { return x; }, a, b}; };
  CHECK_THROWS_WITH_AS(make(1, 1), doctest::Contains("a must be below b"), std::invalid_argument);
  CHECK_THROWS_WITH_AS(make(1, 0), doctest::Contains("a must be below b"), std::invalid_argument);
  CHECK_THROWS_WITH_AS(make(std::nan(""), 1), doctest::Contains("a must be finite"), std::invalid_argument);
  CHECK_THROWS_WITH_AS(make(0, infinity), doctest::Contains("b must be finite"), std::invalid_argument);
  CHECK_THROWS_WITH_AS(make(-1e308, 1e308), doctest::Contains("b - a"), std::invalid_argument);
}

}  // namespace
}  // namespace grand::test
