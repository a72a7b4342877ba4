#include "builder/patch_finder.hpp"

#include "builder/stencil.hpp"
#include "core/elementary.hpp"

#include <algorithm>
#include <cfenv>
#include <cmath>

namespace grand::detail {
namespace {

constexpr double longest_stride = elementary::ln2;
constexpr double shortest_stride = longest_stride / 64;
constexpr std::size_t rungs_for_a_trend = 4;

// Noise is measured as the residual of a fit. The largest rounding errors are several times that.
constexpr double least_noise = 0x1p-34;  // less than this is never taken for a ramp
constexpr double greatest_rung_noise = 0x1p-16;
constexpr double usual_error_per_noise = 16;
constexpr double greatest_error_per_noise = 128;

// Nearer to its origin than this many doubles, a rung has no room to measure noise.
constexpr std::uint64_t least_steps = std::uint64_t{1} << 18;

struct rung {
  probe at;
  double progress;
  double noise;      // of G, which is the relative noise of the density
  double roughness;  // more than the noise if G does something else here that no polynomial follows
};

bool is_plain(const rung& at) { return at.roughness <= at.noise; }

// Noise shows alike in a wide window and a narrow one. A kink or an oscillation shows in the wide one alone.
rung rung_at(prober& probe_at, const approach& way, const probe& at, double before) {
  if (!is_finite(at.g)) return {at, 0, infinity, infinity};
  const double wide = roughness(probe_at, at.x, at.x + (before - at.x) / 4);
  const double narrow = roughness(probe_at, at.x, at.x + (before - at.x) / 256);
  return {at, progress_at(way, at.x), wide < 64 * narrow ? std::max(wide, narrow) : narrow, wide};
}

// The slope of G at a rung, and how well it is known.
struct trend {
  rung from;
  double slope;
  double slope_error;
  double drift;  // of the slope, per unit of progress
};

// How far G may be from the trend after some more progress.
double uncertainty_of(const trend& fitted, double progress) {
  return usual_error_per_noise * fitted.from.noise +
         (fitted.slope_error + fitted.drift * progress) * progress;
}

trend trend_at(const std::vector<rung>& rungs, std::size_t i) {
  const auto stride = [&](std::size_t k) { return rungs[k].progress - rungs[k - 1].progress; };
  const auto slope = [&](std::size_t k) { return (rungs[k].at.g - rungs[k - 1].at.g) / stride(k); };
  const auto drift = [&](std::size_t k) {
    return 2 * std::abs(slope(k) - slope(k - 1)) / (stride(k) + stride(k - 1));
  };
  const double most_drift = std::max(drift(i), drift(i - 1));
  const double noise = usual_error_per_noise * (rungs[i].noise + rungs[i - 1].noise);
  return {rungs[i], slope(i), noise / stride(i) + most_drift * stride(i) / 2, most_drift};
}

// Noise that has grown over the last rungs, as a power law of its own in the density's units.
struct ramp {
  std::size_t base;  // the index of its first rung
  double log_top;    // of the greatest error at the last rung
  double growth;     // the slope of that log
  double growth_error;
};

std::optional<ramp> ramp_of(const std::vector<rung>& rungs) {
  const rung& last = rungs.back();
  const rung& before = rungs[rungs.size() - 2];
  const double top = std::max(is_plain(last) ? last.noise : 0, is_plain(before) ? before.noise : 0);
  std::size_t base = rungs.size() - 3;
  for (std::size_t i = base; i-- > 0 && rungs[base].noise > top * 0x1p-20;) {
    if (rungs[i].noise < rungs[base].noise) base = i;
  }
  if (top < least_noise || top < 0x1p8 * rungs[base].noise) return std::nullopt;
  const double log_top = elementary::log(top) - last.at.g;
  const double log_base = elementary::log(rungs[base].noise) - rungs[base].at.g;
  const double length = last.progress - rungs[base].progress;
  constexpr double log_luck = 3;  // by which two measurements of the same noise may differ
  return ramp{base, log_top + elementary::log(greatest_error_per_noise), (log_top - log_base) / length,
              log_luck / length};
}

class climber {
public:
  explicit climber(const ladder& on) : on_(on) {}

