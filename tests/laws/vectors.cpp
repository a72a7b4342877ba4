// multivariate_normal and direction.
#include <grand/grand.hpp>
#include <grand/openmp.hpp>

#include "laws/matrices.hpp"
#include "support/refusals.hpp"
#include "support/samples.hpp"
#include "support/statistics.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <cstdint>
#include <limits>
#include <type_traits>
#include <vector>

namespace grand::test {
namespace {

template <class Real>
void check_transform(const multivariate_normal& law) {
  const std::size_t d = law.dimension();
  const values a = law.factor();
  const values mean = law.mean();
  const std::vector<Real> z = samples<Real>(seeded, 21 * d, normal{});
  const std::vector<Real> x = samples<Real>(seeded, 21 * d, law);
  double worst = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    double sum = mean[i % d];
    double size = std::abs(sum);
    for (std::size_t j = 0; j < d; ++j) {
      const double term = a[i % d * d + j] * static_cast<double>(z[i - i % d + j]);
      sum += term;
      size += std::abs(term);
    }
    worst = std::max(worst, std::abs(static_cast<double>(x[i]) - sum) / size);
  }
  CHECK(worst < 16 * static_cast<double>(std::numeric_limits<Real>::epsilon()));
}

TEST_CASE("a sample is the mean plus the Cholesky factor times the normals of its positions") {
  for (const std::size_t d : {1U, 2U, 3U, 4U, 5U, 8U, 9U, 16U, 17U, 31U, 32U, 33U, 100U}) {
    CAPTURE(d);
    const values covariance = square_of(random_matrix(d, 2 * d), d);
    const multivariate_normal law{random_matrix(d, 1), covariance};
    CHECK(misfit(law, covariance) < 1e-14);
    const values a = law.factor();
    for (std::size_t i = 0; i < d * d; ++i) {
      if (i % d > i / d) REQUIRE(a[i] == 0);
    }
    check_transform<double>(law);
    check_transform<float>(law);
  }
}

TEST_CASE("a factor may have any number of columns") {
  CHECK(multivariate_normal::from_factor({0, 0}, {1, 2, 3, 4}).factor() == values{1, 2, 3, 4});
  CHECK(multivariate_normal::from_factor({0, 0}, {1, 2}).factor() == values{1, 0, 2, 0});
  const values wide = random_matrix(5, 9);
  CHECK(misfit(multivariate_normal::from_factor(values(5), wide), square_of(wide, 5)) < 1e-14);
  const values huge_and_tiny{0x3p600, 0, 0x4p600, 0, 0x1p-600, 0};
  CHECK(multivariate_normal::from_factor({0, 0}, huge_and_tiny).factor() == values{0x5p600, 0, 0, 0x1p-600});
  check_transform<double>(multivariate_normal::from_factor(values(37, 1), random_matrix(37, 37)));
  check_transform<float>(multivariate_normal::from_factor(values(600, 1), random_matrix(600, 7)));
}

TEST_CASE("a wide factor keeps its small deviations, and its subspace") {
  for (const double small : {1e-8, 1e-200})
    CHECK(multivariate_normal::from_factor({0, 0}, {1, 0, 0, 1, small, 0}).factor() ==
          values{1, 0, 1, small});
  CHECK(multivariate_normal::from_factor({0, 0}, {0, 0, 0, 0, -3, 4}).factor() == values{0, 0, 0, 5});

  // Observations of x, y and x + y.
  for (const std::size_t n : {4U, 1001U, 30000U, 50000U, 100000U}) {
    values data = random_matrix(2 * n, 1);
    for (std::size_t k = 0; k < n; ++k) data.push_back(data[k] + data[n + k]);
    const multivariate_normal law = multivariate_normal::from_factor(values(3), data);
    CHECK(misfit(law, square_of(data, 3)) < 1e-12);
    const values a = law.factor();
    for (std::size_t j = 0; j < 3; ++j) CHECK(std::abs(a[j] + a[3 + j] - a[6 + j]) < 1e-13 * a[0]);
  }
}

template <class Real>
void check_directions(std::size_t d) {
  CAPTURE(d);
  CAPTURE(sizeof(Real));
  const std::size_t count = 600000 / d;
  const std::vector<Real> x = samples<Real>(seeded, count * d, direction{d});
  const double pi = std::acos(-1);
  double worst = 0;
  uniformity angles(std::min<std::size_t>(count / 20 + 2, 256));
  uniformity cells(1024);
  for (std::size_t v = 0; v < count; ++v) {
    // On a sphere, two components have a uniform angle, and apart from it 1 - r^2 has a power law.
    const double a = x[v * d + v % d];
    const double b = x[v * d + (v + 1) % d];
    const double angle = std::atan2(a, b) / (2 * pi) + 0.5;
    const double rest = std::pow(std::max(1 - a * a - b * b, 0.0), static_cast<double>(d) / 2 - 1);
    angles.add(angle);
    cells.add((std::min(std::floor(angle * 32), 31.0) + rest) / 32);

    double sum = -1;
    double lost = 0;
    for (std::size_t i = 0; i < d; ++i) {
      const double component = x[v * d + i];
      const double square = component * component;
      const double next = sum + square;
      lost += std::abs(sum) > square ? (sum - next) + square : (square - next) + sum;
      sum = next;
    }
    worst = std::max(worst, std::abs(sum + lost) / 2);
  }
  CHECK(worst < 2.5 * static_cast<double>(std::numeric_limits<Real>::epsilon()));
  CHECK(std::abs(angles.z()) < z_limit);
  if (d > 2 && d <= 64) CHECK(std::abs(cells.z()) < z_limit);
}

TEST_CASE("directions have length 1 and are uniform") {
  for (const std::size_t d : {2U, 3U, 4U, 5U, 7U, 64U, 1001U}) {
    check_directions<double>(d);
    check_directions<float>(d);
  }
}

// A sine that is slightly off keeps the length at 1, and bends the angles too little for a fit to notice.
TEST_CASE_TEMPLATE("a direction's angle is that of its word, to rounding", Real, float, double) {
  using word = std::conditional_t<std::is_same_v<Real, double>, std::uint64_t, std::uint32_t>;
  std::vector<word> words(20'000);
  generator{seeded}.fill_bits(words);
  const std::vector<Real> x = samples<Real>(seeded, words.size(), direction{2});
  long double worst = 0;
  for (std::size_t i = 0; i < words.size(); i += 2) {
    const long double share =
        std::ldexp(static_cast<long double>(words[i]), -std::numeric_limits<word>::digits);
    const long double sine = x[i + ((words[i] & 2) == 0 ? 1 : 0)];
    worst = std::max(worst, std::abs(sine - std::sin((share - 0.5L) * std::acos(0.0L))));
  }
  CHECK(worst < 2 * static_cast<long double>(std::numeric_limits<Real>::epsilon()));
}

TEST_CASE("arrays of fixed arrays hold vectors") {
  const values flat = samples<double>(seeded, 60000, direction{3});
  std::vector<std::array<double, 3>> cells(20000);
  generator gen = seeded;
  gen.fill(cells, direction{3});
  CHECK(std::equal(cells.back().begin(), cells.back().end(), flat.end() - 3));
  cells.back() = {};
  gen = seeded;
  parallel_fill(gen, cells, direction{3});
  CHECK(std::equal(cells.back().begin(), cells.back().end(), flat.end() - 3));
}

TEST_CASE("a destination that cuts a vector is refused, with nothing written") {
  values out(24, 77);
  std::vector<std::array<double, 3>> cells(4, {77, 77, 77});
  generator gen = seeded;
  const keyed noise{1};
  const direction in_space{3};
  const std::vector<int> ids{1, 2, 3, 4, 5, 6};
  CHECK_REFUSED(direction{1}, "from 2 to 65536");
  CHECK_REFUSED(direction{-3}, "but is -3");
  CHECK_REFUSED(gen.fill(out.data(), 10, in_space), "whole vectors of 3, but it has 10 elements");
  CHECK_REFUSED(gen.draw<double>(in_space), "one component at a time");
  CHECK_REFUSED(gen.fill(cells, direction{2}), "runs of 3");
  CHECK_REFUSED(gen.fill(view{out.data(), {3, 8}}, in_space), "runs of 8");
  CHECK_REFUSED(gen.fill(out, part{{48}, {1}}, in_space), "the part cuts");
  CHECK_REFUSED(gen.fill(view{out.data(), {4, 6}}, part{{4, 7}, {0, 0}}, in_space), "the part cuts");
  CHECK_REFUSED(noise.fill(out, 0, ids, in_space), "components of an id");
  CHECK_REFUSED(noise.draw<double>(0, 1, 0, in_space), "one component at a time");
  CHECK(out == values(24, 77));
  CHECK(cells[0][0] == 77);
  CHECK(gen == seeded);
}

TEST_CASE("a single draw gives a whole vector") {
  const multivariate_normal kick{{0, 1, 2}, {4, 1, 0, 1, 2, 0, 0, 0, 1}};
  const auto check = [](const auto& law) {
    using triple = std::array<double, 3>;
    const values six = samples<double>(seeded, 6, law);
    generator gen = seeded;
    CHECK(gen(law) == values(six.begin(), six.begin() + 3));
    CHECK(gen.draw<triple>(law) == triple{six[3], six[4], six[5]});
    CHECK(gen.draw<std::vector<float>>(law) == samples<float>(at(seeded, 6), 3, law));
    CHECK(gen.position() == 9);

    const keyed noise{4};
    std::array<triple, 2> two{};
    noise.fill(two, 5, std::array{-7}, law);
    CHECK(noise.draw<triple>(5, -7, 0, law) == two[0]);
    CHECK(noise.draw<values>(5, -7, 3, law) == values(two[1].begin(), two[1].end()));
    noise.fill_pairs(two, 5, std::array{2}, std::array{9}, law);
    CHECK(noise.draw_pair<triple>(5, 9, 2, 3, law) == two[1]);
    CHECK_REFUSED(noise.draw<triple>(5, 7, 1, law), "first_component");
    CHECK_REFUSED((noise.draw<std::array<double, 2>>(5, 7, 0, law)), "whole vectors");
  };
  check(direction{3});
  check(kick);

  const keyed noise{4};
  CHECK(noise.draw<std::complex<float>>(1, 2, 3, normal{}) ==
        std::complex{noise.draw<float>(1, 2, 3, normal{}), noise.draw<float>(1, 2, 4, normal{})});
}

}  // namespace
}  // namespace grand::test
