// Which matrices multivariate_normal takes for covariances, and how well it factors them.
#include "laws/matrices.hpp"
#include "laws/multivariate_normal/kernels.hpp"
#include "support/refusals.hpp"

#include <doctest/doctest.h>

#include <cstdio>
#include <cstdlib>
#include <limits>
#include <numeric>

namespace grand::test {
namespace {

multivariate_normal law_of(const values& covariance, double tolerance = 0) {
  return {values(static_cast<std::size_t>(std::sqrt(covariance.size()))), covariance, tolerance};
}

/// Variable i is multiplied by units[i].
values in_units(values covariance, const values& units) {
  for (std::size_t i = 0; i < covariance.size(); ++i)
    covariance[i] *= units[i / units.size()] * units[i % units.size()];
  return covariance;
}

/// B B^T for a matrix of small integers, so that every sum is exact.
values exact_covariance(std::size_t d, std::size_t rank) {
  values b(d * rank);
  generator{d + rank}.fill(b, uniform_int{-9, 9});
  return square_of(b, d);
}

TEST_CASE("the factor of a large covariance squares to it, and has its rank") {
  constexpr std::size_t d = 211;
  for (const std::size_t rank : {250U, 205U, 100U}) {
    CAPTURE(rank);
    const values covariance = exact_covariance(d, rank);
    const multivariate_normal law = law_of(covariance);
    CHECK(misfit(law, covariance) < 1e-12);
    const values factor = law.factor();
    std::size_t pivots = 0;
    for (std::size_t i = 0; i < d; ++i) pivots += factor[i * (d + 1)] != 0 ? 1U : 0U;
    CHECK(pivots == std::min(rank, d));
  }
}

TEST_CASE("large covariances have the same factors everywhere" * doctest::test_suite("bits")) {
  CHECK(hash_of(law_of(exact_covariance(211, 250)).factor()) == 0x00bab814db1b8b21);
  CHECK(hash_of(law_of(exact_covariance(211, 205)).factor()) == 0x69109f80fb143516);
  CHECK(hash_of(law_of(exact_covariance(211, 100)).factor()) == 0xcdd36b238302775b);
  values rounded = exact_covariance(211, 150);
  for (std::size_t i = 0; i < rounded.size(); ++i) rounded[i] += static_cast<double>(i % 7) * 0x1p-12;
  CHECK(hash_of(law_of(rounded, 1e-5).factor()) == 0xce297394fd143ca1);
  CHECK_THROWS_AS(law_of(rounded), std::invalid_argument);
}

TEST_CASE("every instruction set adds the products of rows in one order" * doctest::test_suite("bits")) {
  using detail::sums_per_dot;
  constexpr std::size_t d = 43;
  constexpr std::size_t length = 40;
  const values matrix = random_matrix(d, d);
  const std::vector<std::size_t> rows{42, 0, 5, 6, 17, 30, 31};
  values expected(detail::partner_batch * d * sums_per_dot);
  for (std::size_t j = 0; j < detail::partner_batch; ++j) {
    for (const std::size_t i : rows) {
      for (std::size_t k = 0; k < length; ++k) {
        const volatile double product = matrix[i * d + k] * matrix[2 * j * d + k];  // never fused
        expected[(j * d + i) * sums_per_dot + k % sums_per_dot] += product;
      }
    }
  }
  for (const isa which : available_isas()) {
    values sums(expected.size());
    std::vector<detail::row_partner> partners(detail::partner_batch);
    for (std::size_t j = 0; j < partners.size(); ++j)
      partners[j] = {&matrix[2 * j * d], &sums[j * d * sums_per_dot]};
    detail::built_for<detail::product_kernels>(which).partial_sums(matrix.data(), d, rows.data(), rows.size(),
                                                                   partners.data(), length);
    CHECK(sums == expected);
  }
}

TEST_CASE("singular covariances are sampled, in their subspace") {
  CHECK(samples<double>(seeded, 4, multivariate_normal{{1, -2}, {0, 0, 0, 0}}) == values{1, -2, 1, -2});

  const values same = samples<double>(seeded, 2000, multivariate_normal{{0, 0}, {0.3, 0.3, 0.3, 0.3}});
  for (std::size_t i = 0; i < same.size(); i += 2) REQUIRE(same[i] == same[i + 1]);

  // The components of these sum to 0.
  for (const std::size_t d : {3U, 10U, 49U}) {
    values centred(d * d, -1 / static_cast<double>(d));
    for (std::size_t i = 0; i < d; ++i) centred[i * (d + 1)] += 1;
    const multivariate_normal law{values(d), centred};
    CHECK(misfit(law, centred) < 1e-13);
    const values x = samples<double>(seeded, d, law);
    CHECK(std::abs(std::accumulate(x.begin(), x.end(), 0.0)) < 1e-12);
  }

  // Of low rank, with variables in very different units.
  for (const std::size_t rank : {1U, 3U, 39U}) {
    values b = random_matrix(40, rank);
    for (std::size_t i = 0; i < b.size(); ++i)
      b[i] *= std::pow(10.0, static_cast<double>(i / rank * 7 % 40) * 5 - 100);
    const values covariance = square_of(b, 40);
    CHECK(misfit(multivariate_normal{values(40), covariance}, covariance) < 1e-12);
  }

  // A smooth kernel, most of whose eigenvalues are rounding.
  values kernel(200 * 200);
  for (std::size_t i = 0; i < 200; ++i) {
    for (std::size_t j = 0; j < 200; ++j)
      kernel[200 * i + j] = std::exp(-std::pow((static_cast<double>(i) - static_cast<double>(j)) / 30, 2));
  }
  CHECK(misfit(multivariate_normal{values(200), kernel}, kernel) < 1e-11);
}

TEST_CASE("rounding in a covariance is forgiven") {
  CHECK(multivariate_normal{{0, 0}, {1, 0, 0, -1e-16}}.factor() == values{1, 0, 0, 0});
  CHECK(multivariate_normal{{0, 0}, {1, 1, 1, 1 - 2e-16}}.factor() == values{1, 0, 1, 0});
  CHECK(multivariate_normal{{0, 0}, {1, 1e-17, 1e-17, 0}}.factor() == values{1, 0, 1e-17, 0});
  const values lopsided{2, 0.3, 0.1 + 0.2, 1};
  CHECK(misfit(multivariate_normal{{0, 0}, lopsided}, lopsided) < 1e-15);
}

TEST_CASE("rounding in one variable leaves the variances of the others alone") {
  // The third is a constant. The second has a correlation of 0.1 with the first, in any units.
  for (const double deviation : {3e-2, 3e-6, 3e-11, 3e-100}) {
    CAPTURE(deviation);
    const double shared = 0.5 * deviation;
    values covariance{25, shared, 0, shared, deviation * deviation, 0, 0, 0, -1e-16};
    const multivariate_normal law{values(3), covariance};
    covariance.back() = 0;
    CHECK(misfit(law, covariance) < 1e-15);
  }

  // Beside 1e16 a covariance of 3 may be rounding. It comes down to the most that the variances allow.
  const values capped = square_of(multivariate_normal{values(3), {1e16, 1, 1, 1, 1, 3, 1, 3, 1}}.factor(), 3);
  for (const std::size_t i : {4U, 5U, 8U}) CHECK(std::abs(capped[i] - 1) < 1e-15);
}

TEST_CASE("a variance changes only its own component") {
  const values unit = samples<double>(seeded, 1000, multivariate_normal{{0, 0}, {1, 0, 0, 1}});
  for (const values& deviations : {values{2, 1}, values{1, 2}, values{0, 2}, values{0x1p-400, 0x1p400}}) {
    const multivariate_normal law{{0, 0},
                                  {deviations[0] * deviations[0], 0, 0, deviations[1] * deviations[1]}};
    values expected = unit;
    for (std::size_t i = 0; i < unit.size(); ++i) expected[i] *= deviations[i % 2];
    CHECK(samples<double>(seeded, 1000, law) == expected);
  }
}

TEST_CASE("a bad covariance is refused, naming the cause") {
  const auto make = [](const values& mean, const values& covariance) {
    return multivariate_normal{mean, covariance};
  };
  const double not_a_number = std::numeric_limits<double>::quiet_NaN();
  CHECK_REFUSED(make({0, 0}, {1, 0.5, 0.4, 1}), "not symmetric: entry (1, 0) is 0.4");
  CHECK_REFUSED(make({0, 0}, {1, 0, 0.5, 1}), "not symmetric");
  CHECK_REFUSED(make({0, 0}, {1, 1.1, 1.1, 1}), "negative eigenvalue");
  CHECK_REFUSED(make({0, 0}, {1e-30, 1.1e-30, 1.1e-30, 1e-30}), "negative eigenvalue");
  CHECK_REFUSED(make({0, 0}, {0, 1, 1, 0}), "negative eigenvalue");
  CHECK_REFUSED(make({0, 0}, {1e-300, 1e300, 1e300, 1e-300}), "negative eigenvalue");
  CHECK_REFUSED(make({0, 0, 0}, {1e20, 0, 0, 0, 1, 1.1, 0, 1.1, 1}), "negative eigenvalue");
  CHECK_REFUSED(make({0, 0, 0}, {1, -0.55, -0.55, -0.55, 1, -0.55, -0.55, -0.55, 1}), "negative eigenvalue");
  CHECK_REFUSED(make({0, 0}, {1, 0, 0, -0.1}), "(1, 1) is negative");
  CHECK_REFUSED(make({0, 0}, {1, 0, not_a_number, 1}), "entry (1, 0) of the covariance");
  CHECK_REFUSED(make({0, not_a_number}, {1, 0, 0, 1}), "mean[1]");
  CHECK_REFUSED(make({0, 0}, {1, 1}), "must have 4 entries");
  CHECK_REFUSED(make({}, {}), "from 1 to 4096");
  CHECK_REFUSED(make(values(4097), {}), "from 1 to 4096");
  CHECK_REFUSED(multivariate_normal::from_factor({0, 0}, {1, 2, 3}), "whole rows");
  CHECK_REFUSED(multivariate_normal::from_factor({0}, {1e308}), "out of range for double");
  CHECK_REFUSED(samples<float>(seeded, 2, make({0, 0}, {1, 0, 0, 1e80})),
                "component 1 is out of range for float");
}

TEST_CASE("an impossible matrix is refused in any units") {
  for (const double small : {1.0, 1e-3, 1e-6, 1e-8, 1e-10, 1e-12, 1e-20, 1e-100}) {
    for (const double large : {1.0, 1e8}) {
      CAPTURE(small);
      CAPTURE(large);
      const values two{large, large * small};
      for (const double correlation : {5.0, -1.5, 1.01})
        CHECK_REFUSED(law_of(in_units({1, correlation, correlation, 1}, two)), "negative eigenvalue");
      if (small >= 1e-10) CHECK_REFUSED(law_of(in_units({1, 0.5, 0, 1}, two)), "not symmetric");
      if (small >= 1e-10) CHECK_REFUSED(law_of(in_units({1, 5, 5, 0}, two)), "negative eigenvalue");

      const values three{large, large * small, large * small};
      CHECK_REFUSED(law_of(in_units({1, 0.1, 0.1, 0.1, 1, 3, 0.1, 3, 1}, three)), "negative eigenvalue");
      CHECK_REFUSED(law_of(in_units({1, -0.55, -0.55, -0.55, 1, -0.55, -0.55, -0.55, 1}, three)),
                    "negative eigenvalue");
    }
  }
  CHECK_REFUSED(law_of({1, 5e-8, 5e-8, 1e-16}), "negative eigenvalue");
}

/// The covariance at 61 points from 0 to 6 of a Gaussian process of variance 1, once it has been observed at
/// every `step`-th of them. With `is_lopsided`, an entry and its mirror image are rounded differently.
values posterior(double length, std::size_t step, double nugget, bool is_lopsided) {
  constexpr std::size_t d = 61;
  values c(d * d);
  for (std::size_t i = 0; i < d; ++i) {
    for (std::size_t j = 0; j < d; ++j)
      c[i * d + j] =
          std::exp(-0.5 * std::pow((static_cast<double>(i) - static_cast<double>(j)) / 10 / length, 2));
  }
  for (std::size_t seen = 0; seen < d; seen += step) {
    const values with(&c[seen * d], &c[seen * d] + d);
    const double variance = with[seen] + nugget;
    for (std::size_t i = 0; i < d * d; ++i)
      c[i] -= is_lopsided ? with[i / d] / variance * with[i % d] : with[i / d] * with[i % d] / variance;
  }
  return c;
}

TEST_CASE("a Gaussian process's posterior is sampled") {
  for (const double length : {0.5, 1.0, 1.5}) {
    for (const std::size_t step : {10U, 12U, 15U, 25U}) {
      for (const double nugget : {0.0, 1e-14, 1e-10, 1e-6}) {
        for (const bool is_lopsided : {false, true}) {
          CAPTURE(length);
          CAPTURE(step);
          CAPTURE(nugget);
          CAPTURE(is_lopsided);
          const values covariance = posterior(length, step, nugget, is_lopsided);
          const values square = square_of(law_of(covariance).factor(), 61);
          double worst = 0;
          for (std::size_t i = 0; i < square.size(); ++i)
            worst = std::max(worst, std::abs(square[i] - covariance[i]));
          CHECK(worst < 1e-5 * *std::max_element(covariance.begin(), covariance.end()));
        }
      }
    }
  }
}

values as_floats(values x) {
  for (double& entry : x) entry = static_cast<double>(static_cast<float>(entry));
  return x;
}

values with_six_digits(values x) {
  for (double& entry : x) {
    char text[32];
    std::snprintf(text, sizeof text, "%.6g", entry);
    entry = std::strtod(text, nullptr);
  }
  return x;
}

TEST_CASE("a tolerance admits the rounding of floats and of printed digits") {
  for (const std::size_t d : {4U, 12U, 100U}) {
    for (const std::size_t rank : {std::size_t{1}, d / 2, d - 2}) {
      CAPTURE(d);
      CAPTURE(rank);
      values units(d);
      for (std::size_t i = 0; i < d; ++i) units[i] = std::pow(10.0, static_cast<double>(i * 7 % 25) - 12);
      const values exact = in_units(square_of(random_matrix(d, rank), d), units);
      CHECK(misfit(law_of(as_floats(exact), 1e-6), exact) < 1e-5);
      CHECK(misfit(law_of(with_six_digits(exact), 1e-5), exact) < 2e-4);
    }
  }
  CHECK_REFUSED(law_of({1, 1.00001, 1.00001, 1}), "negative eigenvalue");
  CHECK(misfit(law_of({1, 1.00001, 1.00001, 1}, 1e-5), {1, 1, 1, 1}) < 1e-5);
  CHECK_REFUSED(law_of({1, 1.0001, 1.0001, 1}, 1e-5), "the tolerance, 1e-05");
  CHECK_REFUSED(law_of({1, 0.50001, 0.5, 1}), "not symmetric");
  CHECK(misfit(law_of({1, 0.50001, 0.5, 1}, 1e-5), {1, 0.5, 0.5, 1}) < 1e-5);
  for (const double tolerance : {-1.0, 2.0, std::numeric_limits<double>::quiet_NaN()})
    CHECK_REFUSED(law_of({1}, tolerance), "the tolerance must be from 0 to 1");
}

TEST_CASE("a small variable of a singular matrix of floats keeps its deviation") {
  const values covariance = as_floats(square_of({-0.8, -0.1, 2e-13, -7e-13, -0.6, 0.7, -0.4, -0.2}, 4));
  const values square = square_of(law_of(covariance, 1e-6).factor(), 4);
  CHECK(std::abs(std::sqrt(square[5]) / 7.28e-13 - 1) < 1e-4);
}

}  // namespace
}  // namespace grand::test
