// A density whose G is a polynomial. Its turning points are found from the coefficients, so none can hide.
#include <grand/density.hpp>

#include "core/double_double.hpp"
#include "laws/density/density_factory.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

namespace grand {
namespace detail {
namespace {

constexpr std::size_t greatest_degree = 64;

using precise_terms = std::vector<double_double>;  // terms[k] multiplies x^k

double_double value_of(const precise_terms& terms, double x) {
  double_double sum;
  for (std::size_t k = terms.size(); k-- > 0;) sum = sum * x + terms[k];
  return sum;
}

// The derivative, shrunk if it would overflow: only its sign is used.
precise_terms slope_of(const precise_terms& terms) {
  const bool huge = std::any_of(terms.begin(), terms.end(),
                                [](const double_double& term) { return std::abs(term.high) > 0x1p1000; });
  precise_terms slope;
  for (std::size_t k = 1; k < terms.size(); ++k)
    slope.push_back(terms[k] * (static_cast<double>(k) / static_cast<double>(huge ? greatest_degree : 1)));
  return slope;
}

// The bounds and, between them, a double next to each turning point, in order. A derivative is monotone
// between the sign changes of the next one, so bisection finds them all, from the highest derivative down.
std::vector<double> monotone_breaks(const precise_terms& terms, double lo, double hi) {
  std::vector<precise_terms> slopes{slope_of(terms)};
  while (slopes.back().size() > 2) slopes.push_back(slope_of(slopes.back()));
  std::vector<double> breaks{lo, hi};
  for (auto slope = slopes.rbegin(); slope != slopes.rend(); ++slope) {
    const auto size_at = [&](double x) { return value_of(*slope, x).high; };
    std::vector<double> roots{lo};
    for (std::size_t i = 1; i < breaks.size(); ++i) {
      double below = breaks[i - 1];
      double above = breaks[i];
      const bool ends_negative = size_at(above) < 0;
      if ((size_at(below) < 0) == ends_negative) continue;
      while (steps_between(below, above) > 1) {
        const double middle = middle_double(below, above);
        ((size_at(middle) < 0) == ends_negative ? above : below) = middle;
      }
      const double root = std::abs(size_at(below)) < std::abs(size_at(above)) ? below : above;
      if (root > roots.back() && root < hi) roots.push_back(root);
    }
    roots.push_back(hi);
    breaks = std::move(roots);
  }
  return breaks;
}

// G less its least value. Each monotone stretch has its own expansion, about its lower end, so there is no
// cancellation where the mass is, however far from 0 that may be.
class expanded_polynomial {
public:
  expanded_polynomial(const precise_terms& terms, const std::vector<double>& breaks)
      : inner_breaks_(breaks.begin() + 1, breaks.end() - 1) {
    const auto is_lower = [&](double x, double y) {
      const double_double p = value_of(terms, x);
      const double_double q = value_of(terms, y);
      return p.high < q.high || (p.high == q.high && p.low < q.low);
    };
    const double lowest = *std::min_element(breaks.begin(), breaks.end(), is_lower);
    least_ = value_of(terms, lowest);
    if (!is_finite(least_.high)) reject_at("the polynomial overflows at its minimum,", lowest);
    for (std::size_t i = 1; i < breaks.size(); ++i) {
      expansions_.push_back(
          expand(terms, is_lower(breaks[i], breaks[i - 1]) ? breaks[i] : breaks[i - 1], lowest));
    }
  }

  double operator()(double x) const {
    const expansion& near = expansion_for(x);
    const double offset = saturated(x - near.centre);
    double sum = 0;
    for (std::size_t k = near.terms.size(); k-- > 0;) sum = sum * offset + near.terms[k];
    return sum < -0x1p900 ? infinity
                          : sum;  // only a partial sum that overflowed can be so far below the minimum
  }

