#include "builder/series.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace grand::detail {
namespace {

constexpr std::size_t degree = series::size - 1;

// Each node lies far from those before it, which keeps Newton's form of the polynomial stable.
constexpr std::array<std::size_t, series::size> spread_order = {0, 16, 8, 4,  12, 6,  10, 2, 14,
                                                                7, 9,  3, 13, 5,  11, 1,  15};

constexpr series::values reciprocals = [] {
  series::values result{};
  for (std::size_t k = 0; k < series::size; ++k) result[k] = 1 / static_cast<double>(k + 1);
  return result;
}();

// The sum of term(k) s^k. Four interleaved Horner chains take a quarter of the time of one.
template <class Term>
inline double sum_of_powers(double s, Term term) {
  const double s2 = s * s;
  const double s4 = s2 * s2;
  const auto chain = [&](std::size_t k, double top) {
    return term(k) + s4 * (term(k + 4) + s4 * (term(k + 8) + s4 * top));
  };
  return (chain(0, term(12) + s4 * term(16)) + s * chain(1, term(13))) +
         s2 * (chain(2, term(14)) + s * chain(3, term(15)));
}

double value_of(const series::values& terms, double s) {
  return sum_of_powers(s, [&](std::size_t k) { return terms[k]; });
}

series::values derivative_of(const series::values& terms) {
  series::values result{};
  for (std::size_t k = 1; k < series::size; ++k) result[k - 1] = static_cast<double>(k) * terms[k];
  return result;
}

}  // namespace

series::series(const values& s, const values& f) {
  values at{};
  for (std::size_t k = 0; k < size; ++k) {
    at[k] = s[spread_order[k]];
    terms_[k] = f[spread_order[k]];
  }
  // Divided differences, then Newton's form multiplied out.
  for (std::size_t j = 0; j < degree; ++j) {
    for (std::size_t k = j + 1; k < size; ++k) terms_[k] = (terms_[k] - terms_[j]) / (at[k] - at[j]);
  }
  for (std::size_t j = degree; j-- > 0;) {
    for (std::size_t k = j; k < degree; ++k) terms_[k] -= at[j] * terms_[k + 1];
  }
  primitive_at_start_ = primitive(-1);
  area_ = primitive(1) - primitive_at_start_;
}

double series::operator()(double s) const { return value_of(terms_, s); }

double series::primitive(double s) const {
  return s * sum_of_powers(s, [&](std::size_t k) { return terms_[k] * reciprocals[k]; });
}

double series::residual() const {
  return (std::abs(terms_[degree]) * 0x1p-15 + std::abs(terms_[degree - 1]) * 0x1p-14) / std::abs(mean());
}

// Newton's method, which bisects whenever it would leave the bracket.
double series::quantile(double share, double guess) const {
  const double target = primitive_at_start_ + share * area_;
  double below = -1;
  double above = 1;
  double s = std::clamp(guess, below, above);
  for (int round = 0; round < 64; ++round) {
    const double excess = primitive(s) - target;
    const double step = excess / (*this)(s);
    if (std::abs(step) < 0x1p-24) return std::clamp(s - step, -1.0, 1.0);  // what remains is about step^2
    (excess > 0 ? above : below) = s;
    s = s - step > below && s - step < above ? s - step : (below + above) / 2;
  }
  return s;
}

std::vector<double> series::turning_points(double tolerance) const {
  const values slope = derivative_of(terms_);
  const values bend = derivative_of(slope);
  double third_bound = 0;
  for (const double term : derivative_of(bend)) third_bound += std::abs(term);

  std::vector<double> found;
  std::vector<std::pair<double, double>> pending{{0, 1}};  // centre and radius
  while (!pending.empty()) {
    const auto [centre, radius] = pending.back();
    pending.pop_back();
    const double slope_here = std::abs(value_of(slope, centre));
    const double slope_change = radius * (std::abs(value_of(bend, centre)) + radius * third_bound / 2);
    if (slope_here > 1.01 * slope_change) continue;  // with room for a turn on the very edge
    if (radius * (slope_here + slope_change) < tolerance) {
      found.push_back(centre);
    } else {
      pending.emplace_back(centre + radius / 2, radius / 2);
      pending.emplace_back(centre - radius / 2, radius / 2);
    }
  }
  return found;
}

}  // namespace grand::detail
