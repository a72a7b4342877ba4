// Directions and multivariate normals.
#include "cases.hpp"

namespace samples {

using namespace grand;

namespace {

using matrix = std::vector<double>;

/// F F^T, for F of d rows.
matrix squared(const matrix& factor, std::size_t d) {
  const std::size_t columns = factor.size() / d;
  return listed(d * d, [&](std::size_t at) {
    double sum = 0;
    for (std::size_t k = 0; k < columns; ++k)
      sum += factor[at / d * columns + k] * factor[at % d * columns + k];
    return sum;
  });
}

/// A covariance of that rank, or a regular one if the rank is d or more.
matrix of_rank(std::size_t d, std::size_t rank) { return squared(between(-1, 1, d * rank), d); }

/// The same covariance, with each variable in a unit of its own.
matrix in_units(const matrix& covariance, const std::vector<double>& units) {
  const std::size_t d = units.size();
  return listed(d * d, [&](std::size_t at) { return covariance[at] * (units[at / d] * units[at % d]); });
}

matrix banded(std::size_t d) {
  return listed(d * d, [d](std::size_t at) {
    const std::size_t row = at / d, column = at % d;
    return row == column ? 2.0 : row == column + 1 || column == row + 1 ? -0.7 : 0;
  });
}

/// The covariance of d independent normals less their mean.
matrix centred(std::size_t d) {
  return listed(d * d,
                [d](std::size_t at) { return (at / d == at % d ? 1 : 0) - 1 / static_cast<double>(d); });
}

#define COVARIANCE(types, d, ...)                                         \
  real_case<false>("covariance(" #d ", " #__VA_ARGS__ ")", {types, 2, d}, \
                   multivariate_normal{between(-3, 3, d), __VA_ARGS__})
#define CENTRED_COVARIANCE(types, d, ...)                                                  \
  real_case<false>("covariance(" #d ", " #__VA_ARGS__ ") with a mean of 0", {types, 2, d}, \
                   multivariate_normal{matrix(d), __VA_ARGS__})
#define FACTOR(types, d, ...)                                         \
  real_case<false>("factor(" #d ", " #__VA_ARGS__ ")", {types, 2, d}, \
                   multivariate_normal::from_factor(matrix(d), __VA_ARGS__))

void hash_covariances() {
  // Regular, and factored in order.
  COVARIANCE(in::reals, 1, {2.5});
  COVARIANCE(in::reals, 2, {4, 1, 1, 2});
  COVARIANCE(in::reals, 2, {4, 1, 1 + 1e-15, 2});
  COVARIANCE(in::reals, 3, {4, 1, 0, 1, 2, 0, 0, 0, 1});
  COVARIANCE(in::reals, 4, of_rank(4, 8));
  COVARIANCE(in::reals, 5, of_rank(5, 10));
  COVARIANCE(in::reals, 17, of_rank(17, 30));
  COVARIANCE(in::reals, 40, of_rank(40, 50));
  COVARIANCE(in::reals, 70, banded(70));

  // Pivoting starts where a variable keeps no more than 2^-20 of its variance.
  COVARIANCE(in::reals, 3, {1, 0.9999995, 0.5, 0.9999995, 1, 0.5, 0.5, 0.5, 1});
  COVARIANCE(in::reals, 3, {1, 0.9999996, 0.5, 0.9999996, 1, 0.5, 0.5, 0.5, 1});

  // Singular.
  COVARIANCE(in::reals, 2, {0, 0, 0, 0});
  COVARIANCE(in::reals, 2, {1, 1, 1, 1});
  COVARIANCE(in::reals, 3, {2, 0, 1, 0, 0, 0, 1, 0, 3});
  COVARIANCE(in::reals, 4, of_rank(4, 2));
  COVARIANCE(in::reals, 12, centred(12));
  COVARIANCE(in::reals, 30, of_rank(30, 11));

  // Tiny variances, which a mean would hide.
  CENTRED_COVARIANCE(in::reals, 2, {1, 0, 0, 1e-30});
  CENTRED_COVARIANCE(in::reals, 2, {1, 5e-9, 5e-9, 1e-16});
  CENTRED_COVARIANCE(in::reals, 4, in_units(of_rank(4, 8), {1, 1e-12, 1e9, 1e-20}));
  CENTRED_COVARIANCE(in::reals, 4, in_units(of_rank(4, 2), {1, 1e-12, 1e9, 1e-20}));
  CENTRED_COVARIANCE(in::f64, 2, {1e-320, 1e-11, 1e-11, 1e300});

  // A variance of 0 that rounding has made negative, beside variables that are valid.
  CENTRED_COVARIANCE(in::reals, 3, {4, 1, 0, 1, 2, 0, 0, 0, -1e-17});
  CENTRED_COVARIANCE(in::reals, 3, {1, 5e-10, 0, 5e-10, 1e-18, 0, 0, 0, -1e-17});
}

void hash_factors() {
  FACTOR(in::reals, 2, {1, 0, 0.5, 2});
  FACTOR(in::reals, 3, between(-1, 1, 9));
  FACTOR(in::reals, 5, between(-1, 1, 10));
  FACTOR(in::reals, 1, {-3, 4});
  FACTOR(in::reals, 3, between(-1, 1, 12));
  FACTOR(in::reals, 9, between(-1, 1, 900));
  FACTOR(in::reals, 3, {1, 2, 3, 4, 0, 0, 0, 0, 2, 4, 6, 8});
  FACTOR(in::f64, 2, {1e-300, 2e-300, 3e-300, 1e300, -1e300, 1e299});
  FACTOR(in::reals, 512, between(-1, 1, 1024));
  FACTOR(in::reals, 513, between(-1, 1, 1026));
}

}  // namespace

void hash_vectors() {
  // From 4 dimensions on, a direction is a vector of normals. Its squares are summed in halves above 64.
  for (const std::size_t d : {2U, 3U, 4U, 7U, 64U, 65U, 512U, 513U})
    real_case<false>("direction{" + std::to_string(d) + "}", {in::reals, 2, d}, direction{d});
  hash_covariances();
  hash_factors();
}

}  // namespace samples
