#include "builder/panels.hpp"

#include "builder/poles.hpp"
#include "builder/stencil.hpp"

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <optional>
#include <utility>

namespace grand::detail {
namespace {

// A fit's residual overstates the error of its integral many times over.
constexpr double fit_tolerance = 0x1p-41;

// With more noise or rounding than these, a piece's bounds on G would be 1 or more apart.
constexpr double greatest_noise = 0x1p-8;
constexpr double greatest_rounding = 0x1p-5;
constexpr double greatest_margin = 0.2;

// A stretch that waits to be covered.
struct stretch {
  probe left, right;
  double noise = 0;                   // as measured on a stretch that contains it
  double parent_residual = infinity;  // of the fit that failed on the stretch it was split from
};

class panel_maker {
public:
  panel_maker(const potential& of, const outline& from, prober& probe_at, bool sceptical)
      : of_(of),
        outline_(from),
        probe_at_(probe_at),
        log_mass_(from.log_mass),
        limit_(std::min(panel_limit + 64 * of.points.size(), 8 * panel_limit)),
        sceptical_(sceptical) {}

  // Returns nothing if the run is sceptical (see believed_noise), and that has cost too many panels.
  std::optional<panel_set> run() {
    const std::vector<probe>& cuts = outline_.cuts;
    const std::optional<panel> left_tail = tail_beyond(cuts.front(), of_.lo);
    const std::optional<panel> right_tail = tail_beyond(cuts.back(), of_.hi);
    if (left_tail) keep(*left_tail);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
      pending_.push_back({cuts[i - 1], cuts[i]});
      while (!pending_.empty()) {
        const stretch next = pending_.back();
        pending_.pop_back();
        cover(next);
        if (disbelieved_noise_ && panels_.size() > panel_limit / 4) return std::nullopt;
      }
    }
    if (right_tail) keep(*right_tail);
    return panel_set{std::move(panels_), left_out_};
  }

private:
  [[nodiscard]] double log_share(double width, double g) const {
    return elementary::log(width) - g - log_mass_;
  }
  [[nodiscard]] bool is_negligible(double width, double g) const {
    return log_share(width, g) < log_negligible;
  }

  std::optional<panel> tail_beyond(const probe& last, double bound) {
    if (is_finite(bound) || last.x != saturated(bound) || is_negligible(largest_double, last.g))
      return std::nullopt;
    return atom_for_tail(of_, probe_at_, last);
  }

  void keep(panel next) {
    if (panels_.size() == limit_) reject_as_too_detailed(limit_, "panels", next.left.x);
    log_mass_ = std::max(log_mass_, log_of(next.mass));
    next.margin = std::min(next.margin, greatest_margin);
    panels_.push_back(std::move(next));
  }

  // `places` go from right to left, so that panels come out from left to right.
  void split(const stretch& whole, std::initializer_list<probe> places) {
    stretch rest = whole;
    for (const probe& at : places) {
      if (at.x < rest.right.x) pending_.push_back({at, rest.right, whole.noise, whole.parent_residual});
      rest.right = at;
    }
    if (rest.left.x < rest.right.x) pending_.push_back(rest);
  }

  void cover(stretch whole) {
    const probe& left = whole.left;
    const probe& right = whole.right;
    if (is_singular(left) || is_singular(right)) return approach_pole(whole);
    if (steps_between(left.x, right.x) == 1) return keep_step(left, right);
    if (of_.monotone_between_points && is_negligible(right.x - left.x, std::min(left.g, right.g))) return;

    const stencil nodes(probe_at_, left, right);
    if (const std::optional<probe>& singular = nodes.singular()) return split(whole, {*singular});
    if (const probe* missed = first_inside(whole, [&](const probe& at) { return at.g < nodes.low() - 1; })) {
      return split(whole, {*missed});
    }
    if (is_negligible(nodes.width(), nodes.floor())) return;

    if (nodes.is_narrow()) return cover_narrow(whole, nodes);
    if (std::optional<panel> fitted = fit(whole, nodes))
      return keep_if_confirmed(whole, nodes, std::move(*fitted));
    if (of_.mended && leave_out(nodes)) return;
    if (const auto jump = nodes.find_jump(probe_at_)) return split(whole, {jump->second, jump->first});
    split(whole, {place_to_split(nodes)});
  }

  // Around a multiple root, as of a polynomial multiplied out, noise would be followed down to single
  // doubles.
  bool leave_out(const stencil& nodes) {
    constexpr double log_slight = -39;  // 2^-56
    const double log_left_out = log_share(nodes.width(), nodes.low());
    if (log_left_out > log_slight || nodes.is_monotone()) return false;
    left_out_ += elementary::exp(log_left_out);
    return true;
  }

