#include "builder/mending.hpp"

#include "builder/outline.hpp"
#include "core/elementary.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace grand::detail {
namespace {

// Shares of the whole mass: what noise may leave uncertain, and what may lie beyond a cliff.
constexpr double greatest_error = 0x1p-16;
constexpr double greatest_loss = 0x1p-30;

refusal swamped_at(double x) {
  return {
      "grand: density: rounding swamps the formula where the density still has mass, near x = " + text_of(x) +
          "; rewrite the difference that cancels, as with expm1, log1p or erfc, or give narrower bounds",
      x};
}

const patch* patch_over(const std::vector<patch>& patches, double x) {
  const auto found =
      std::find_if(patches.begin(), patches.end(), [&](const patch& over) { return covers(over, x); });
  return found == patches.end() ? nullptr : &*found;
}

// The middle of the noisiest panel that matters and has no patch yet.
std::optional<double> noisiest_place(const profile& raw, const std::vector<patch>& patches) {
  std::optional<double> place;
  double noise = 0x1p-24;
  for (std::size_t i = 0; i < raw.panels.size(); ++i) {
    const panel& next = raw.panels[i];
    const double x = x_between(next.left.x, next.right.x, 0);
    if (next.fitted && next.error > noise && next.error * raw.probabilities[i] > 0x1p-50 &&
        patch_over(patches, x) == nullptr) {
      noise = next.error;
      place = x;
    }
  }
  return place;
}

// Whether the mass starts or stops at once short of a bound, as it does where a term overflows.
bool has_shore(const potential& of, const profile& raw) {
  constexpr double slight = 0x1p-40;
  const auto are_apart = [](double a, double b) {
    return steps_between(saturated(a), saturated(b)) > 4 * pole_zone;
  };
  double end = of.lo;
  double probability = 0;
  for (std::size_t i = 0; i < raw.panels.size(); ++i) {
    if (!raw.panels[i].fitted) continue;
    if (are_apart(end, raw.panels[i].left.x) && std::max(probability, raw.probabilities[i]) > slight)
      return true;
    end = raw.panels[i].right.x;
    probability = raw.probabilities[i];
  }
  return are_apart(end, of.hi) && probability > slight;
}

// Whether a finite bound lets mass lie so far out that a square might overflow there or before.
bool is_remote(const potential& of, const profile& raw) {
  return (is_finite(of.lo) && raw.panels.front().left.x < -1e30) ||
         (is_finite(of.hi) && raw.panels.back().right.x > 1e30);
}

double probability_under(const patch& over, const profile& raw) {
  double probability = 0;
  for (std::size_t i = 0; i < raw.panels.size(); ++i) {
    if (covers(over, raw.panels[i].left.x) || covers(over, raw.panels[i].right.x))
      probability += raw.probabilities[i];
  }
  return probability;
}

// The greatest gap between the profile's CDF and the patch's, both counted from the end of the way.
double difference_under(const patch& over, const profile& raw) {
  const auto gap_at = [&](double x, double probability) {
    return std::abs(probability - elementary::exp(log_mass_beyond(over, x) - raw.log_mass));
  };
  const bool ends_left = over.way.end < over.edge.x;
  careful_sum beyond;
  double gap = 0;
  for (std::size_t k = 0; k < raw.panels.size(); ++k) {
    const std::size_t i = ends_left ? k : raw.panels.size() - 1 - k;
    const double outer = ends_left ? raw.panels[i].left.x : raw.panels[i].right.x;
    const double inner = ends_left ? raw.panels[i].right.x : raw.panels[i].left.x;
    if (covers(over, outer) && outer != inner) gap = std::max(gap, gap_at(outer, beyond.value()));
    if (covers(over, outer) && covers(over, inner)) {
      beyond.add(raw.probabilities[i]);
    } else if (ends_left ? outer < over.edge.x && inner > over.edge.x
                         : outer > over.edge.x && inner < over.edge.x) {
      return gap;
    }
  }
  return std::max(gap, gap_at(over.edge.x, beyond.value()));
}

}  // namespace

potential mended(const potential& of, const breakdowns& found) {
  for (const patch& over : found.patches()) {
    if (over.log_error != infinity) continue;
    if (over.way.inward) reject_as_pole(over.way.end);
    reject_at(
        "the density is not integrable: it does not fall faster than 1/|x| until rounding swamps it, near",
        over.edge.x, "; give finite bounds");
  }
  potential result = of;
  result.mended = true;
  result.g = [g = of.g, patches = found.patches()](double x) {
    const patch* over = patch_over(patches, x);
    return over != nullptr ? g_of(*over, x) : g(x);
  };
  if (!of.pdf) return result;

  // A bound such as pi is itself rounded, and may lie just beyond a zero of the pdf.
  const double rounding = 0x1p-46 * elementary::exp(-found.typical_g());
  result.pdf = [pdf = of.pdf, rounding, lo = of.lo, hi = of.hi](double x) {
    const double value = pdf(x);
    const auto is_at = [&](double bound) { return is_finite(bound) && steps_between(x, bound) <= 4; };
    return value < 0 && (value >= -rounding || is_at(lo) || is_at(hi)) ? 0 : value;
  };
  result.g = [pdf = result.pdf, patches = found.patches()](double x) {
    const patch* over = patch_over(patches, x);
    return over != nullptr ? g_of(*over, x) : -elementary::log(pdf(x));
  };
  return result;
}

void check_signs(const potential& of, const breakdowns& found, prober& probe_mended) {
  if (!of.pdf) return;
  bool negative = false;
  double lowest = 0;
  double place = 0;
  for (const double x : found.undefined_places()) {
    negative = negative || probe_mended.pdf(x) < 0;
    if (const double value = of.pdf(x); value < lowest) {
      lowest = value;
      place = x;
    }
  }
  if (negative) check_sign(lowest, place);
}

double error_of_patches(const potential& of, const breakdowns& found, double log_mass) {
  double error = 0;
  for (const patch& over : found.patches()) {
    const double share = elementary::exp(over.log_error - log_mass);
    if (over.cliff && share > greatest_loss) reject_singular(of, *over.cliff);
    error += share;
    if (error > greatest_error) throw swamped_at(over.edge.x);
  }
  return error;
}

verdict verdict_on(const potential& of, const profile& raw, double raw_error, prober& probe_at) {
  if (raw_error < greatest_error && !noisiest_place(raw, {}) && !has_shore(of, raw) && !is_remote(of, raw))
    return {};
  breakdowns found(of, probe_at);
  for (int round = 0; round < 8; ++round) {
    const std::optional<double> x = noisiest_place(raw, found.patches());
    if (!x || !found.look_toward(*x)) break;
  }
  double error = 0;
  for (const patch& over : found.patches()) {
    if (over.cliff || over.only_rounding_of_x) continue;
    if (over.log_error == infinity && probability_under(over, raw) < greatest_error) continue;
    const double difference = over.log_error == infinity ? infinity : difference_under(over, raw);
    const double uncertainty = elementary::exp(over.log_error - raw.log_mass);
    // The patch's own uncertainty excuses a difference. Along a tail it excuses only a small one.
    const double excused =
        over.way.inward ? uncertainty + std::min(4 * raw_error, 0x1p-8) : std::min(uncertainty, 0x1p-8);
    if (difference == infinity || difference > greatest_error + excused)
      return {0, swamped_at(saturated(over.way.end))};
    if (!over.way.inward || uncertainty < greatest_error)
      error += difference + std::min(difference, uncertainty);
  }
  return {error, std::nullopt};
}

}  // namespace grand::detail