  /// The standard bound on the error of Horner's rule, with that of the expansion itself.
  [[nodiscard]] double rounding(double x) const {
    const expansion& near = expansion_for(x);
    const double distance = std::abs(saturated(x - near.centre));
    double sum = 0;
    for (std::size_t k = near.terms.size(); k-- > 0;) sum = sum * distance + std::abs(near.terms[k]);
    return static_cast<double>(near.terms.size()) * epsilon * (sum + near.level_error) / 2;
  }

  [[nodiscard]] double least() const { return least_.high; }

private:
  struct expansion {
    double centre;
    std::vector<double> terms;  // terms[k] multiplies (x - centre)^k
    double level_error;         // terms[0] is as uncertain as a rounded number of this size
  };

  [[nodiscard]] expansion expand(precise_terms terms, double centre, double lowest) const {
    expansion result{centre, {}, 0};
    if (centre != lowest) {
      const double distance = std::max(std::abs(centre), std::abs(lowest));
      for (std::size_t k = terms.size(); k-- > 0;) {
        result.level_error = result.level_error * distance + 4 * epsilon * std::abs(terms[k].high);
      }
    }
    for (std::size_t j = 0; j + 1 < terms.size(); ++j) {
      for (std::size_t k = terms.size() - 1; k-- > j;) terms[k] = terms[k + 1] * centre + terms[k];
    }
    terms[0] = terms[0] + least_ * -1;
    if (terms[0].high > 0x1p900) return {centre, {infinity}, 0};
    for (const double_double& term : terms) {
      if (!is_finite(term.high)) reject_at("the polynomial's derivatives overflow at", centre);
      result.terms.push_back(term.high);
    }
    return result;
  }

  [[nodiscard]] const expansion& expansion_for(double x) const {
    std::size_t i = 0;
    for (const double at : inner_breaks_) i += x >= at ? 1 : 0;
    return expansions_[i];
  }

  std::vector<double> inner_breaks_;
  std::vector<expansion> expansions_;
  double_double least_;
};

// Without the constant, which changes only the normaliser, and without leading zeros.
precise_terms checked_terms(const std::vector<double>& coefficients, double lo, double hi) {
  if (coefficients.empty()) reject("polynomial: there are no coefficients");
  check_bounds("polynomial", lo, hi);
  precise_terms terms;
  for (const double coefficient : coefficients) {
    if (!is_finite(coefficient)) {
      reject(("polynomial: coefficients[" + std::to_string(terms.size()) + "]").c_str(), "finite",
             coefficient);
    }
    terms.push_back({terms.empty() ? 0 : coefficient, 0});
  }
  while (terms.size() > 1 && terms.back().high == 0) terms.pop_back();
  const std::size_t degree = terms.size() - 1;
  if (degree > greatest_degree) reject("polynomial: the degree", "at most 64", static_cast<double>(degree));
  for (const double bound : {lo, hi}) {
    const double growth = bound < 0 && degree % 2 == 1 ? -terms.back().high : terms.back().high;
    if (!is_finite(bound) && growth <= 0)
      reject_at("the density is not integrable: the polynomial does not grow toward", bound);
  }
  return terms;
}

}  // namespace
}  // namespace detail

density density::polynomial(const std::vector<double>& coefficients, double lo, double hi) {
  return detail::in_default_environment([&] {
    const detail::precise_terms terms = detail::checked_terms(coefficients, lo, hi);
    detail::potential of;
    of.symmetric = lo == -hi;
    for (std::size_t k = 1; k < terms.size(); k += 2) of.symmetric = of.symmetric && terms[k].high == 0;
    of.lo = of.symmetric ? 0 : lo;
    of.hi = hi;
    of.points = detail::monotone_breaks(terms, detail::saturated(of.lo), detail::saturated(hi));
    of.monotone_between_points = true;
    const detail::expanded_polynomial g(terms, of.points);
    of.g = g;
    of.rounding = [&g](double x) { return g.rounding(x); };
    return detail::density_of(std::move(of), -(g.least() + coefficients[0]));
  });
}

}  // namespace grand
