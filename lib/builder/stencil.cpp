#include "builder/stencil.hpp"

#include "builder/panel.hpp"
#include "core/elementary.hpp"

#include <algorithm>
#include <cmath>

namespace grand::detail {

stencil::stencil(prober& probe_at, const probe& left, const probe& right) {
  at_.front() = left;
  at_.back() = right;
  for (std::size_t k = 1; k + 1 < series::size; ++k)
    at_[k] = probe_at(x_between(left.x, right.x, series::nodes[k]));
  for (const probe& at : at_) {
    if (is_singular(at)) {
      singular_ = at;
      return;
    }
    low_ = std::min(low_, at.g);
    high_ = std::max(high_, at.g);
  }
}

double stencil::spacing() const { return std::max(ulp_of(left().x), ulp_of(right().x)); }

bool stencil::is_monotone() const {
  const auto is_lower = [](const probe& p, const probe& q) { return p.g < q.g; };
  return std::is_sorted(at_.begin(), at_.end(), is_lower) ||
         std::is_sorted(at_.rbegin(), at_.rend(), is_lower);
}

double stencil::floor() const {
  double floor = low_;
  for (std::size_t k = 1; k + 1 < series::size; ++k) {
    const double g = at_[k].g;
    if (g < at_[k - 1].g && g < at_[k + 1].g) {
      floor = std::min(floor, g - 2 * (std::max(at_[k - 1].g, at_[k + 1].g) - g));
    }
  }
  return floor;
}

series stencil::fit() const {
  series::values s{};
  series::values f{};
  for (std::size_t k = 0; k < series::size; ++k) {
    s[k] = s_between(left().x, right().x, at_[k].x);
    f[k] = elementary::exp(low_ - at_[k].g);
  }
  return {s, f};
}

std::optional<std::pair<probe, probe>> stencil::find_jump(prober& probe_at) const {
  const auto density_at = [&](const probe& at) { return elementary::exp(low_ - at.g); };
  double variation = 0;
  double steepest = 0;
  std::size_t after = 0;
  double previous = density_at(left());
  for (std::size_t k = 1; k < series::size; ++k) {
    const double density = density_at(at_[k]);
    const double change = std::abs(density - std::exchange(previous, density));
    variation += change;
    if (change > steepest) {
      steepest = change;
      after = k;
    }
  }
  if (steepest <= variation / 2) return std::nullopt;

  // A jump keeps its size as the bracket shrinks; a slope does not.
  probe below = at_[after - 1];
  probe above = at_[after];
  while (steps_between(below.x, above.x) > 1) {
    const probe at = probe_at(middle_double(below.x, above.x));
    if (is_singular(at)) return std::nullopt;
    const double density = density_at(at);
    const double change_below = std::abs(density - density_at(below));
    const double change_above = std::abs(density - density_at(above));
    if (std::max(change_below, change_above) < steepest / 2) return std::nullopt;
    (change_below > change_above ? above : below) = at;
  }
  return std::pair{below, above};
}

double stencil::measure_noise(prober& probe_at) const {
  const double length = std::max(width() / 1024, least_width * spacing());
  if (length > width() / 8) return 0;
  double noise = 0;
  for (const std::size_t k : {std::size_t{5}, std::size_t{10}}) {
    const stencil window(probe_at, at_[k], probe_at(at_[k].x + length));
    if (window.singular() || window.high() - window.low() > 1 || window.low() == infinity) return 0;
    const double residual = window.fit().residual();
    if (residual < 16 * epsilon) return 0;
    // A kink in one window and mere rounding in the other must not pass for noise.
    noise = noise == 0 ? residual : std::min(std::max(noise, residual), 16 * std::min(noise, residual));
  }
  return noise;
}

double roughness(prober& probe_at, double a, double b) {
  if (static_cast<double>(steps_between(a, b)) < stencil::least_width) return infinity;
  series::values s{};
  series::values g{};
  for (std::size_t k = 0; k < series::size; ++k) {
    const probe at = probe_at(x_between(a, b, series::nodes[k]));
    if (!is_finite(at.g)) return infinity;
    s[k] = s_between(a, b, at.x);
    g[k] = at.g;
  }
  const double low = *std::min_element(g.begin(), g.end());
  const double unit = 1 + (*std::max_element(g.begin(), g.end()) - low);
  for (double& value : g) value = 1 + (value - low) / unit;
  const series fit(s, g);
  return std::max(fit.residual() * fit.mean() * unit, epsilon * (1 + std::abs(low)) / 16);
}

}  // namespace grand::detail
