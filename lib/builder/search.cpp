#include "builder/search.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace grand::detail {
namespace {

// Decimal numbers of both signs and every size, in order: two digits from 1e-4 to 1e10, one digit from 1e-30
// to 1e30, and powers of 1000 beyond. Decimal, because people put narrow modes at round numbers.
std::vector<double> make_decimal_grid() {
  std::vector<double> grid;
  for (int decade = -321; decade <= 308; decade += decade >= -30 && decade < 30 ? 1 : 3) {
    const int first = decade >= -4 && decade < 10 ? 10 : 1;
    const int end = decade >= -30 && decade < 30 ? 10 * first : 2;
    const int exponent = first == 10 ? decade - 1 : decade;
    double power = 1;
    for (int i = 0; i < std::min(std::abs(exponent), 308); ++i) power *= 10;
    for (int digits = first; digits < end; ++digits) {
      double x = exponent < 0 ? digits / power : digits * power;
      for (int i = exponent; i < -308; ++i) x /= 10;
      grid.push_back(x);
    }
  }
  std::vector<double> both(grid.rbegin(), grid.rend());
  for (double& x : both) x = -x;
  both.insert(both.end(), grid.begin(), grid.end());
  return both;
}

// Three probes with the lowest in the middle.
struct bracket {
  probe left, middle, right;
};

// A run of probes where G is finite. Its two ends are its shores.
struct island {
  std::size_t first, last;  // indices of the probes
  double width;
  double low;  // the least G
};

constexpr int comb_teeth = 1000;
constexpr std::size_t brief_descents = 1024;

constexpr auto lies_before = [](const probe& p, const probe& q) { return p.x < q.x; };

double height_of(const probe& at) { return is_nan(at.g) ? infinity : at.g; }

// push_back() would store the two numbers, and then wait to load them as one.
void append(std::vector<probe>& to, probe at) {
  probe& last = to.emplace_back();
  last.x = at.x;
  last.g = at.g;
}

class searcher {
public:
  searcher(const potential& of, const std::vector<double>& anchors, prober& probe_at, effort with)
      : of_(of), anchors_(anchors), probe_at_(probe_at), brief_(with == effort::brief) {}

  std::vector<probe> run() {
    for (const double x : anchors_) add(x);
    merge();
    if (of_.monotone_between_points) {
      find_scales();
    } else {
      lay_grids();
      find_modes();
      if (of_.points.empty() && may_hide_mass() && comb_everywhere()) find_modes();
      if (comb_around_islands()) find_modes();
      if (comb_around_peak()) find_modes();
    }
    return std::move(probes_);
  }

private:
  void add(double x) {
    if (x >= anchors_.front() && x <= anchors_.back()) append(fresh_, probe_at_(x));
  }

  // Merges the fresh probes into the others, and returns false if there were none. It works from the back, so
  // that it needs no room of its own.
  bool merge() {
    if (fresh_.empty()) return false;

    if (!std::is_sorted(fresh_.begin(), fresh_.end(), lies_before))
      std::sort(fresh_.begin(), fresh_.end(), lies_before);
    std::size_t old = probes_.size();
    probes_.resize(old + fresh_.size());
    for (std::size_t next = probes_.size(); !fresh_.empty(); fresh_.pop_back()) {
      while (old > 0 && lies_before(fresh_.back(), probes_[old - 1])) probes_[--next] = probes_[--old];
      probes_[--next] = fresh_.back();
    }
    const auto same = [](const probe& p, const probe& q) { return p.x == q.x; };
    probes_.erase(std::unique(probes_.begin(), probes_.end(), same), probes_.end());
    return true;
  }

  // Where G is monotone, all that is unknown is how fast it leaves each anchor.
  void find_scales() {
    for (std::size_t i = 1; i < probes_.size(); ++i) {
      const probe& left = probes_[i - 1];
      const probe& right = probes_[i];
      if (left.g == right.g || std::abs(left.g - right.g) < 4) continue;
      close_in_on(left, (right.x - left.x) / 2);
      close_in_on(right, (left.x - right.x) / 2);
    }
    merge();
  }

  void close_in_on(const probe& anchor, double offset) {
    while (anchor.x + offset != anchor.x) {
      add(anchor.x + offset);
      if (std::abs(fresh_.back().g - anchor.g) < 1) return;
      offset /= 16;
    }
  }

  void lay_grids() {
    static const std::vector<double> decimal_grid = make_decimal_grid();
    fresh_.swap(probes_);  // the anchors are few, so merge them into the grid
    probes_.reserve(decimal_grid.size() + 2048);
    for (const double x : decimal_grid) {
      if (x > anchors_.front() && x < anchors_.back()) append(probes_, probe_at_(x));
    }
    merge();

    const double first = first_finite();
    const double last = last_finite();
    constexpr int parts = 1000;
    for (int i = 1; i < parts && first < last; ++i) add(first / parts * (parts - i) + last / parts * i);
    merge();

    // The decimal grid serves zero. Every other anchor gets geometric offsets of its own.
    const double ratio = anchors_.size() <= 16 ? 1.25 : 16;
    for (std::size_t i = 1; i < anchors_.size(); ++i) {
      const double half_gap = (anchors_[i] - anchors_[i - 1]) / 2;
      lay_offsets(anchors_[i - 1], half_gap, ratio);
      lay_offsets(anchors_[i], half_gap, -ratio);
    }
    merge();
  }

