#include "builder/profile.hpp"

#include "builder/outline.hpp"
#include "builder/panels.hpp"

#include <cmath>
#include <utility>

namespace grand::detail {
namespace {

// Masses are taken relative to the heaviest panel, with the widths' exponents set aside: that keeps them in
// range, and as precise as G.
void normalise(profile& result) {
  weight heaviest = result.panels.front().mass;
  double log_heaviest = -infinity;
  for (const panel& next : result.panels) {
    if (const double log_mass = log_of(next.mass); log_mass > log_heaviest) {
      log_heaviest = log_mass;
      heaviest = next.mass;
    }
  }
  const int unit = elementary::exponent_of(heaviest.width);
  careful_sum total;
  for (const panel& next : result.panels) {
    const int exponent = elementary::exponent_of(next.mass.width);
    result.probabilities.push_back(next.mass.factor *
                                   elementary::times_power_of_two(next.mass.width, -exponent) *
                                   elementary::scaled_exp(heaviest.g - next.mass.g, exponent - unit));
    total.add(result.probabilities.back());
  }
  if (!is_finite_positive(total.value())) {
    reject_at("G is too large in magnitude to compare its values near", result.panels.front().left.x);
  }
  for (double& probability : result.probabilities) probability /= total.value();
  result.log_mass = (elementary::log(total.value()) + unit * elementary::ln2) - heaviest.g;
}

// When a few doubles hold all the mass, sharing it among them is the best that can be done.
bool point_like(const profile& result) {
  return steps_between(result.panels.front().left.x, result.panels.back().right.x) <= 256;
}

// A pole between two doubles never shows as -infinity, only as mass that the doubles do not resolve.
void add_up_errors(profile& result) {
  for (std::size_t i = 0; i < result.panels.size(); ++i) {
    const panel& next = result.panels[i];
    const double error = next.error * result.probabilities[i];
    if (error > 0x1p-8 && !next.fitted && (next.apart || !point_like(result))) {
      reject_at("the density is not integrable, or changes faster than doubles resolve, near", next.left.x,
                "; for a narrow mode, centre G on 0 and move the density with placed()");
    }
    result.error += error;
  }
}

// A formula such as log(1 + x * x) overflows, which would silently cut a heavy tail or hide one that never
// decays.
void check_tail_is_whole(const profile& result, const panel& outermost, const probe& last, double bound) {
  const bool far_out = bound > 0 ? last.x > 1e30 : last.x < -1e30;
  if (is_finite(bound) || outermost.apart || !far_out || point_like(result)) return;
  if (elementary::log(std::abs(last.x)) - last.g - result.log_mass > -16) {
    reject_at("the density drops to 0 while its tail still has mass, at", last.x,
              ": it is not integrable, or its formula overflows; give finite bounds, or a G that does not "
              "overflow");
  }
}

// Subnormal values of a pdf have too few digits to show how it varies.
void check_pdf_is_normal(const profile& result) {
  constexpr double g_of_few_digits = 725;
  careful_sum uncertain;
  for (std::size_t i = 0; i < result.panels.size(); ++i) {
    if (!result.panels[i].apart && result.panels[i].mass.g > g_of_few_digits)
      uncertain.add(result.probabilities[i]);
    if (uncertain.value() > 0x1p-20) {
      reject_at("the pdf underflows where it still has mass, near", result.panels[i].left.x,
                "; scale it up, or give G = -log(pdf) instead");
    }
  }
}

}  // namespace

profile make_profile(const potential& of, prober& probe_at) {
  const outline rough = make_outline(of, probe_at);
  profile result;
  panel_set made = make_panels(of, rough, probe_at);
  result.panels = std::move(made.panels);
  result.error = made.left_out;
  if (result.panels.empty())
    reject_at("the density has no mass that doubles resolve near", rough.cuts.front().x);
  normalise(result);
  add_up_errors(result);
  if (!of.monotone_between_points) {
    check_tail_is_whole(result, result.panels.front(), result.panels.front().left, of.lo);
    check_tail_is_whole(result, result.panels.back(), result.panels.back().right, of.hi);
  }
  if (of.pdf) check_pdf_is_normal(result);
  return result;
}

}  // namespace grand::detail