  std::optional<patch> run(double start, double stop) {
    if (steps_between(on_.way.origin, start) < least_steps) {
      if (on_.way.inward || steps_between(on_.way.origin, stop) <= least_steps) return std::nullopt;
      start = step_toward(on_.way.origin, stop, std::int64_t{least_steps});
    }
    const double last = progress_at(on_.way, stop);
    probe at = on_.probe_at(start);
    for (double progress = progress_at(on_.way, start); progress < last;) {
      const double before = at.x;
      at = next_after(at, progress);
      if (!lies_before_end(at.x) || at.x == before) break;
      if (steps_between(on_.way.origin, at.x) < least_steps) return patch_at(at);
      if (const rung next = rung_at(on_.probe_at, on_.way, at, before); holds(next)) {
        rungs_.push_back(next);
      } else {
        if (const std::optional<patch> found = patch_at(at)) return found;
        rungs_.clear();
      }
    }
    return std::nullopt;
  }

private:
  [[nodiscard]] bool lies_before_end(double x) const {
    const double heading = on_.way.side * sense_of(on_.way);
    return heading * x < heading * saturated(on_.way.end);
  }

  // Whether G can still be trusted at that rung. Noise that grows fast may come in steps that are already too
  // wide for the narrow window, or for both.
  [[nodiscard]] bool holds(const rung& next) const {
    if (rungs_.empty() || !is_plain(rungs_.back()) || rungs_.back().noise < least_noise)
      return next.noise <= greatest_rung_noise;
    return std::max(next.noise, next.roughness) <= greatest_rung_noise &&
           next.roughness > rungs_.back().noise * 0x1p-10;
  }

  // Strides are shortened until G changes by about 2, unless even the shortest would be too long for that.
  probe next_after(const probe& at, double& progress) {
    const double lo = saturated(on_.of.lo);
    const double hi = saturated(on_.of.hi);
    for (double stride = longest_stride;; stride /= 2) {
      const probe next = on_.probe_at(std::clamp(place_at(on_.way, progress + stride), lo, hi));
      const double change = std::abs(next.g - at.g);
      const bool hopeless = rungs_.empty() || (is_finite(change) && change * shortest_stride > 8 * stride);
      if ((change <= 2 && lies_before_end(next.x)) || hopeless || stride <= shortest_stride) {
        progress += stride;
        return next;
      }
    }
  }

  // The patch that carries on from the rungs so far, when G can no longer be trusted at `lost`.
  std::optional<patch> patch_at(const probe& lost) {
    if (rungs_.size() < rungs_for_a_trend) return std::nullopt;
    if (const std::optional<ramp> noise = ramp_of(rungs_)) {
      std::optional<patch> found = patch_under_noise(*noise);
      if (found) found->only_rounding_of_x = is_rounding_of_x();
      return found;
    }
    if (is_singular(lost)) return patch_at_cliff(lost);
    return lost.g == infinity ? patch_before_cliff(lost) : std::nullopt;
  }

  [[nodiscard]] bool is_rounding_of_x() const {
    double steepest = 0;  // of G against x, over the last few rungs
    for (std::size_t i = rungs_.size() - std::min(rungs_.size() - 1, std::size_t{16}); i < rungs_.size();
         ++i) {
      const probe& at = rungs_[i].at;
      const probe& before = rungs_[i - 1].at;
      steepest = std::max(steepest, std::abs((at.g - before.g) / (at.x - before.x)));
    }
    return rungs_.back().noise < 4 * steepest * ulp_of(rungs_.back().at.x);
  }

  [[nodiscard]] patch patch_of(const trend& fitted) const {
    patch result{on_.way, fitted.from.at, fitted.slope, infinity, std::nullopt};
    const double rate = fitted.slope - sense_of(on_.way);
    const double length = progress_at(on_.way, on_.way.end) - fitted.from.progress;
    const double reach = rate > 2 * fitted.slope_error ? std::min(length, 1 / rate) : length;
    if (is_finite(reach))
      result.log_error =
          log_mass_beyond(result, result.edge.x) + elementary::log(2 * uncertainty_of(fitted, reach));
    return result;
  }

