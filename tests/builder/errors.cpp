// What cannot be sampled gets an error that names the cause and the place.
#include "builder/checks.hpp"

#include <memory>
#include <stdexcept>
#include <string>

namespace grand::test {
namespace {

constexpr double nan = std::numeric_limits<double>::quiet_NaN();

void check_g(double (*g)(double), double lo, double hi, const std::string& cause,
             const std::string& place = "x = ") {
  check_refused([=] { return density{g, lo, hi}; }, cause, place);
}

void check_pdf(double (*pdf)(double), double lo, double hi, const std::string& cause,
               const std::string& place = "x = ") {
  check_refused([=] { return density::from_pdf(pdf, lo, hi); }, cause, place);
}

TEST_CASE("tails that do not decay") {
  check_g([](double x) { return -x; }, 1, inf, "not integrable", "x = 1.79");
  check_g([](double x) { return x; }, -inf, 0, "not integrable", "x = -1.79");
  check_g([](double x) { return std::log(x); }, 1, inf, "not integrable");
  check_g([](double) { return 0.0; }, 0, inf, "not integrable");
  check_g([](double x) { return -x * x; }, -inf, inf, "not integrable");
  check_g([](double x) { return x * x * x; }, -inf, inf, "not integrable");
  check_g([](double x) { return std::log(x) + std::log(std::log(x)); }, 2, inf, "not integrable");
  check_pdf([](double x) { return 1 / std::sqrt(1 + x * x); }, -inf, inf, "not integrable");
  check_refused([] { return density::polynomial({0, 0, 0, 1}, -inf, inf); }, "not integrable", "x = -inf");
  check_refused([] { return density::polynomial({3, 0}, 0, inf); }, "not integrable", "x = inf");
}

TEST_CASE("poles that are not integrable") {
  check_pdf([](double x) { return 1 / x; }, 0, 1, "not integrable", "x = 0");
  check_pdf([](double x) { return 1 / (x * x); }, 0, 1, "not integrable");
  check_pdf([](double x) { return 1 / (1 - x); }, 0, 1, "not integrable", "x = 1");
  check_pdf([](double x) { return 1 / std::abs(x - 0.3123); }, 0, 1, "not integrable", "x = 0.3123");
  check_pdf([](double x) { return 1 / std::abs(x * x - 2); }, 0, 2, "not integrable", "x = 1.41421");
  check_pdf([](double x) { return 1 / std::pow(x * x - 2, 2); }, 0, 2, "not integrable", "x = 1.41421");
  check_pdf([](double x) { return -1 / (x * std::log(x)); }, 0, 0.5, "not integrable");
}

TEST_CASE("two wells, each narrower than the spacing of the doubles, cannot be weighed") {
  check_refused([] { return density::polynomial({0, 0, -4.68e58, 0, 0, 0, 0, 0, 4.44e137}, -5, 1.25); },
                "doubles resolve", "x = -5.45");
}

TEST_CASE("NaN where there may be mass") {
  check_g([](double) { return nan; }, 0, 1, "G is NaN");
  check_g([](double x) { return x > 3 ? nan : x * x / 2; }, -inf, inf, "G is NaN", "x = 3.");
  check_g([](double x) { return std::abs(x - 0.5) < 0.01 ? nan : x; }, 0, 1, "G is NaN", "x = 0.");
  check_g([](double x) { return x - 1.5 * std::log(x); }, -inf, inf, "G is NaN", "x = -");
  check_pdf([](double x) { return std::sqrt(1 - x * x); }, -2, 2, "the pdf is NaN");
}

TEST_CASE("a pdf that is negative, zero or too small") {
  check_pdf([](double x) { return x; }, -1, 1, "negative", "x = -1");
  check_pdf([](double) { return 0.0; }, 0, 1, "zero", "point of interest");
  check_g([](double) { return inf; }, -inf, inf, "zero", "point of interest");
  check_pdf([](double x) { return std::exp(-x * x / 2); }, 38.4, inf, "underflows", "x = 38.4");
}

TEST_CASE("set-up gives up rather than hangs") {
  check_g([](double x) { return x * x / 2 + 1e17; }, -inf, inf, "rounding error");
  check_g([](double x) { return static_cast<double>(detail::bits_of(x) * 0x9e3779b97f4a7c15 >> 61); }, 1, 2,
          "limit");
}

TEST_CASE("bad arguments are named") {
  const auto g = [](double x) { return x; };
  check_refused([&] { return density{g, 1, 1}; }, "lo must be below hi");
  check_refused([&] { return density{g, nan, 1}; }, "lo must be below hi");
  check_refused([&] { return density{g, 0, 1, {2.0}}; }, "point of interest", "2");
  check_refused([] { return density{nullptr, 0, 1}; }, "empty");
  check_refused([] { return density::polynomial({}, 0, 1); }, "no coefficients");
  check_refused([] { return density::polynomial({0, inf}, 0, 1); }, "coefficients[1]");
  check_refused([] { return density::polynomial(std::vector<double>(66, 1), 0, 1); }, "degree");
  check_refused([] { return density::piecewise_linear({0, 1}, {1}); }, "as many weights");
  check_refused([] { return density::piecewise_linear({0, 2, 1}, {1, 1, 1}); }, "knots[2]");
  check_refused([] { return density::piecewise_linear({0, 1}, {1, -1}); }, "weights[1]");
  check_refused([] { return density::piecewise_linear({0, 1, 1}, {0, 0, 1}); }, "zero everywhere");
  check_refused([] { return laplace{}.placed(inf); }, "location");
  check_refused([] { return laplace{}.placed(0, 0); }, "scale");
  check_refused([] { return laplace{0, 1e300}.placed(0, 1e300); }, "range");
  check_refused([] { return truncated_normal{0, 1, 2, 1}; }, "truncated_normal: lo");
  check_refused([] { return gamma{1e300, 1e300}; }, "gamma: shape * scale");
  check_refused([] { return lognormal{710}; }, "lognormal: m");
  check_refused([] { return von_mises{0, -1}; }, "von_mises: kappa");
  for (const double bad : {nan, inf}) {
    check_refused([=] { return truncated_normal{bad, 1, 0, 1}; }, "truncated_normal: mean");
    check_refused([=] { return lognormal{bad}; }, "lognormal: m");
    check_refused([=] { return laplace{bad}; }, "laplace: location");
    check_refused([=] { return cauchy{bad}; }, "cauchy: location");
    check_refused([=] { return von_mises{bad, 1}; }, "von_mises: mean");
    check_refused([=] { return von_mises{0, bad}; }, "von_mises: kappa");
  }
  for (const double bad : {nan, inf, 0.0, -1.0}) {
    check_refused([=] { return truncated_normal{0, bad, 0, 1}; }, "truncated_normal: stddev");
    check_refused([=] { return gamma{bad}; }, "gamma: shape");
    check_refused([=] { return gamma{1, bad}; }, "gamma: scale");
    check_refused([=] { return chi_squared{bad}; }, "chi_squared: degrees");
    check_refused([=] { return beta{bad, 1}; }, "beta: a");
    check_refused([=] { return beta{1, bad}; }, "beta: b");
    check_refused([=] { return student_t{bad}; }, "student_t: degrees");
    check_refused([=] { return lognormal{0, bad}; }, "lognormal: s");
    check_refused([=] { return laplace{0, bad}; }, "laplace: scale");
    check_refused([=] { return cauchy{0, bad}; }, "cauchy: scale");
    check_refused([=] { return weibull{bad}; }, "weibull: shape");
    check_refused([=] { return weibull{1, bad}; }, "weibull: scale");
    check_refused([=] { return rayleigh{bad}; }, "rayleigh: sigma");
    check_refused([=] { return maxwell{bad}; }, "maxwell: sigma");
    check_refused([=] { return maxwell_juttner{bad}; }, "maxwell_juttner: theta");
  }
}

TEST_CASE("an exception from G reaches the caller, from every stage, and nothing leaks") {
  const auto calls_left = std::make_shared<long>();
  for (const long calls : {0, 10, 3000, 4500, 6000}) {
    *calls_left = calls;
    const auto g = [calls_left](double x) {
      return --*calls_left < 0 ? throw std::range_error("mine") : x * x;
    };
    CHECK_THROWS_AS((density{g, -inf, inf}), std::range_error);
  }
  CHECK(calls_left.use_count() == 1);

  bool armed = false;
  const density later{[&](double x) { return armed ? throw std::range_error("mine") : x * x; }, -inf, inf};
  armed = true;
  CHECK_THROWS_AS(samples_of(later, 100000), std::range_error);
}

TEST_CASE("a fill that finds G outside its bounds throws") {
  double dent = 0;
  const density hiding{[&](double x) { return x * x / 2 - (x > 2 && x < 3 ? dent : 0); }, -inf, inf};
  dent = 1;
  check_refused([&] { return samples_of(hiding, 1000000); }, "outside the bounds", "x = 2.");
}

}  // namespace
}  // namespace grand::test
