// Fits of laws whose elements take turns among several sets of parameters.
#pragma once

#include "laws/count_checks.hpp"

#include <algorithm>

namespace grand::test {

inline constexpr std::size_t many = 100'000;

inline std::vector<double> in_turn(const std::vector<double>& values, std::size_t each = many) {
  std::vector<double> all(each * values.size());
  for (std::size_t i = 0; i < all.size(); ++i) all[i] = values[i % values.size()];
  return all;
}

template <class T>
std::vector<T> every(const std::vector<T>& all, std::size_t first, std::size_t stride) {
  std::vector<T> own;
  for (std::size_t i = first; i < all.size(); i += stride) own.push_back(all[i]);
  return own;
}

/// The fit of sorted samples at 40 of their own ranks, which asks for few values of a costly CDF.
inline double fit_of(std::vector<double> samples, const std::function<double(double)>& cdf) {
  std::sort(samples.begin(), samples.end());
  constexpr std::size_t cells = 40;
  const double each = static_cast<double>(samples.size()) / cells;
  double sum = 0;
  double before = 0;
  for (std::size_t cell = 1; cell <= cells; ++cell) {
    const double reached = cell == cells ? 1 : cdf(samples[cell * samples.size() / cells]);
    sum += std::pow((reached - before) * static_cast<double>(samples.size()) - each, 2) / each;
    before = reached;
  }
  return chi_square_z(sum, cells - 1);
}

inline double share_below(const std::vector<double>& samples, double x) {
  return static_cast<double>(std::count_if(samples.begin(), samples.end(), [&](double y) { return y < x; }));
}

}  // namespace grand::test