  // Whether the mass falls ever more slowly, so that far more may lie ahead than the trend gives.
  [[nodiscard]] bool is_flattening(const trend& last) const {
    const trend before = trend_at(rungs_, std::max(rungs_.size() - 2, rungs_for_a_trend) - 1);
    const double rate = last.slope - sense_of(on_.way);
    const double loss = before.slope - last.slope;
    return rate > 0 && loss > last.slope_error &&
           16 * loss > rate * rate * (last.from.progress - before.from.progress);
  }

  // Picks the rung whose patch has the least error. Early rungs have little noise, but late ones have little
  // mass beyond them, and a slope that has settled.
  std::optional<patch> patch_under_noise(const ramp& noise) {
    const trend last = trend_at(rungs_, rungs_.size() - 1);
    const patch last_patch = patch_of(last);
    if (last_patch.log_error == infinity) {
      const bool sure = last.slope_error < 0x1p-6 && explains_all(last, noise);
      return sure ? std::optional{last_patch} : std::nullopt;
    }
    if (is_flattening(last)) {
      if (!explains_all(last, noise)) return std::nullopt;
      constexpr double log_hundredfold = 4.6;
      patch unsure = last_patch;
      unsure.log_error = std::max(unsure.log_error, log_mass_beyond(unsure, unsure.edge.x) + log_hundredfold);
      return unsure;
    }
    trend best = last;
    for (std::size_t i = std::max(noise.base, rungs_for_a_trend - 1); i + 1 < rungs_.size(); ++i) {
      const trend next = trend_at(rungs_, i);
      if (patch_of(next).log_error < patch_of(best).log_error) best = next;
    }
    for (const trend& fitted : {best, last}) {
      if (explains_all(fitted, noise)) return patch_of(fitted);
    }
    return std::nullopt;
  }

  // The mass is judged from a little way back, so that the edge of a formula's domain, where a density such
  // as sqrt(1 - x * x) falls to 0, does not pass for the end of a tail.
  std::optional<patch> patch_at_cliff(const probe& lost) {
    const rung& last = rungs_.back();
    std::vector<rung> back;
    for (std::size_t k = rungs_for_a_trend + 1; k > 1; --k) {
      const probe at =
          on_.probe_at(place_at(on_.way, last.progress - static_cast<double>(k) * shortest_stride));
      if (!is_finite(at.g)) return std::nullopt;
      back.push_back({at, progress_at(on_.way, at.x), last.noise, last.noise});
    }
    const trend fitted = trend_at(back, back.size() - 1);
    const patch rest = patch_of(fitted);
    if (!is_finite(rest.log_error) || !explains_all(fitted, std::nullopt)) return std::nullopt;
    return patch{on_.way, last.at, 0, log_mass_beyond(rest, rest.edge.x), lost};
  }

  // A ratio such as cosh(x) / cosh(2 * x) is 0 from where one term overflows, and NaN from where both do. The
  // density may also have been meant to stop, so there is no patch unless its mass has run out.
  std::optional<patch> patch_before_cliff(const probe& lost) {
    const patch rest{on_.way, lost, 0, 0, std::nullopt};
    const auto singular = std::find_if(on_.probes.begin(), on_.probes.end(), [&](const probe& at) {
      return is_singular(at) && covers(rest, at.x);
    });
    if (singular == on_.probes.end()) return std::nullopt;
    double log_most = -infinity;
    for (const rung& next : rungs_)
      log_most = std::max(log_most, sense_of(on_.way) * next.progress - next.at.g);
    const std::optional<patch> found = patch_at_cliff(*singular);
    constexpr double log_run_out = -26;
    return found && found->log_error < log_most + log_run_out ? found : std::nullopt;
  }

  // Whether the trend and the noise account for the formula everywhere that a patch would hide it.
  bool explains_all(const trend& fitted, const std::optional<ramp>& noise) {
    const patch over = patch_of(fitted);
    const std::vector<probe>& probes = on_.probes;
    for (const rung& next : rungs_) {
      if (covers(over, next.at.x) && !explains(fitted, noise, next.at.x)) return false;
    }
    for (int k = 1; k < 256; ++k) {
      const double x = place_at(on_.way, rungs_.back().progress + k * (longest_stride / 4));
      if (lies_before_end(x) && !explains(fitted, noise, x)) return false;
    }
    for (std::size_t i = 0; i < probes.size(); ++i) {
      if (!covers(over, probes[i].x) || probes[i].x == on_.way.origin) continue;
      if (!explains(fitted, noise, probes[i].x) || (noise && is_hidden_mode(i, over, *noise))) return false;
    }
    return true;
  }

