#include "builder/series.hpp"

#include <grand/basic_distributions.hpp>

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
  values terms{};
  for (std::size_t k = 0; k < size; ++k) {
    at[k] = s[spread_order[k]];
    terms[k] = f[spread_order[k]];
  }
  // Divided differences, then Newton's form multiplied out. Unrolled, the terms stay in registers.
#pragma GCC unroll 16
  for (std::size_t j = 0; j < degree; ++j) {
#pragma GCC unroll 16
    for (std::size_t k = j + 1; k < size; ++k) terms[k] = (terms[k] - terms[j]) / (at[k] - at[j]);
  }
#pragma GCC unroll 16
  for (std::size_t j = degree; j > 0; --j) {
#pragma GCC unroll 16
    for (std::size_t k = j; k < size; ++k) terms[k - 1] -= at[j - 1] * terms[k];
  }
  terms_ = terms;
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
template <std::size_t N>
[[gnu::flatten]] std::array<series::place, N> series::search(const std::array<double, N>& shares,
                                                             const std::array<place, N>& from) const {
  std::array<double, N> s, below, above, excess, step;  // each is written before it is read
  std::array<bool, N> is_found{};
  for (std::size_t k = 0; k < N; ++k)
    s[k] = from[k].s + (shares[k] - from[k].share) * 2 * mean() / (*this)(from[k].s);
  for (double& guess : s) guess = std::clamp(guess, -1.0, 1.0);
  below.fill(-1);
  above.fill(1);
  std::size_t found = 0;
  for (int round = 0; round < 64 && found < N; ++round) {
    for (std::size_t k = 0; k < N; ++k) {
      excess[k] = primitive(s[k]) - (primitive_at_start_ + shares[k] * area_);
      step[k] = excess[k] / (*this)(s[k]);
    }
    for (std::size_t k = 0; k < N; ++k) {
      if (is_found[k]) continue;
      const double next = s[k] - step[k];
      if (std::abs(step[k]) < 0x1p-24) {  // what remains is about step^2
        s[k] = std::clamp(next, -1.0, 1.0);
        is_found[k] = true;
        ++found;
      } else {
        (excess[k] > 0 ? above : below)[k] = s[k];
        s[k] = next > below[k] && next < above[k] ? next : (below[k] + above[k]) / 2;
      }
    }
  }
  std::array<place, N> places;
  for (std::size_t k = 0; k < N; ++k) places[k] = {shares[k], s[k]};
  return places;
}

double series::quantile(double share, const place& from) const { return search<1>({share}, {from})[0].s; }

// Each search would wait for the one before. So the shares are cut into stretches, which are searched side by
// side, each from the start. The true series then goes on into each stretch only until it meets an s that is
// already there. That happens within a few steps, since a search forgets all but the last bit or two of where
// it began.
std::vector<series::place> series::quantiles(const std::vector<double>& shares) const {
  constexpr std::size_t stretches = 8;
  constexpr place start{0, -1};
  const std::size_t length = shares.size() < 6 * stretches ? 0 : shares.size() / stretches;
  std::vector<place> places(shares.size());
  std::array<place, stretches> latest;
  latest.fill(start);
  for (std::size_t i = 0; i < length; ++i) {
    std::array<double, stretches> next;
    for (std::size_t k = 0; k < stretches; ++k) next[k] = shares[k * length + i];
    latest = search(next, latest);
    for (std::size_t k = 0; k < stretches; ++k) places[k * length + i] = latest[k];
  }
  for (std::size_t i = length; i < shares.size();) {
    const double s = quantile(shares[i], i == 0 ? start : places[i - 1]);
    const bool has_met = i < stretches * length && bits_of(s) == bits_of(places[i].s);
    places[i] = {shares[i], s};
    i = has_met ? (i / length + 1) * length : i + 1;
  }
  return places;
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
