#include "builder/outline.hpp"

#include "builder/search.hpp"
#include "core/elementary.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <string>
#include <utility>

namespace grand::detail {
namespace {

// log(x) - ln2 < rough_log(x) <= log(x), which is enough to tell what is negligible.
double rough_log(double x) { return elementary::exponent_of(saturated(x)) * elementary::ln2; }

double finite_or_infinite(const probe& at) { return is_singular(at) ? infinity : at.g; }

class outliner {
public:
  outliner(const potential& of, prober& probe_at)
      : of_(of), probe_at_(probe_at), anchors_(anchors_of(of)), probes_(search(of, anchors_, probe_at)) {}

  outline run() {
    weigh();
    find_range();
    keep_range_only();
    std::vector<probe> cuts = place_cuts();
    probes_.erase(std::remove_if(probes_.begin(), probes_.end(), is_singular), probes_.end());
    return {std::move(cuts), std::move(probes_), log_mass_};
  }

private:
  [[nodiscard]] bool is_anchor(double x) const {
    return std::binary_search(anchors_.begin(), anchors_.end(), x);
  }

  [[nodiscard]] bool is_negligible(double width, double g) const {
    return rough_log(width) - g < log_mass_ + log_negligible;
  }

  // Finds the heaviest cell between two probes, or the heaviest single double if a mode is that narrow.
  void weigh() {
    for (std::size_t i = 0; i < probes_.size(); ++i) {
      const probe& at = probes_[i];
      constexpr double log_widest = 710;
      if (!is_finite(at.g) || log_widest - at.g < log_mass_) continue;
      double log_mass = rough_log(ulp_of(at.x)) - at.g;
      if (i > 0 && is_finite(probes_[i - 1].g)) {
        log_mass = std::max(log_mass, rough_log(at.x - probes_[i - 1].x) - std::max(at.g, probes_[i - 1].g));
      }
      if (log_mass > log_mass_) {
        log_mass_ = log_mass;
        peak_ = i;
      }
    }
    if (log_mass_ == -infinity) reject_as_empty();
    // The fit refuses a G this large; until then a drop by log_negligible must not round away.
    log_mass_ -= 4 * epsilon * std::abs(log_mass_);
  }

  [[noreturn]] void reject_as_empty() const {
    const bool some_zero =
        std::any_of(probes_.begin(), probes_.end(), [](const probe& at) { return at.g == infinity; });
    if (!some_zero) reject_singular(of_, probes_[probes_.size() / 2]);
    std::string cause = "density: the density is zero";
    const auto singular = std::find_if(probes_.begin(), probes_.end(), is_singular);
    if (singular != probes_.end()) cause += " (or NaN or infinite, as at x = " + text_of(singular->x) + ")";
    cause += " at every x tried in [" + text_of(of_.lo) + ", " + text_of(of_.hi) +
             "]; if it has a narrow mode, give that as a point of interest";
    if (of_.pdf) cause += std::string("; if its formula overflows or underflows, ") + advice_to_give_g;
    throw refusal("grand: " + cause, std::numeric_limits<double>::quiet_NaN());
  }

  void find_range() {
    const auto is_empty_after = [&](std::size_t i) {
      return is_negligible(probes_[i + 1].x - probes_[i].x,
                           std::min(finite_or_infinite(probes_[i]), finite_or_infinite(probes_[i + 1])));
    };
    first_ = 0;
    while (first_ < peak_ && is_empty_after(first_)) ++first_;
    last_ = probes_.size() - 1;
    while (last_ > peak_ && is_empty_after(last_ - 1)) --last_;
  }

