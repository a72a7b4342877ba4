// What the tests of Sobol points share.
#pragma once

#include <grand/grand.hpp>

#include <cstdint>
#include <vector>

namespace grand::test {

inline constexpr int point_digits = 53;

template <class T = double, class Law = uniform>
std::vector<T> points_from(sobol points, std::uint64_t first, std::size_t count, const Law& law = {}) {
  std::vector<T> out(count * points.dimension());
  points.seek(first);
  points.fill(out, law);
  return out;
}

/// A coordinate's binary digits, as an integer.
inline std::uint64_t digits_of(double u) { return static_cast<std::uint64_t>(u * 0x1p53); }

/// Digit k, from 1 for the first after the point.
inline std::uint64_t digit(std::uint64_t x, int k) { return x >> (point_digits - k) & 1; }

/// Calls visit(name, law) for each law of reals that has a quantile.
template <class Visit>
void for_each_real_law(const Visit& visit) {
  visit("uniform", uniform{-2, 5});
  visit("normal", normal{1, 2});
  visit("exponential", exponential{3});
  visit("lognormal", lognormal{0.25, 0.5});
  visit("laplace", laplace{1, 2});
  visit("cauchy", cauchy{1, 2});
  visit("weibull", weibull{1.5, 2});
  visit("rayleigh", rayleigh{2});
  visit("gumbel", gumbel{1, 2});
  visit("logistic", logistic{1, 2});
  visit("pareto", pareto{3, 2});
  visit("power", power{0.7});
  visit("triangular", triangular{1, 2, 5});
  visit("henyey_greenstein", henyey_greenstein{-0.6});
}

}  // namespace grand::test
