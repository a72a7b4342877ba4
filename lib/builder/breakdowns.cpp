#include "builder/breakdowns.hpp"

#include "builder/patch_finder.hpp"
#include "builder/search.hpp"

#include <algorithm>
#include <tuple>

namespace grand::detail {
namespace {

// The last double from `below` toward `above` before G passes `level`.
double crossing(prober& probe_at, double below, double above, double level) {
  while (steps_between(below, above) > 1) {
    const probe at = probe_at(middle_double(std::min(below, above), std::max(below, above)));
    (!is_singular(at) && at.g <= level ? below : above) = at.x;
  }
  return below;
}

}  // namespace

breakdowns::breakdowns(const potential& of, prober& probe_at)
    : of_(&of),
      probe_at_(&probe_at),
      anchors_(anchors_of(of)),
      probes_(search(of, anchors_, probe_at, effort::brief)) {
  for (const double x : {0.0, of.lo, of.hi}) look_toward(x);

  // A tail may begin at any fall. Noise makes thousands, but those are short.
  constexpr std::size_t most_falls = 256;
  std::vector<fall> falls = falls_toward(-1);
  const std::vector<fall> rightward = falls_toward(1);
  falls.insert(falls.end(), rightward.begin(), rightward.end());
  std::sort(falls.begin(), falls.end(), [](const fall& p, const fall& q) {
    return std::tuple{q.probes, p.shoulder, p.foot} < std::tuple{p.probes, q.shoulder, q.foot};
  });
  std::size_t tried = 0;
  for (const fall& next : falls) {
    if (!is_patched(next.shoulder) && ++tried <= most_falls) look_along(next);
  }
}

std::vector<breakdowns::fall> breakdowns::falls_toward(double side) const {
  const std::size_t count = probes_.size();
  const auto at = [&](std::size_t i) -> const probe& { return probes_[side > 0 ? i : count - 1 - i]; };
  const auto height = [&](std::size_t i) { return is_singular(at(i)) ? infinity : at(i).g; };
  std::vector<fall> found;
  for (std::size_t first = 0, next = 0; first < count; first = next) {
    next = first + 1;
    double low = height(first);
    if (low == infinity || is_patched(at(first).x)) continue;
    double high = low;
    std::size_t shoulder = first;
    std::size_t finite = 1;
    for (; next < count && height(next) >= high - 0.5; ++next) {
      low = std::min(low, height(next));
      high = std::max(high, height(next));
      if (height(next) <= low + 1) shoulder = next;
      if (high != infinity) ++finite;
    }
    if (high <= low + 2) continue;
    std::size_t foot = shoulder + 1;
    while (height(foot) <= low + 2) ++foot;
    found.push_back({low, at(shoulder).x, at(foot).x, at(std::min(next, count - 1)).x, finite});
  }
  return found;
}

// Distances count from where G has risen by 1: near the mode of a heavy tail, and at the edge of a plateau.
void breakdowns::look_along(const fall& down) {
  const double origin = crossing(*probe_at_, down.shoulder, down.foot, down.low + 1);
  const double start = crossing(*probe_at_, origin, down.foot, down.low + 2);
  const double side = down.foot > down.shoulder ? 1 : -1;
  const approach way{origin, side, side > 0 ? of_->hi : of_->lo, false};
  if (const auto found = climb({*of_, *probe_at_, probes_, way, false}, start, down.stop)) {
    const auto is_covered = [&](const patch& old) { return covers(*found, old.edge.x); };
    patches_.erase(std::remove_if(patches_.begin(), patches_.end(), is_covered), patches_.end());
    patches_.push_back(*found);
  }
}

bool breakdowns::look_toward(double x) {
  // A bound such as 1e-20 is often there to keep clear of 0, so the power law is one of the distance from 0.
  const double end = std::clamp(x, of_->lo, of_->hi);
  if (!is_finite(x) || is_patched(end)) return false;
  const bool guessed = !std::binary_search(anchors_.begin(), anchors_.end(), end);
  const std::size_t known = patches_.size();
  for (const double side : {-1.0, 1.0}) {
    double far = side > 0 ? anchors_.back() : anchors_.front();
    for (std::size_t i = 0; i < known; ++i) {
      const double edge = patches_[i].edge.x;
      if (side * edge > side * end && side * edge < side * far) far = edge;
    }
    if (far == end) continue;
    if (const auto found =
            climb({*of_, *probe_at_, probes_, {x, side, end, true}, guessed}, end / 2 + far / 2, end))
      patches_.push_back(*found);
  }
  return patches_.size() > known;
}

bool breakdowns::is_patched(double x) const {
  return std::any_of(patches_.begin(), patches_.end(), [&](const patch& over) { return covers(over, x); });
}

std::vector<double> breakdowns::undefined_places() const {
  std::vector<double> places;
  for (const probe& at : probes_) {
    if (is_nan(at.g) && !is_patched(at.x)) places.push_back(at.x);
  }
  return places;
}

double breakdowns::typical_g() const {
  double typical = infinity;
  double log_heaviest = -infinity;
  for (std::size_t i = 1; i < probes_.size(); ++i) {
    const probe& left = probes_[i - 1];
    const probe& right = probes_[i];
    if (!is_finite(left.g) || !is_finite(right.g) || is_patched(left.x) || is_patched(right.x)) continue;
    const double g = std::max(left.g, right.g);
    if (const double log_mass = elementary::log(right.x - left.x) - g; log_mass > log_heaviest) {
      log_heaviest = log_mass;
      typical = g;
    }
  }
  return typical;
}

}  // namespace grand::detail