  bool explains(const trend& fitted, const std::optional<ramp>& noise, double x) {
    // Sizes are taken as logs, and relative to the trend's density.
    const double progress = progress_at(on_.way, x);
    const double ahead = progress - fitted.from.progress;
    const double g = fitted.from.at.g + fitted.slope * ahead;
    const double beyond = std::max(0.0, progress - rungs_.back().progress);
    double log_noise = -infinity;
    if (noise)
      log_noise = noise->log_top +
                  (beyond > 0 ? (noise->growth + noise->growth_error) * beyond + g : rungs_.back().at.g);
    if (on_.guessed && log_noise > 0) return true;

    probe at = on_.probe_at(x);
    const bool negative = is_nan(at.g) && on_.of.pdf && on_.probe_at.pdf(x) < 0;
    if (negative) at.g = -elementary::log(-on_.probe_at.pdf(x));
    if (is_singular(at)) return noise ? log_noise > -2 || is_out_of_range(x) : !negative;
    if (g - at.g <= log_noise && (negative || log_noise > 0)) return true;
    if (is_swamped(log_noise) && std::abs(g - at.g) <= elementary::exp(log_noise)) return true;
    if (!negative && (noise || at.g < g)) {
      const double allowed = elementary::exp(log_noise) + 4 * uncertainty_of(fitted, ahead);
      if (is_finite(allowed) && std::abs(elementary::expm1(g - at.g)) <= allowed) return true;
    }
    return (!noise && !negative && at.g >= g) || is_out_of_range(x);
  }

  // Next to a 0/0 in G itself, as in (1 - cos(x)) / (x * x), it is G whose error grows as a power.
  [[nodiscard]] bool is_swamped(double log_noise) const {
    return !on_.of.pdf && on_.way.inward && log_noise > 0;
  }

  [[nodiscard]] bool is_extreme(double x) const {
    const bool extreme = on_.way.inward ? std::abs(x) < 1e-30 : std::abs(x) > 1e30;
    return extreme && progress_at(on_.way, x) - rungs_.back().progress > 64 * elementary::ln2;
  }

  // Whether the formula's terms leave the range of double at x, as x * x does in 1 - x / sqrt(1 + x * x). An
  // interpreter may clear the flag, so an extreme x counts too.
  bool is_out_of_range(double x) {
    if (is_extreme(x)) return true;
#ifdef FE_OVERFLOW
    std::feclearexcept(FE_OVERFLOW);
    const double value = on_.of.pdf ? on_.probe_at.pdf(x) : on_.probe_at(x).g;
    return std::fetestexcept(FE_OVERFLOW) != 0 && (on_.of.pdf == nullptr || value >= 0 || !is_finite(value));
#else
    return false;
#endif
  }

  // Far along a tail the bound on the noise is loose. A smooth peak above the likely noise is real, even
  // where another term overflows.
  bool is_hidden_mode(std::size_t i, const patch& over, const ramp& noise) {
    const std::vector<probe>& probes = on_.probes;
    if (on_.way.inward || i == 0 || i + 1 == probes.size()) return false;
    const probe& at = probes[i];
    const bool peak =
        is_finite(at.g) && !is_extreme(at.x) && at.g <= probes[i - 1].g && at.g <= probes[i + 1].g;
    const bool level = at.g == probes[i - 1].g && at.g == probes[i + 1].g;
    const double beyond = std::max(0.0, progress_at(on_.way, at.x) - rungs_.back().progress);
    const double log_noise = noise.log_top + noise.growth * beyond;
    return peak && -at.g > log_noise && at.g < g_of(over, at.x) - 1 && !(level && is_out_of_range(at.x)) &&
           roughness(on_.probe_at, probes[i - 1].x, probes[i + 1].x) < greatest_rung_noise;
  }

  const ladder& on_;
  std::vector<rung> rungs_;  // since the formula was last too noisy, zero or singular
};

}  // namespace

std::optional<patch> climb(const ladder& on, double start, double stop) {
  return climber(on).run(start, stop);
}

}  // namespace grand::detail
