// each() for the laws that have no vector pass of their own, or borrow another law's.
#include "laws/each_checks.hpp"

#include <boost/math/quadrature/gauss_kronrod.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <limits>
#include <stdexcept>
#include <string>

namespace grand::test {
namespace {

using values = std::vector<double>;
using cdf_of_law = std::function<double(double x, double a, double b)>;

constexpr double inf = std::numeric_limits<double>::infinity();
const double pi = std::acos(-1.0);

/// A law of one parameter has no `seconds`.
template <class Law>
law_ways ways_in_turn(const values& firsts, const values& seconds, std::size_t rounds) {
  if constexpr (detail::each_traits<Law>::most == 1) {
    return each_ways<Law>(in_turn(firsts, rounds));
  } else {
    return each_ways<Law>(in_turn(firsts, rounds), in_turn(seconds, rounds));
  }
}

template <class T>
std::vector<T> filled_by(const law_ways& ways, std::size_t n) {
  std::vector<T> out(n);
  generator gen{1, format_2};
  ways.stretch(0, n, [&](detail::law_ref law) {
    detail::fill_array(gen, detail::cells_in_a_row(out.data(), n).erased(), nullptr, law);
  });
  return out;
}

template <class Real>
void check_as(const law_ways& ways, const values& firsts, const values& seconds, const cdf_of_law& cdf) {
  const std::vector<Real> samples = filled_by<Real>(ways, firsts.size() * many);
  for (std::size_t k = 0; k < firsts.size(); ++k) {
    const double second = seconds.empty() ? 0 : seconds[k];
    INFO(sizeof(Real), " bytes, parameters ", firsts[k], " and ", second);
    const std::vector<Real> own = every(samples, k, firsts.size());
    CHECK(std::abs(fit_of({own.begin(), own.end()}, [&](double x) { return cdf(x, firsts[k], second); })) <
          z_limit);
  }
  hash_of_all_ways<Real>(ways);  // compares single draws with every kind of fill
}

template <class Law>
void check_reals(const values& firsts, const values& seconds, const cdf_of_law& cdf) {
  const law_ways ways = ways_in_turn<Law>(firsts, seconds, many);
  check_as<double>(ways, firsts, seconds, cdf);
  check_as<float>(ways, firsts, seconds, cdf);
}

/// The share of the integral of f from lo to hi that lies below x.
double share_of(const std::function<double(double)>& f, double lo, double x, double hi) {
  using rule = boost::math::quadrature::gauss_kronrod<double, 31>;
  return rule::integrate(f, lo, x, 12, 1e-9) / rule::integrate(f, lo, hi, 12, 1e-9);
}

double log_negative_binomial(double k, double p, double n) {
  return std::lgamma(n + k) - std::lgamma(k) - std::lgamma(n + 1) + k * std::log(p) + n * std::log1p(-p);
}

template <class Law>
void check_waits(const values& firsts, const values& seconds) {
  const law_ways ways = ways_in_turn<Law>(firsts, seconds, many);
  const auto samples = filled_by<std::int64_t>(ways, firsts.size() * many);
  for (std::size_t i = 0; i < firsts.size(); ++i) {
    const double k = seconds.empty() ? 1 : firsts[i];
    const double p = seconds.empty() ? firsts[i] : seconds[i];
    INFO("k ", k, ", p ", p);
    CHECK(std::abs(count_fit(every(samples, i, firsts.size()),
                             [&](double n) { return log_negative_binomial(k, p, n); })) < z_limit);
  }
  hash_of_all_ways<std::int64_t>(ways);
  hash_of_all_ways<float>(ways);
}

/// The law takes 0.5 for every parameter. With each of `bad` for one, a draw and a fill must be refused.
template <class Law, class T = double>
void check_refused(std::size_t which, const values& bad) {
  for (const double value : bad) {
    INFO("law ", static_cast<int>(detail::each_traits<Law>::kind), ", parameter ", which, " is ", value);
    values given[] = {values(1000, 0.5), values(1000, 0.5)};
    given[which][777] = value;
    const law_ways ways = ways_in_turn<Law>(given[0], given[1], 1);
    std::vector<T> out(1000, 7);
    generator gen{1, format_2};
    const auto fill = [&](detail::law_ref law) {
      detail::fill_array(gen, detail::cells_in_a_row(out.data(), out.size()).erased(), nullptr, law);
    };
    const auto draw = [&](detail::law_ref law) {
      detail::draw_one(gen, law, detail::element_of<T>(), out.data());
    };
    CHECK_THROWS_WITH_AS(ways.stretch(0, 1000, fill), doctest::Contains("element 777"),
                         std::invalid_argument);
    CHECK_THROWS_AS(ways.one(777, draw), std::invalid_argument);
    CHECK(gen.position() == 0);
    CHECK(out == std::vector<T>(1000, 7));
    CHECK_NOTHROW(ways.one(776, draw));
  }
}

}  // namespace

TEST_CASE("each<chi_squared> fits") {
  check_reals<chi_squared>({0.2, 1, 1.999, 2, 7, 1e5}, {}, [](double x, double degrees, double) {
    return boost::math::gamma_p(degrees / 2, x / 2);
  });
}

TEST_CASE("each<student_t> fits") {
  check_reals<student_t>({0.2, 1, 2.5, 30, 1e25}, {}, [](double x, double degrees, double) {
    if (degrees > 1e20) return normal_cdf(x);
    const double tail = boost::math::ibeta(degrees / 2, 0.5, degrees / (degrees + x * x)) / 2;
    return x < 0 ? tail : 1 - tail;
  });
}

TEST_CASE("each<lognormal> fits") {
  check_reals<lognormal>({0, -3, 40, 1}, {1, 0.01, 2, 12},
                         [](double x, double m, double s) { return normal_cdf((std::log(x) - m) / s); });
}

TEST_CASE("each<laplace> fits") {
  check_reals<laplace>({0, -3, 1e6}, {1, 0.01, 1e5}, [](double x, double location, double scale) {
    const double tail = std::exp(-std::abs(x - location) / scale) / 2;
    return x < location ? tail : 1 - tail;
  });
}

TEST_CASE("each<cauchy> fits") {
  check_reals<cauchy>({0, -3, 1e6}, {1, 0.01, 1e5}, [](double x, double location, double scale) {
    return 0.5 + std::atan((x - location) / scale) / pi;
  });
}

TEST_CASE("each<weibull> fits") {
  const auto cdf = [](double x, double shape, double scale) {
    return exponential_cdf(std::exp(shape * (std::log(x) - std::log(scale))));
  };
  check_reals<weibull>({0.1, 0.7, 1, 2.5, 300}, {1, 3, 1e-20, 1e20, 0.25}, cdf);

  // Below 1e-208 the power has underflowed, but not its product with the scale.
  const values wide = filled<double>(each<weibull>(3e-3, 1e100), many);
  for (const double x : {1e-300, 1e-240, 1.0, 1e300})
    CHECK(std::abs(count_z(share_below(wide, x), many, cdf(x, 3e-3, 1e100))) < z_limit);
}

TEST_CASE("each<rayleigh> fits") {
  check_reals<rayleigh>({1, 1e-20, 30}, {}, [](double x, double sigma, double) {
    return exponential_cdf(x / sigma * x / sigma / 2);
  });
}

TEST_CASE("each<maxwell> fits") {
  check_reals<maxwell>({1, 1e-20, 30}, {}, [](double x, double sigma, double) {
    return boost::math::gamma_p(1.5, x / sigma * x / sigma / 2);
  });
}

TEST_CASE("each<von_mises> fits on both sides of its switch of method") {
  check_reals<von_mises>({0, 1, -2, 100, 0}, {0, 0.39, 0.41, 3, 1e4},
                         [](double x, double mean, double kappa) {
                           const double reach = std::min(pi, 30 / std::sqrt(kappa + 1));
                           return share_of([&](double y) { return std::exp(kappa * (std::cos(y) - 1)); },
                                           -reach, x - mean, reach);
                         });
}

TEST_CASE("each<maxwell_juttner> fits, cold and hot") {
  check_reals<maxwell_juttner>({1e-4, 0.1, 0.5, 2, 1e4}, {}, [](double x, double theta, double) {
    const auto f = [&](double u) { return u * u * std::exp((1 - std::sqrt(1 + u * u)) / theta); };
    return share_of(f, 0, x, 50 * std::max(theta, std::sqrt(theta)));
  });
}

TEST_CASE("each<geometric> fits, with the samples of a fixed one") {
  check_waits<geometric>({0.9, 0.5, 0.01}, {});

  // The last two draw their low bits apart.
  const values p{1, 0.3, 1e-5, 1e-7, 1e-16};
  const auto mixed = filled<std::int64_t>(each<geometric>(in_turn(p, 2000)), 10000);
  for (std::size_t k = 0; k < p.size(); ++k)
    CHECK(every(mixed, k, 5) == every(filled<std::int64_t>(geometric{p[k]}, 10000), k, 5));
  hash_of_all_ways<std::int64_t>(each_ways<geometric>(in_turn(p, 1000)));
}

TEST_CASE("each<negative_binomial> fits, with the samples of a fixed one") {
  const values k{0.05, 0.7, 1, 2.5, 400};
  const values p{0.1, 0.6, 0.02, 0.9, 0.3};
  check_waits<negative_binomial>(k, p);
  const auto mixed = filled<int>(each<negative_binomial>(in_turn(k, 2000), in_turn(p, 2000)), 10000);
  for (std::size_t i = 0; i < k.size(); ++i)
    CHECK(every(mixed, i, 5) == every(filled<int>(negative_binomial{k[i], p[i]}, 10000), i, 5));
  CHECK(filled<int>(each<negative_binomial>(1e300, 1), 100) == std::vector<int>(100));
}

TEST_CASE("a bad parameter of a named law is refused, and nothing is written") {
  const values not_finite{std::nan(""), inf, -inf};
  const values not_positive{std::nan(""), inf, -inf, 0, -1};
  check_refused<chi_squared>(0, not_positive);
  check_refused<student_t>(0, not_positive);
  check_refused<lognormal>(0, {std::nan(""), inf, 709, -709});
  check_refused<lognormal>(1, not_positive);
  check_refused<laplace>(0, not_finite);
  check_refused<laplace>(1, not_positive);
  check_refused<cauchy>(0, not_finite);
  check_refused<cauchy>(1, not_positive);
  check_refused<weibull>(0, not_positive);
  check_refused<weibull>(1, not_positive);
  check_refused<rayleigh>(0, not_positive);
  check_refused<von_mises>(0, not_finite);
  check_refused<von_mises>(1, {std::nan(""), inf, -1e-300});
  check_refused<maxwell>(0, not_positive);
  check_refused<maxwell_juttner>(0, {std::nan(""), inf, 0, -1, 1e101});
  check_refused<geometric, std::int64_t>(0, {std::nan(""), 0, 1e-18, 1.001});
  check_refused<negative_binomial, std::int64_t>(0, not_positive);
  check_refused<negative_binomial, std::int64_t>(1, {std::nan(""), 0, 1e-18, 1.001});
}

TEST_CASE("so is one whose samples the type could not hold") {
  check_refused<chi_squared, float>(0, {1e39});
  check_refused<lognormal, float>(0, {89});
  check_refused<laplace, float>(0, {1e39, -1e39});
  check_refused<cauchy, float>(1, {1e39});
  check_refused<weibull, float>(1, {1e39});
  check_refused<rayleigh, float>(0, {1e39});
  check_refused<von_mises, float>(0, {1e39, -1e39});
  check_refused<maxwell, float>(0, {1e39});
  check_refused<maxwell_juttner, float>(0, {1e38});
  check_refused<geometric, int>(0, {1e-9});
  check_refused<negative_binomial, int>(0, {1e10});
}

}  // namespace grand::test