  // Drops the probes outside the range, and shrinks each run of singular ones to the one that may be a pole.
  void keep_range_only() {
    std::vector<probe> kept;
    kept.reserve(last_ - first_ + 1);
    for (std::size_t i = 0; i < probes_.size(); ++i) {
      if (!is_singular(probes_[i])) {
        if (i >= first_ && i <= last_) kept.push_back(probes_[i]);
        continue;
      }
      const std::size_t begin = i;
      while (i + 1 < probes_.size() && is_singular(probes_[i + 1])) ++i;
      if (i < first_) {
        check_outer_run(probes_[i], probes_[begin], probes_[first_].x);
      } else if (begin > last_) {
        check_outer_run(probes_[begin], probes_[i], probes_[last_].x);
      } else {
        kept.push_back(pole_of_run(begin, i));
      }
    }
    probes_ = std::move(kept);
  }

  // Formulas break down far out in a tail (inf - inf) and right next to a bound (0 / 0). Both are harmless.
  void check_outer_run(const probe& nearest, const probe& farthest, double edge) const {
    const double tail_length = std::abs(edge / 2 - probes_[peak_].x / 2);
    const bool far_out = std::abs(nearest.x / 2 - edge / 2) > tail_length / 8;
    const bool sliver = std::abs(farthest.x - nearest.x) <= tail_length * 0x1p-20;
    if (!far_out && !sliver) {
      // Name a place that reads well: not a subnormal, nor the largest double.
      const double step = std::min(std::abs(probes_[peak_].x - nearest.x), std::abs(farthest.x - nearest.x));
      const probe inside = probe_at_(nearest.x + (farthest.x > nearest.x ? step : -step));
      reject_singular(of_, is_singular(inside) && is_finite(inside.x) ? inside : nearest);
    }
  }

  [[nodiscard]] probe pole_of_run(std::size_t begin, std::size_t last) const {
    if (begin == 0 && !is_finite(of_.lo)) reject_singular(of_, probes_[last]);
    if (last + 1 == probes_.size() && !is_finite(of_.hi)) reject_singular(of_, probes_[begin]);
    if (begin == 0) return probes_.front();
    if (last + 1 == probes_.size()) return probes_.back();
    for (std::size_t i = begin; i <= last; ++i) {
      if (is_anchor(probes_[i].x)) return probes_[i];
    }
    return probes_[(begin + last) / 2];
  }

  // Cuts at anchors and poles, and wherever G has changed by more than one polynomial is likely to follow.
  [[nodiscard]] std::vector<probe> place_cuts() const {
    constexpr double widest_range = 4;
    std::vector<probe> cuts{probes_.front()};
    double low = infinity;
    double high = -infinity;
    const auto cut_at = [&](const probe& at) {
      if (at.x != cuts.back().x) cuts.push_back(at);
      low = finite_or_infinite(at);
      high = is_singular(at) ? -infinity : at.g;
    };
    const auto are_close = [](const probe& p, const probe& q) { return steps_between(p.x, q.x) < pole_zone; };
    cut_at(probes_.front());
    auto anchor = anchors_.begin();
    for (std::size_t i = 1; i < probes_.size(); ++i) {
      const probe& at = probes_[i];
      if (is_singular(at)) {
        while (cuts.size() > 1 && !is_singular(cuts.back()) && are_close(cuts.back(), at)) cuts.pop_back();
        cut_at(at);
        continue;
      }
      const bool full = std::max(high, at.g) - std::min(low, at.g) > widest_range &&
                        !is_negligible(at.x - cuts.back().x, std::min(low, at.g));
      if (full && !(is_singular(cuts.back()) && are_close(cuts.back(), probes_[i - 1])))
        cut_at(probes_[i - 1]);
      low = std::min(low, at.g);
      high = std::max(high, at.g);
      while (*anchor < at.x) ++anchor;
      if (*anchor == at.x || i + 1 == probes_.size()) cut_at(at);
    }
    return cuts;
  }

  const potential& of_;
  prober& probe_at_;
  std::vector<double> anchors_;
  std::vector<probe> probes_;
  double log_mass_ = -infinity;
  std::size_t peak_ = 0, first_ = 0, last_ = 0;  // indices of probes_
};

}  // namespace

outline make_outline(const potential& of, prober& probe_at) { return outliner(of, probe_at).run(); }

}  // namespace grand::detail
