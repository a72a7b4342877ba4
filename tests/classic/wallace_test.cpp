#include <grand/wallace.hpp>

#include <doctest/doctest.h>

#include <cmath>
#include <stdexcept>
#include <vector>

#include "classic/pool_echo.hpp"
#include "support/statistics.hpp"

namespace grand::test {
namespace {

template <class Real>
std::vector<Real> next(wallace& source, std::size_t n, const normal& distribution = {}) {
  std::vector<Real> samples(n);
  source.fill(samples, distribution);
  return samples;
}

TEST_CASE_TEMPLATE("Wallace's samples fit the normal, singly, in pairs and in the tail", Real, double,
                   float) {
  constexpr std::size_t n = 4000000;
  wallace source{1};
  uniformity single{4096};
  uniformity pairs{32 * 32};
  double in_tail = 0;
  double previous = 0.5;
  for (const Real sample : next<Real>(source, n, normal{-2, 0.5})) {
    const double x = (static_cast<double>(sample) + 2) / 0.5;
    const double p = normal_cdf(x);
    single.add(p);
    pairs.add((std::floor(32 * previous) + p) / 32);
    in_tail += std::abs(x) > 3.5 ? 1 : 0;
    previous = p;
  }
  CHECK(std::abs(single.z()) < z_limit);
  CHECK(std::abs(pairs.z()) < z_limit);
  CHECK(std::abs(count_z(in_tail, n, 2 * normal_cdf(-3.5))) < z_limit);
}

// A fixed norm fails the first check. Without the signs, the sums keep a variance that depends on the seed.
TEST_CASE_TEMPLATE("a pool's sum of squares is chi-square, and its sum is normal", Real, double, float) {
  constexpr std::size_t size = wallace::pool_size<Real>;
  for (const int factor : {1, wallace::default_factor}) {
    CAPTURE(factor);
    wallace source{2, 0, factor};
    uniformity squares_fit{32};
    uniformity sum_fit{32};
    lag_correlation successive_squares;
    lag_correlation successive_sums;
    for (int pool = 0; pool < 5000; ++pool) {
      double sum = 0;
      double squares = 0;
      for (const Real sample : next<Real>(source, size)) {
        const auto x = static_cast<double>(sample);
        sum += x;
        squares += x * x;
      }
      squares_fit.add(normal_cdf(chi_square_z(squares, size)));
      sum_fit.add(normal_cdf(sum / std::sqrt(size)));
      successive_squares.add(squares - size);
      successive_sums.add(sum);
    }
    CHECK(std::abs(squares_fit.z()) < z_limit);
    CHECK(std::abs(sum_fit.z()) < z_limit);
    CHECK(std::abs(successive_squares.z()) < z_limit);
    CHECK(std::abs(successive_sums.z()) < z_limit);
  }
}

// If values never left their lane, each lane would keep its own sum of squares, some 10 % from the others'.
TEST_CASE_TEMPLATE("every lane and every ring of the pool has variance 1", Real, double, float) {
  using sizes = detail::pool_sizes<Real>;
  wallace source{3};
  std::vector<running_mean> squares(sizes::row + sizes::rings);
  const std::vector<Real> samples = next<Real>(source, 1000000);
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const auto square = static_cast<double>(samples[i] * samples[i]);
    squares[i % sizes::row].add(square);
    squares[sizes::row + i / sizes::ring % sizes::rings].add(square);
  }
  for (const running_mean& mean : squares) CHECK(std::abs(mean.z(1)) < z_limit);
}

template <class Real, class Source>
void check_no_echo(Source&& source, std::size_t pools) {
  const pool_echo echo = measure_echo<Real>(source, pools);
  CHECK(std::abs(echo.large_values.z()) < z_limit);
  CHECK(std::abs(echo.fourth_powers.z()) < z_limit);
}

TEST_CASE_TEMPLATE("large values echo in the next pool at factor 1, but not at the default", Real, double,
                   float) {
  constexpr std::size_t pools = 30000;
  wallace hasty{4, 0, 1};
  const pool_echo echo = measure_echo<Real>(hasty, pools);
  CHECK(echo.large_values.z() > z_limit);
  CHECK(echo.fourth_powers.z() > z_limit);

  // The theory: the sum of the fourth powers of a row of the transform, (cos^4 + sin^4) / 4 on average, less
  // a term in 1 / size.
  CHECK(std::abs(echo.fourth_powers.value() - 0.136) < z_limit * echo.fourth_powers.standard_error());

  check_no_echo<Real>(wallace{4}, pools);
  check_no_echo<Real>(generator{4}, pools);
}

TEST_SUITE("long") {
  TEST_CASE_TEMPLATE("the default factor shows no echo in 1e10 samples", Real, double, float) {
    check_no_echo<Real>(wallace{5}, 10000000000 / wallace::pool_size<Real>);
  }
}

TEST_CASE_TEMPLATE("any split of a Wallace fill, on any mix of instruction sets, equals one fill", Real,
                   double, float) {
  constexpr Real guard = 12345;
  const normal distribution{1, 2};
  const std::vector<isa> isas = available_isas();
  wallace whole{6};
  wallace split{6};
  std::vector<Real> joined;
  for (std::size_t n = 0; n < 300; ++n) {
    const std::size_t first = 1 + n % 17;
    std::vector<Real> buffer(first + n + 1, guard);
    split.set_isa(isas[n % isas.size()]);
    REQUIRE(split.active_isa() == isas[n % isas.size()]);
    split.fill(buffer.data() + first, n, distribution);
    REQUIRE(buffer[first - 1] == guard);
    REQUIRE(buffer.back() == guard);
    joined.insert(joined.end(), buffer.data() + first, buffer.data() + first + n);
  }
  CHECK((joined == next<Real>(whole, joined.size(), distribution)));
}

TEST_CASE("single draws, copies and the other precision leave Wallace's sequence as it is") {
  wallace reference{7};
  const std::vector<double> expected = next<double>(reference, 3000);

  wallace source{7};
  std::vector<double> drawn(1500);
  for (double& x : drawn) x = source(normal{});
  next<float>(source, 5000);
  wallace copy = source;
  next<double>(source, 5000);
  for (const double x : next<double>(copy, 1500)) drawn.push_back(x);
  CHECK((drawn == expected));
}

TEST_CASE("neighbouring seeds and streams give unrelated Wallace samples") {
  constexpr std::size_t n = 100000;
  wallace base{0, 0};
  const std::vector<double> x = next<double>(base, n);
  for (wallace other : {wallace{1, 0}, wallace{0, 1}}) {
    const std::vector<double> y = next<double>(other, n);
    running_mean product;
    for (std::size_t i = 0; i < n; ++i) product.add(x[i] * y[i]);
    CHECK(std::abs(product.z(0)) < z_limit);
  }
}

TEST_CASE("Wallace's method refuses bad arguments and loses nothing") {
  for (const int factor : {-1, 0, 65}) {
    CHECK_THROWS_WITH_AS(wallace(1, 0, factor), doctest::Contains("factor"), std::invalid_argument);
  }
  wallace source{8};
  CHECK(source.factor() == wallace::default_factor);
  float untouched = 7;
  CHECK_THROWS_WITH_AS(source.fill(&untouched, 1, normal{0, 1e38}), doctest::Contains("float"),
                       std::invalid_argument);
  CHECK_THROWS_WITH_AS(source.fill(static_cast<float*>(nullptr), 1, normal{}), doctest::Contains("null"),
                       std::invalid_argument);
  CHECK_THROWS_AS(source.set_isa(available_isas().back() == isa::neon ? isa::sse2 : isa::neon),
                  std::invalid_argument);
  source.fill(static_cast<float*>(nullptr), 0, normal{});
  CHECK(untouched == 7);

  wallace fresh{8};
  CHECK((next<float>(source, 10) == next<float>(fresh, 10)));
  CHECK((next<double>(source, 10, normal{3, 0}) == std::vector<double>(10, 3)));
}

}  // namespace
}  // namespace grand::test
