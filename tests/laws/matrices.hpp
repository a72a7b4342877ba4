// Matrices for the tests of multivariate_normal, row by row.
#pragma once

#include "support/samples.hpp"
#include "support/statistics.hpp"

#include <cmath>

namespace grand::test {

using values = std::vector<double>;

inline const generator seeded{15, format_2};

/// B B^T, for a matrix of d rows.
inline values square_of(const values& b, std::size_t d) {
  const std::size_t columns = b.size() / d;
  values product(d * d);
  for (std::size_t i = 0; i < d * d; ++i) {
    for (std::size_t k = 0; k < columns; ++k) product[i] += b[i / d * columns + k] * b[i % d * columns + k];
  }
  return product;
}

inline values random_matrix(std::size_t rows, std::size_t columns) {
  return samples<double>(generator{rows}, rows * columns, normal{});
}

/// The largest error of the factor's square, as a share of the entry's two standard deviations.
inline double misfit(const multivariate_normal& law, const values& covariance) {
  const std::size_t d = law.dimension();
  const values square = square_of(law.factor(), d);
  double worst = 0;
  for (std::size_t i = 0; i < d * d; ++i) {
    const double scale = std::sqrt(covariance[i / d * (d + 1)]) * std::sqrt(covariance[i % d * (d + 1)]);
    if (square[i] != covariance[i]) worst = std::max(worst, std::abs(square[i] - covariance[i]) / scale);
  }
  return worst;
}

}  // namespace grand::test
