#include "builder/poles.hpp"

#include "builder/outline.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

namespace grand::detail {
namespace {

// The mass toward a pole or an infinity, taken as a power law: it falls as exp(-rate) each time the
// distance changes by a factor e.
struct power_law {
  double rate;
  double error;  // of the mass that it predicts, relative to it
};

// From three probes that lead away from the end, at distances from `origin` in geometric progression.
power_law power_law_of(double origin, const std::array<probe, 3>& at) {
  const auto rate_between = [&](const probe& inner, const probe& outer) {
    const double stride = elementary::log((outer.x - origin) / (inner.x - origin));
    return (stride - (outer.g - inner.g)) / std::abs(stride);
  };
  const double rate = rate_between(at[0], at[1]);
  const double log_ratio = std::abs(elementary::log((at[1].x - origin) / (at[0].x - origin)));
  const double noise = 6 * epsilon * (1 + std::abs(at[0].g)) / log_ratio;
  const double drift = std::max(0.0, std::abs(rate_between(at[1], at[2]) - rate) - noise);
  if (!is_finite(rate) || rate <= 4 * noise) return {0, 0};
  return {rate, is_finite(at[2].g) ? noise / rate + drift / (rate * rate) : 1};
}

panel atom_at(double x, const weight& mass, double error) {
  panel atom{{x, mass.g}, {x, mass.g}, mass, error};
  atom.apart = true;
  return atom;
}

// The mass between neighbouring doubles, exact for any power of the distance from the pole.
panel step_near(double pole, const probe& inner, const probe& outer) {
  const double distance = std::abs(inner.x - pole);
  const double log_ratio = elementary::log1p(std::abs(outer.x - inner.x) / distance);
  const double growth = std::clamp(log_ratio - (outer.g - inner.g), -700.0, 700.0);
  const weight mass{log_ratio * (growth == 0 ? 1 : elementary::expm1(growth) / growth), distance, inner.g};
  panel step = inner.x < outer.x ? panel{inner, outer, mass} : panel{outer, inner, mass};
  step.margin += 4 * epsilon * std::abs(inner.g);
  return step;
}

}  // namespace

panel atom_for_tail(const potential& of, prober& probe_at, const probe& last) {
  const double end = last.x > 0 ? of.hi : of.lo;
  if (of.log_mass_toward) return atom_at(last.x, {1, 1, -of.log_mass_toward(last.x, end)}, 0);
  power_law law{0, 0};
  if (last.x / 4 >= of.lo && last.x / 4 <= of.hi) {
    law = power_law_of(0, {last, probe_at(last.x / 2), probe_at(last.x / 4)});
  }
  if (law.rate == 0)
    reject_at("the density is not integrable: it does not fall faster than 1/|x| even at", last.x,
              "; give finite bounds");
  return atom_at(last.x, {1 / law.rate, largest_double, last.g}, law.error);
}

panel atom_for_pole(const potential& of, prober& probe_at, double pole, const probe& last) {
  const double x = step_toward(pole, last.x);
  if (of.log_mass_toward) return atom_at(x, {1, 1, -of.log_mass_toward(last.x, pole)}, 0);

  // G's own rounding is at its worst next to the pole, so measure from further out: if possible from so far
  // that a formula such as x / scale is clear of the subnormals.
  const double distance = std::abs(last.x - pole);
  const double side = last.x > pole ? 1 : -1;
  const auto measure_from = [&](double reach, double ratio) -> std::optional<panel> {
    const double farthest = pole + side * reach * ratio * ratio;
    if (farthest < of.lo || farthest > of.hi) return std::nullopt;
    const probe nearest = probe_at(pole + side * reach);
    const power_law law =
        power_law_of(pole, {nearest, probe_at(pole + side * reach * ratio), probe_at(farthest)});
    if (law.rate == 0) return std::nullopt;
    const double width = std::abs(nearest.x - pole);
    return atom_at(
        x, {elementary::exp(law.rate * elementary::log(distance / width)) / law.rate, width, nearest.g},
        law.error);
  };
  if (pole == 0) {
    const std::optional<panel> atom = measure_from(0x1p-940, 0x1p16);
    if (atom && atom->error < 1e-6) return *atom;
  }
  if (const auto atom = measure_from(std::max(distance, ulp_of(pole) * (pole_zone / 2.0)), 2)) return *atom;
  reject_as_pole(pole);
}

std::vector<panel> panels_at_pole(const potential& of, prober& probe_at, double pole, const probe& outer) {
  std::vector<panel> panels;
  if (!is_finite(outer.g)) return panels;
  panels.reserve(pole_zone);
  probe last = outer;
  while (steps_between(pole, last.x) > 1) {
    const probe inner = probe_at(step_toward(last.x, pole));
    if (!is_finite(inner.g)) break;
    panels.push_back(step_near(pole, inner, last));
    last = inner;
  }
  panels.push_back(atom_for_pole(of, probe_at, pole, last));
  if (pole < outer.x) std::reverse(panels.begin(), panels.end());
  return panels;
}

}  // namespace grand::detail