  // The first of the search's probes strictly inside the stretch that passes a test.
  template <class Test>
  [[nodiscard]] const probe* first_inside(const stretch& whole, Test test) const {
    if (of_.monotone_between_points) return nullptr;
    auto at = std::upper_bound(outline_.probes.begin(), outline_.probes.end(), whole.left.x,
                               [](double x, const probe& p) { return x < p.x; });
    for (; at != outline_.probes.end() && at->x < whole.right.x; ++at) {
      if (test(*at)) return &*at;
    }
    return nullptr;
  }

  // Toward a zero of the density, and across orders of magnitude, equal halves would be slow.
  probe place_to_split(const stencil& nodes) {
    const double a = nodes.left().x;
    const double b = nodes.right().x;
    const bool zero_left = nodes.left().g == infinity;
    const bool zero_right = nodes.right().g == infinity;
    if (zero_left != zero_right && nodes.middle().g != infinity)
      return probe_at_(x_between(a, b, zero_left ? -0.875 : 0.875));
    if ((a > 0 && b / 4 > a) || (b < 0 && a / 4 < b)) return probe_at_(middle_double(a, b));
    return nodes.middle();
  }

  // A bound on G's rounding error that needs no measuring. Throws if it swamps the changes in the density.
  [[nodiscard]] double rounding_in(const stencil& nodes) const {
    double rounding = epsilon * std::abs(nodes.low());
    if (of_.rounding) rounding += std::max(of_.rounding(nodes.left().x), of_.rounding(nodes.right().x));
    if (rounding > greatest_rounding && nodes.high() - nodes.low() < 16 * rounding) {
      reject_at("G's rounding error, about " + text_of(rounding) + ", hides the shape of the density near",
                nodes.middle().x, "; take a constant or a cancellation out of G");
    }
    return rounding;
  }

  // A histogram of many bins looks just like rounding noise. A sceptical run believes only in noise that
  // hardly matters, and otherwise goes on to find each step.
  double believed_noise(const stencil& nodes) {
    const double noise = std::min(nodes.measure_noise(probe_at_), greatest_noise);
    constexpr double log_hardly_matters = -18;
    if (of_.mended && noise < 0x1p-15) return noise;  // as much as a patch leaves
    if (!sceptical_ || log_share(nodes.width() * noise, nodes.low()) < log_hardly_matters) return noise;
    disbelieved_noise_ = true;
    return 0;
  }

  // A panel for the stretch, if the fit is as good as G's noise allows. Notes in `whole` what it learns.
  std::optional<panel> fit(stretch& whole, const stencil& nodes) {
    const double range = nodes.high() - nodes.low();
    if (range == infinity) return std::nullopt;
    const double rounding = rounding_in(nodes);
    if (range > 7 || rounding > greatest_rounding) return std::nullopt;
    const series polynomial = nodes.fit();
    const double residual = polynomial.residual();
    const bool stalled = residual > std::exchange(whole.parent_residual, residual) / 64;

    // A rough fit will do where there is next to no mass: its error is below 2^-70 of the whole.
    const bool slight =
        residual < greatest_noise / 4 &&
        log_share(nodes.width(), nodes.low()) + elementary::log(residual) < log_negligible + 7;
    const auto is_close = [&] { return residual <= fit_tolerance + rounding + 8 * whole.noise; };
    if (!slight && !is_close() && stalled && residual < greatest_noise) {
      whole.noise = std::max(whole.noise, believed_noise(nodes));
    }
    if (!slight && !is_close()) return std::nullopt;

    // The error is a share of the panel's highest density, so a rough fit must not span a wide range.
    const double error = std::max(residual, whole.noise);
    if (range > 2 && error + rounding > 0x1p-30) return std::nullopt;
    panel fitted{
        whole.left, whole.right, {polynomial.mean(), nodes.width(), nodes.low()}, (error + rounding) / 4};
    fitted.margin += 64 * error + 4 * rounding;
    fitted.polynomial = polynomial;
    fitted.fitted = true;
    return fitted;
  }

  // The search may have hit a feature that falls between the nodes.
  void keep_if_confirmed(const stretch& whole, const stencil& nodes, panel fitted) {
    const double tolerance = fitted.margin - least_margin + 0x1p-32;
    probe last = whole.left;
    const auto is_off = [&](const probe& at) {
      const bool repeats = at.x - last.x < 0x1p-32 * nodes.width() && std::abs(at.g - last.g) < 0x1p-32;
      if (!repeats) last = at;
      return !repeats && misfit_of(fitted, at) > tolerance;
    };
    if (const probe* off = first_inside(whole, is_off)) return split(whole, {*off});
    if (!of_.monotone_between_points) {
      const double lowest_density = elementary::exp(nodes.low() - nodes.high());
      for (const double s : fitted.polynomial.turning_points(fitted.margin / 8 * lowest_density)) {
        const probe turn = probe_at_(x_between(whole.left.x, whole.right.x, s));
        const bool inside = turn.x > whole.left.x && turn.x < whole.right.x;
        // Next to a zero of the density, a small error in the place of a turn is a large one in G.
        const bool steep = turn.g > nodes.high() + 1;
        if (inside && (steep || misfit_of(fitted, turn) > fitted.margin)) return split(whole, {turn});
        fitted.turns.push_back(turn);
      }
    }
    keep(std::move(fitted));
  }

