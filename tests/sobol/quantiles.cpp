// Quantiles beside the formulas in long double, and their ends and errors.
#include <doctest/doctest.h>

#include "sobol/points.hpp"
#include "support/refusals.hpp"

#include <array>
#include <cfenv>
#include <cmath>
#include <limits>
#include <string>

namespace grand::test {
namespace {

using wide = long double;

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr wide pi = 3.141592653589793238462643383279502884L;

/// Every binade of u and of 1 - u, and points all over.
std::vector<double> uniforms(std::size_t more) {
  std::vector<double> u = points_from(sobol{1, 1}, 0, more);
  for (std::size_t i = 0; i < more; i += 4) u.push_back(std::exp2(-20 * u[i]));
  for (int power = 2; power <= 1074; ++power) {
    const double tail = std::ldexp(1 + u[static_cast<std::size_t>(power)], -power);
    u.push_back(tail);
    if (power <= 53) u.insert(u.end(), {1 - tail, 0.5 - tail, 0.5 + tail});
  }
  return u;
}

template <class T = double, class Law, class U>
std::vector<T> quantiles(const Law& law, const std::vector<U>& u) {
  std::vector<T> x(u.size());
  quantile(law, u, x);
  return x;
}

double ulps_between(wide exact, double x, double floor = 0) {
  const double size = std::max(std::abs(static_cast<double>(exact)), floor);
  return static_cast<double>(std::abs(exact - x) / (std::nextafter(size, infinity) - size));
}

/// One step of Newton's method from z.
wide normal_quantile(wide u, wide z) {
  const wide scaled = z / std::sqrt(2.0L);
  const wide excess = std::abs(z) < 1 ? std::erf(scaled) / 2 - (u - 0.5L)
                      : z < 0         ? std::erfc(-scaled) / 2 - u
                                      : (1 - u) - std::erfc(scaled) / 2;
  return z - excess * std::sqrt(2 * pi) * std::exp(z * z / 2);
}

void check_normal(std::size_t more) {
  const std::vector<double> u = uniforms(more);
  const std::vector<double> z = quantiles(normal{}, u);
  double worst = 0;
  for (std::size_t i = 0; i < u.size(); ++i) {
    const double error = ulps_between(normal_quantile(u[i], z[i]), z[i]);
    if (!(error <= worst)) worst = std::isnan(error) ? infinity : error;
  }
  MESSAGE("the most is ", worst, " ulps");
  CHECK(worst <= 4);
}

constexpr bool has_no_wider_type = std::numeric_limits<wide>::digits < 64;

TEST_CASE("the normal's quantile is within 4 ulps" * doctest::skip(has_no_wider_type)) {
  check_normal(50000);
}

TEST_CASE("so it is for 4e7 uniforms" * doctest::test_suite("long") * doctest::skip(has_no_wider_type)) {
  check_normal(1 << 25);
}

TEST_CASE("the other quantiles are near their formulas" * doctest::skip(has_no_wider_type)) {
  const std::vector<double> u = uniforms(4000);
  // An exponential magnifies the error of its argument, and a sum that cancels has the ulps of its terms.
  const auto check = [&](const std::string& name, const auto& law, const auto& formula, bool is_power = false,
                         double floor = 0) {
    const std::vector<double> x = quantiles(law, u);
    std::size_t wrong = 0;
    for (std::size_t i = 0; i < u.size(); ++i) {
      constexpr wide most = std::numeric_limits<double>::max();
      const wide exact = std::clamp(formula(wide{u[i]}), -most, most);
      const double limit = is_power ? 6 + 6 * std::abs(static_cast<double>(std::log(exact))) : 6;
      wrong += std::abs(exact) == most                     ? (x[i] == exact ? 0U : 1U)
               : ulps_between(exact, x[i], floor) <= limit ? 0U
                                                           : 1U;
    }
    CHECK_MESSAGE(wrong == 0, name);
  };
  const auto hazard = [](wide p) { return -std::log1p(-p); };
  check("uniform", uniform{-2, 5}, [](wide p) { return 7 * p - 2; }, false, 2);
  check("exponential", exponential{0.25}, [&](wide p) { return 4 * hazard(p); });
  check("laplace", laplace{0, 3},
        [](wide p) { return p < 0.5 ? 3 * std::log(2 * p) : -3 * std::log(2 - 2 * p); });
  check("cauchy", cauchy{}, [](wide p) {
    return p < 0.25   ? -1 / std::tan(pi * p)
           : p > 0.75 ? 1 / std::tan(pi * (1 - p))
                      : std::tan(pi * (p - 0.5L));
  });
  check("gumbel", gumbel{}, [](wide p) { return -std::log(-std::log(p)); }, false, 1);
  check("logistic", logistic{},
        [](wide p) { return p < 0.25 ? std::log(p / (1 - p)) : std::log1p((2 * p - 1) / (1 - p)); });
  check("pareto", pareto{3, 1}, [](wide p) { return std::pow(1 - p, -1 / 3.0L); }, true);
  check("power", power{3}, [](wide p) { return std::cbrt(p); }, true);
  check("triangular", triangular{1, 2, 5},
        [](wide p) { return p < 0.25 ? 1 + std::sqrt(4 * p) : 5 - std::sqrt(12 * (1 - p)); });
  for (const wide g : {-0.75L, 0.25L}) {
    check(
        "henyey_greenstein", henyey_greenstein{static_cast<double>(g)},
        [g](wide p) { return (1 + g * g - std::pow((1 - g * g) / (1 - g + 2 * g * p), 2)) / (2 * g); }, false,
        1);
  }
  check("rayleigh", rayleigh{3}, [&](wide p) { return 3 * std::sqrt(2 * hazard(p)); });
  check("weibull", weibull{1.5, 2}, [&](wide p) { return 2 * std::pow(hazard(p), 1 / 1.5L); }, true);
  check(
      "lognormal", lognormal{0.25, 0.5},
      [](wide p) {
        return std::exp(0.25L + normal_quantile(p, quantile(normal{}, static_cast<double>(p))) / 2);
      },
      true);
}

TEST_CASE("the normal's quantile is odd about 1/2, and a law moves it as it moves a sample") {
  for (const double u : uniforms(2000)) {
    if (u >= 0.5) CHECK(quantile(normal{}, u) == -quantile(normal{}, 1 - u));
  }
  CHECK(quantile(normal{3, 2}, 0.3) == 3 + 2 * quantile(normal{}, 0.3));
  CHECK(quantile(normal{3, 0}, 1e-300) == 3);
}

TEST_CASE("a named density keeps its parameters, whatever its table makes of them") {
  const double z = quantile(normal{}, 0.75);
  for (const double s : {1e-3, 0.5, 100.0}) {
    const lognormal made{-40, s};
    const lognormal copy = made;  // NOLINT(performance-unnecessary-copy-initialization)
    CHECK(std::log(quantile(copy, 0.75)) == doctest::Approx(-40 + s * z).epsilon(1e-14));
  }
  for (const double shape : {0.01, 2.0, 1000.0})
    CHECK(quantile(weibull{shape, 1e30}, 0.5) ==
          doctest::Approx(1e30 * std::pow(std::log(2), 1 / shape)).epsilon(1e-12));
  CHECK(quantile(laplace{1, 1e-19}, 1e-320) < 1);
}

TEST_CASE("a named density that was changed through its base gives no quantile of another law") {
  lognormal moved{1, 2};
  static_cast<density&>(moved) = moved.placed(3, 4);
  CHECK_REFUSED(quantile(moved, 0.5), "lost its parameters");
  weibull replaced{2};
  static_cast<density&>(replaced) = laplace{1, 2};
  CHECK_REFUSED(quantile(replaced, 0.5), "lost its parameters");
}

TEST_CASE("a float is the rounded double, and every sample is finite and within the support") {
  const std::vector<double> u = uniforms(2000);
  for_each_real_law([&](const std::string& name, const auto& law) {
    CAPTURE(name);
    const double least = quantile(law, 0);
    const double most = quantile(law, 1);
    const std::vector<double> x = quantiles(law, u);
    const std::vector<float> narrow = quantiles<float>(law, u);
    const auto is_inside = [&](double y) {
      return std::isfinite(y) && y >= least && y <= most && (y != 0 || least != 0);
    };
    std::size_t wrong = 0;
    for (std::size_t i = 0; i < u.size(); ++i) {
      const bool is_usual = u[i] > 1e-7 && u[i] < 1 - 1e-7;
      wrong += is_inside(x[i]) && is_inside(narrow[i]) && (!is_usual || narrow[i] == static_cast<float>(x[i]))
                   ? 0U
                   : 1U;
    }
    CHECK(wrong == 0);
    CHECK(is_inside(points_from(sobol{1}, 0, 1, law)[0]));
    CHECK(is_inside(points_from<float>(sobol{1}, 0, 1, law)[0]));
    CHECK(points_from(sobol{5, 1}, 9, 99, law) == quantiles(law, points_from(sobol{5, 1}, 9, 99)));
    CHECK(quantiles(law, std::vector<float>{0.3F, 1e-45F}) ==
          quantiles(law, std::vector<double>{0.3F, 1e-45F}));
  });
  CHECK(points_from(sobol{1}, 0, 1, normal{})[0] == quantile(normal{}, 0x1p-54));
  CHECK(quantiles<float>(uniform{}, std::vector<double>{1 - 0x1p-53})[0] < 1);
}

TEST_CASE("0 and 1 give the ends of the support") {
  const std::vector<float> u = {0, -0.0F, 0.5, 1};
  const std::vector<double> ends = {0, 1};
  CHECK(quantiles(normal{}, u) == std::vector<double>{-infinity, -infinity, 0, infinity});
  CHECK(quantiles(normal{2, 0}, u) == std::vector<double>{2, 2, 2, 2});
  CHECK(quantiles<float>(uniform{1, 3}, u) == std::vector<float>{1, 1, 2, 3});
  CHECK(quantiles(lognormal{}, u) == std::vector<double>{0, 0, 1, infinity});
  CHECK(quantiles(gumbel{}, ends) == std::vector<double>{-infinity, infinity});
  CHECK(quantiles(logistic{}, ends) == std::vector<double>{-infinity, infinity});
  CHECK(quantiles(pareto{2, 3}, ends) == std::vector<double>{3, infinity});
  CHECK(quantiles(power{2}, ends) == std::vector<double>{0, 1});
  CHECK(quantiles(triangular{1, 2, 4}, ends) == std::vector<double>{1, 4});
  CHECK(quantiles(henyey_greenstein{-0.5}, ends) == std::vector<double>{-1, 1});
  CHECK(quantiles<int>(uniform_int{-2, 1}, u) == std::vector<int>{-2, -2, 0, 1});
  CHECK(quantiles<int>(geometric{0.5}, u) == std::vector<int>{0, 0, 1, 53});
  CHECK(quantiles<int>(geometric{1}, u) == std::vector<int>{0, 0, 0, 0});
  CHECK(quantiles<int>(bernoulli{0}, u) == std::vector<int>{0, 0, 0, 0});
  CHECK(quantiles<int>(bernoulli{1}, u) == std::vector<int>{1, 1, 1, 1});
  CHECK(quantile(geometric{1e-17}, 0) == 0);
}

TEST_CASE("a count is the least at which the CDF exceeds u") {
  const auto below = [](double u) { return std::nextafter(u, 0); };
  CHECK(quantile(bernoulli{0.25}, 0.75));
  CHECK(!quantile(bernoulli{0.25}, below(0.75)));
  CHECK(quantile(bernoulli{0.75}, 0.25));
  CHECK(!quantile(bernoulli{0.75}, below(0.25)));
  CHECK(quantile(geometric{0.3}, 0.3) == 1);
  CHECK(quantile(geometric{0.3}, 0.2999) == 0);
  CHECK(quantile(geometric{0.3}, 0.99) == 12);
  CHECK(quantile(uniform_int{0, 2}, 1.0 / 3) == 0);  // that double is below a third
  CHECK(quantile(uniform_int{0, 9999}, 1e-4) == 1);  // and this one above
  CHECK(quantile(uniform_int{0, 9999}, below(1e-4)) == 0);
  CHECK(quantile(uniform_int{INT64_MIN, INT64_MAX}, 0.75) == std::int64_t{1} << 62);
  CHECK(quantiles<std::uint64_t>(uniform_int{0, UINT64_MAX}, std::vector<double>{0x1p-64, 0x1p-65, 1e-320}) ==
        std::vector<std::uint64_t>{1, 0, 0});

  std::array<int, 6> faces{};
  for (const std::int8_t k : points_from<std::int8_t>(sobol{1, 1}, 0, 6144, uniform_int{1, 6}))
    ++faces.at(static_cast<std::size_t>(k - 1));
  for (const int count : faces) CHECK(std::abs(count - 1024) <= 3);
}

TEST_CASE("u and out may have any layout, or be one array") {
  const std::vector<double> u = points_from(sobol{30, 1}, 0, 50);
  const std::vector<double> z = quantiles(normal{}, u);
  std::vector<double> transposed(u.size());
  quantile(normal{}, view{u.data(), {50, 30}}, view{transposed.data(), {50, 30}, {1, 50}});
  CHECK(transposed[7 * 50 + 41] == z[41 * 30 + 7]);

  std::vector<double> same = u;
  same[1000] = 1;
  const view spaced{same.data(), {750}, {2}};
  quantile(normal{}, spaced, spaced);
  CHECK(same[1000] == infinity);
  CHECK(same[1498] == z[1498]);
  CHECK(same[1499] == u[1499]);
  CHECK(quantiles(normal{}, std::vector<double>{}).empty());
}

TEST_CASE("a bad u is named, and nothing is written") {
  for (const double bad : {-1e-320, 1 + 0x1p-52, infinity, std::nan("")}) {
    for (const std::size_t index : {0U, 511U, 512U, 1499U}) {
      std::vector<double> u(1500, 0.5);
      std::vector<double> x(u.size(), 7);
      u[index] = bad;
      CHECK_REFUSED(quantile(normal{}, u, x), "element " + std::to_string(index) + ",");
      CHECK(x == std::vector<double>(u.size(), 7));
    }
  }
  std::vector<float> u = {0.5F, 0.5F, std::nanf("")};
  CHECK_REFUSED(quantile(normal{}, u, u), "element 2, counted from 0, is nan");
  CHECK_REFUSED(quantile(normal{}, view{u.data(), {2}}, view{&u[1], {2}}), "overlap");
  CHECK_REFUSED(quantile(normal{}, view{u.data(), {2}}, u), "size of u");
  CHECK_REFUSED(quantiles<float>(normal{0, 1e38}, std::vector<double>{0.5}), "could not hold");
  CHECK_REFUSED(quantiles<std::int8_t>(uniform_int{0, 128}, std::vector<double>{0.5}), "cannot hold");
}

TEST_CASE("the caller's rounding mode changes no quantile, and its flags stay clear") {
  const std::vector<double> u = uniforms(2000);
  const cauchy heavy{1, 2};
  const std::vector<double> z = quantiles(normal{}, u);
  const std::vector<double> points = points_from(sobol{3, 1}, 0, 99, heavy);
  std::feclearexcept(FE_ALL_EXCEPT);
  std::fesetround(FE_UPWARD);
  const bool is_same = quantiles(normal{}, u) == z && points_from(sobol{3, 1}, 0, 99, heavy) == points;
  std::fesetround(FE_TONEAREST);
  CHECK(std::fetestexcept(FE_INVALID | FE_OVERFLOW | FE_UNDERFLOW | FE_DIVBYZERO) == 0);
  CHECK(is_same);
}

}  // namespace
}  // namespace grand::test