  // The sign of `ratio` gives the side.
  void lay_offsets(double anchor, double reach, double ratio) {
    if (anchor < first_finite() || anchor > last_finite()) return;
    double offset = std::min(reach, std::abs(anchor));
    while (offset >= 4 * ulp_of(anchor)) {
      add(ratio > 0 ? anchor + offset : anchor - offset);
      offset /= std::abs(ratio);
    }
  }

  [[nodiscard]] double first_finite() const { return is_finite(of_.lo) ? of_.lo : anchors_[1]; }
  [[nodiscard]] double last_finite() const {
    return is_finite(of_.hi) ? of_.hi : anchors_[anchors_.size() - 2];
  }

  [[nodiscard]] std::vector<island> islands() const {
    std::vector<island> found;
    for (std::size_t i = 0; i < probes_.size(); ++i) {
      if (!is_finite(probes_[i].g)) continue;
      island next{i, i, 0, probes_[i].g};
      while (i + 1 < probes_.size() && is_finite(probes_[i + 1].g))
        next.low = std::min(next.low, probes_[++i].g);
      next.last = i;
      next.width = probes_[i].x - probes_[next.first].x;
      found.push_back(next);
    }
    return found;
  }

  // Whether there is no mass yet, or an island so small and remote that it was found by luck.
  [[nodiscard]] bool may_hide_mass() const {
    const std::vector<island> found = islands();
    if (brief_) return found.empty();
    double low = infinity;
    for (const island& next : found) low = std::min(low, next.low);
    return found.empty() || std::any_of(found.begin(), found.end(), [&](const island& next) {
             return next.low < low - log_negligible &&
                    next.width * (comb_teeth / 2.0) < std::abs(probes_[next.first].x);
           });
  }

  // A density that underflows to 0 gives no slope to follow, so only more probes can find a mode there.
  void comb(double start, double spacing, double end, int teeth = comb_teeth) {
    for (int k = 1; k < teeth; ++k) {
      const double x = start + spacing * k;
      if (spacing > 0 ? x >= end : x <= end) return;
      if (const probe at = probe_at_(x); at.g != infinity) fresh_.push_back(at);
    }
  }

  // A comb is a row of evenly spaced probes. Each comb_ function returns whether it found anything.
  bool comb_everywhere() {
    for (std::size_t i = 1; i < probes_.size(); ++i) {
      const probe& left = probes_[i - 1];
      const probe& right = probes_[i];
      if (left.g == infinity && right.g == infinity) comb(left.x, (right.x - left.x) / comb_teeth, right.x);
    }
    return merge();
  }

  // Looks beyond the shores of each island for others of its size. A density that has several islands, or one
  // well away from 0, is likely to have more, and is worth a search for smaller ones too.
  bool comb_around_islands() {
    constexpr std::size_t most_islands = 64;
    constexpr double most_before_underflow = 1500;  // a higher shore is where G overflows, not the density
    const std::vector<island> found = islands();
    for (std::size_t i = 0; i < std::min(found.size(), most_islands); ++i) {
      const island& from = found[i];
      const bool scattered = found.size() > 1 || std::abs(probes_[from.first].x) > 2 * from.width;
      const int fineness = scattered && found.size() <= 16 && !brief_ ? 16 : 1;
      const auto comb_from = [&](std::size_t shore, std::size_t sea, double spacing, double end) {
        const bool underflows =
            probes_[sea].g == infinity && probes_[shore].g - from.low < most_before_underflow;
        if (underflows && from.width > 0)
          comb(probes_[shore].x, spacing / fineness, end, comb_teeth * fineness);
      };
      const double left_end = probes_[i > 0 ? found[i - 1].last : 0].x;
      const double right_end = i + 1 < found.size() ? probes_[found[i + 1].first].x : probes_.back().x;
      if (from.first > 0) comb_from(from.first, from.first - 1, -from.width / 2, left_end);
      if (from.last + 1 < probes_.size()) comb_from(from.last, from.last + 1, from.width / 2, right_end);
    }
    return merge();
  }

