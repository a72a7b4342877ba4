// A density that is linear between knots.
#include <grand/density.hpp>

#include "core/elementary.hpp"
#include "laws/density/density_factory.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

namespace grand {
namespace detail {
namespace {

void check_polyline(const std::vector<double>& knots, const std::vector<double>& weights) {
  if (knots.size() < 2 || knots.size() != weights.size()) {
    reject("piecewise_linear: there must be at least 2 knots and as many weights, but there are " +
           std::to_string(knots.size()) + " and " + std::to_string(weights.size()));
  }
  bool has_mass = false;
  for (std::size_t i = 0; i < knots.size(); ++i) {
    const auto name = [&](const char* array) {
      return "piecewise_linear: " + (array + ("[" + std::to_string(i) + "]"));
    };
    if (!is_finite(knots[i])) reject(name("knots").c_str(), "finite", knots[i]);
    if (!is_finite(weights[i]) || weights[i] < 0)
      reject(name("weights").c_str(), "finite and >= 0", weights[i]);
    if (i == 0) continue;
    if (knots[i] < knots[i - 1]) reject(name("knots").c_str(), "at least the knot before it", knots[i]);
    has_mass = has_mass || (knots[i] > knots[i - 1] && (weights[i] > 0 || weights[i - 1] > 0));
  }
  if (!has_mass) reject("piecewise_linear: the density is zero everywhere");
}

// G = -log of the polyline. At a jump the knot belongs to the segment on its right.
class polyline {
public:
  polyline(const std::vector<double>& knots, const std::vector<double>& weights) {
    double heaviest = 0;
    for (std::size_t i = 1; i < knots.size(); ++i) {
      if (knots[i] == knots[i - 1]) continue;
      starts_.push_back(knots[i - 1]);
      segments_.push_back({knots[i], weights[i - 1], weights[i]});
      heaviest = std::max({heaviest, weights[i - 1], weights[i]});
    }
    // Weights near 1 neither overflow nor lose digits when they are blended.
    exponent_ = elementary::exponent_of(heaviest);
    for (segment& next : segments_) {
      next.first_weight = elementary::times_power_of_two(next.first_weight, -exponent_);
      next.last_weight = elementary::times_power_of_two(next.last_weight, -exponent_);
    }
  }

  double operator()(double x) const {
    const auto i =
        static_cast<std::size_t>(std::upper_bound(starts_.begin() + 1, starts_.end(), x) - starts_.begin()) -
        1;
    const segment& in = segments_[i];
    const double shrink = is_finite(in.end - starts_[i]) ? 1 : 0.5;
    const double width = in.end * shrink - starts_[i] * shrink;
    return -elementary::log(in.first_weight * ((in.end * shrink - x * shrink) / width) +
                            in.last_weight * ((x * shrink - starts_[i] * shrink) / width));
  }

  /// What the scaling of the weights has added to G.
  [[nodiscard]] double offset() const { return exponent_ * elementary::ln2; }

private:
  struct segment {
    double end, first_weight, last_weight;
  };

  std::vector<double> starts_;
  std::vector<segment> segments_;
  int exponent_ = 0;
};

}  // namespace
}  // namespace detail

density density::piecewise_linear(const std::vector<double>& knots, const std::vector<double>& weights) {
  return detail::in_default_environment([&] {
    detail::check_polyline(knots, weights);
    detail::polyline line(knots, weights);
    const double offset = line.offset();
    detail::potential of;
    of.g = std::move(line);
    of.lo = knots.front();
    of.hi = knots.back();
    of.points = knots;
    for (std::size_t i = 1; i < knots.size(); ++i) {
      const bool jump = knots[i] == knots[i - 1] && knots[i] > of.lo;
      if (jump) of.points.push_back(detail::step_toward(knots[i], of.lo));
    }
    of.monotone_between_points = true;
    try {
      return detail::density_of(std::move(of), offset);
    } catch (const std::invalid_argument& error) {
      // The data has passed its checks, so the builder has met one of its limits.
      detail::reject("piecewise_linear: set-up failed on these " + std::to_string(knots.size()) +
                     " knots; density::tabulated gives the same density, from millions of them (" +
                     error.what() + ")");
    }
  });
}

}  // namespace grand