  // Too few doubles for a fit: either G is level, or the stretch goes down to single steps.
  void cover_narrow(const stretch& whole, const stencil& nodes) {
    const double range = nodes.high() - nodes.low();
    if (range > least_margin || nodes.low() == infinity) {
      return split(whole, {probe_at_(middle_double(whole.left.x, whole.right.x))});
    }
    panel level{whole.left, whole.right, {1, nodes.width(), nodes.middle().g}, range};
    level.margin += range + 4 * epsilon * std::abs(nodes.low());
    keep(level);
  }

  // The step between two neighbouring doubles, by the trapezoid rule. At a jump each keeps its own half.
  void keep_step(const probe& left, const probe& right) {
    const double width = right.x - left.x;
    const double low = std::min(left.g, right.g);
    if (is_negligible(width, low)) return;
    const double ratio = elementary::exp(low - std::max(left.g, right.g));
    const double margin = least_margin + 4 * epsilon * std::abs(low);
    if (ratio > 0.5) return keep({left, right, {(1 + ratio) / 2, width, low}, (1 - ratio) / 2, margin});
    for (const probe& at : {left, right}) {
      if (!is_negligible(width, at.g)) keep({at, at, {0.5, width, at.g}, 1 - ratio, margin});
    }
  }

  // Splits off ever shorter stretches, until the rest is negligible or the doubles or G's formula give out.
  void approach_pole(const stretch& whole) {
    const probe& pole = is_singular(whole.left) ? whole.left : whole.right;
    const probe& outer = is_singular(whole.left) ? whole.right : whole.left;
    if (is_singular(outer)) {
      const probe middle = probe_at_(x_between(whole.left.x, whole.right.x, 0));
      if (is_singular(middle)) reject_singular(of_, middle);
      return split(whole, {middle});
    }
    if (steps_between(pole.x, outer.x) <= pole_zone) {
      for (panel& next : panels_at_pole(of_, probe_at_, pole.x, outer)) keep(std::move(next));
      return;
    }

    const double offset = outer.x - pole.x;
    double x = pole.x + offset / 16;
    if (steps_between(pole.x, x) < pole_zone / 2) x = step_toward(pole.x, outer.x, pole_zone / 2);
    probe inner = probe_at_(x);
    if (is_singular(inner)) inner = probe_at_(pole.x + offset / 2);
    if (is_singular(inner)) return stop_short(pole.x, outer, inner);

    // The mass shrinks by at least 1 % with each split, so all the rest is less than 100 times this part.
    const bool shrinking = outer.g - inner.g < elementary::log(offset / (inner.x - pole.x)) - 0.01;
    const double low = std::min(inner.g, outer.g) - 5;
    const auto is_lower = [&](const probe& at) { return !is_negligible(std::abs(at.x - pole.x), at.g); };
    if (shrinking && is_negligible(std::abs(offset), low) && first_inside(whole, is_lower) == nullptr) return;
    split(whole, {inner});
  }

  // G is singular well before the pole. That is put down to overflow if the distance is minute, and it is
  // harmless if the mass left is minute.
  void stop_short(double pole, const probe& last, const probe& singular) {
    const double distance = std::abs(last.x - pole);
    if (distance < 0x1p-990 && is_finite(last.g)) return keep(atom_for_pole(of_, probe_at_, pole, last));
    constexpr double log_harmless = -32;
    const bool far_from_pole = distance > 0x1p-20 * (outline_.cuts.back().x - outline_.cuts.front().x);
    if (far_from_pole || log_share(distance, last.g) > log_harmless) reject_singular(of_, singular);
  }

  const potential& of_;
  const outline& outline_;
  prober& probe_at_;
  double log_mass_;  // a lower bound on the log of the whole mass
  std::size_t limit_;
  bool sceptical_;
  bool disbelieved_noise_ = false;
  double left_out_ = 0;
  std::vector<stretch> pending_;
  std::vector<panel> panels_;
};

}  // namespace

panel_set make_panels(const potential& of, const outline& from, prober& probe_at) {
  if (auto panels = panel_maker(of, from, probe_at, true).run()) return std::move(*panels);
  return *panel_maker(of, from, probe_at, false).run();
}

}  // namespace grand::detail