  // Looks for dips at even steps of an eighth of the highest mode's width. Its tails may cover narrower
  // modes.
  bool comb_around_peak() {
    const auto is_lower = [](const probe& p, const probe& q) {
      return is_finite(p.g) && (p.g < q.g || !is_finite(q.g));
    };
    const auto peak = std::min_element(probes_.begin(), probes_.end(), is_lower);
    const auto is_off_peak = [&](const probe& at) { return at.g > peak->g + 0.5; };
    const auto right = std::find_if(peak, probes_.end(), is_off_peak);
    const auto left = std::find_if(std::make_reverse_iterator(peak), probes_.rend(), is_off_peak);
    const double width = std::max(right != probes_.end() ? right->x - peak->x : 0,
                                  left != probes_.rend() ? peak->x - left->x : 0);
    for (const double spacing : {-width / 8, width / 8}) {
      probe before = *peak;
      probe at = *peak;
      for (int k = 1; k < comb_teeth; ++k) {
        const double x = peak->x + spacing * k;
        if (x == at.x || x < anchors_.front() || x > anchors_.back()) break;
        const probe after = probe_at_(x);
        if (at.g < before.g && at.g < after.g && is_news(at))
          fresh_.insert(fresh_.end(), {before, at, after});
        before = std::exchange(at, after);
      }
    }
    return merge();
  }

  // Whether a probe strictly inside the bounds lies well below the known ones on both sides of it.
  [[nodiscard]] bool is_news(const probe& at) const {
    const auto next = std::lower_bound(probes_.begin(), probes_.end(), at, lies_before);
    return at.g + 0.5 < std::min(height_of(*next), height_of(*std::prev(next)));
  }

  // Descends into every dip, then looks around the deepest on their own scale, where others may lie.
  void find_modes() {
    constexpr int rounds = 6;
    constexpr std::size_t deepest_count = 16;
    for (int round = 0; round < rounds; ++round) {
      std::vector<bracket> modes;
      for (std::size_t i = 1; i + 1 < probes_.size(); ++i) {
        const double g = probes_[i].g;
        if (g >= probes_[i - 1].g || g > probes_[i + 1].g || !is_finite(g)) continue;
        bracket dip{probes_[i - 1], probes_[i], probes_[i + 1]};
        if (brief_ && ++descents_ > brief_descents) break;
        if (descend(dip) || round == 0) modes.push_back(dip);
      }
      if (modes.empty()) return;
      std::sort(modes.begin(), modes.end(), [](const bracket& p, const bracket& q) {
        return std::pair{p.middle.g, p.middle.x} < std::pair{q.middle.g, q.middle.x};
      });
      for (std::size_t i = 0; i < modes.size(); ++i) {
        fresh_.insert(fresh_.end(), {modes[i].left, modes[i].middle, modes[i].right});
        if (i < deepest_count) look_around(modes[i]);
      }
      merge();
    }
  }

  // Golden-section search, until the bracket is nearly level or holds no other double. Returns false if that
  // was so from the start.
  bool descend(bracket& dip) {
    for (bool moved = false;; moved = true) {
      const bool level = std::max(height_of(dip.left), height_of(dip.right)) - dip.middle.g < 1.0 / 16;
      if (level || is_singular(dip.middle) || steps_between(dip.left.x, dip.right.x) <= 2) return moved;
      const bool rightward =
          steps_between(dip.middle.x, dip.right.x) > steps_between(dip.left.x, dip.middle.x);
      probe& ahead = rightward ? dip.right : dip.left;
      probe& behind = rightward ? dip.left : dip.right;
      const std::uint64_t steps = steps_between(dip.middle.x, ahead.x);
      const probe at =
          probe_at_(step_toward(dip.middle.x, ahead.x, static_cast<std::int64_t>(steps / 8 * 3 + 1)));
      if (height_of(at) < dip.middle.g) {
        behind = std::exchange(dip.middle, at);
      } else {
        ahead = at;
      }
    }
  }

  void look_around(const bracket& mode) {
    double offset = mode.right.x - mode.left.x;
    for (int i = 0; i < 128; ++i) {
      add(mode.middle.x - offset);
      add(mode.middle.x + offset);
      offset *= 1.125;
    }
  }

  const potential& of_;
  const std::vector<double>& anchors_;
  prober& probe_at_;
  bool brief_;
  std::size_t descents_ = 0;
  std::vector<probe> probes_;
  std::vector<probe> fresh_;  // not yet merged into probes_
};

}  // namespace

std::vector<double> anchors_of(const potential& of) {
  std::vector<double> anchors = of.points;
  anchors.insert(anchors.end(), {saturated(of.lo), saturated(of.hi)});
  if (of.lo < 0 && of.hi > 0) anchors.push_back(0);
  for (double& x : anchors) x += 0.0;  // -0 becomes 0, so that no sort has to choose between them
  std::sort(anchors.begin(), anchors.end());
  anchors.erase(std::unique(anchors.begin(), anchors.end()), anchors.end());
  return anchors;
}

std::vector<probe> search(const potential& of, const std::vector<double>& anchors, prober& probe_at,
                          effort with) {
  return searcher(of, anchors, probe_at, with).run();
}

}  // namespace grand::detail
