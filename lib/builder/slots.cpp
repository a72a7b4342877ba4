#include "builder/slots.hpp"

#include "table/entries.hpp"

#include <algorithm>
#include <utility>

namespace grand::detail {
namespace {

constexpr double slot_probability = 1.0 / slot_count;
constexpr double least_probability = 0x1p-65;  // a piece this unlikely is taken as flat
constexpr double greatest_t = 0.99;
constexpr std::size_t longest_chain = 65;
constexpr std::size_t usual_pieces = slot_count + 128;  // enough for two light tails

// A place in the profile. Probability is counted from the start of its panel, so tails keep their precision.
struct edge {
  std::size_t panel;
  double share;  // of the panel's probability, to the left
  double s;      // the same place in the panel's polynomial
  probe at;
};

struct span {
  edge from, to;
};

// Bounds on G over a span. There are none if it holds a break.
struct bounds {
  double low, high;
};

double range_of(const bounds& g) { return g.high - g.low; }

class slot_maker {
public:
  slot_maker(const potential& of, const profile& from, prober& probe_at)
      : of_(of), panels_(from.panels), probabilities_(from.probabilities), probe_at_(probe_at) {}

  [[gnu::flatten]] slot_set run() {
    result_.pieces.reserve(usual_pieces);
    result_.pieces.resize(slot_count);
    span whole{start_of(0), start_of(0)};
    for (std::size_t i = 0; i < slot_count; ++i) {
      whole.from = whole.to;
      whole.to = i + 1 < slot_count ? slot_edge(i + 1, whole.from) : end_of(panels_.size() - 1);
      if (!result_.surprises.empty()) continue;
      const piece slot = slot_for(whole);
      result_.pieces[i] = slot;
    }
    if (result_.pieces.size() > usual_pieces) result_.pieces.shrink_to_fit();
    return std::move(result_);
  }

private:
  [[nodiscard]] edge start_of(std::size_t i) const { return {i, 0, -1, panels_[i].left}; }
  [[nodiscard]] edge end_of(std::size_t i) const { return {i, 1, 1, panels_[i].right}; }

  // The edge with `share` of panel i to its left. It does not lie before `earlier`. `known` is its place, if
  // that has been found.
  edge edge_at(std::size_t i, double share, const edge& earlier, const series::place* known = nullptr) {
    const panel& in = panels_[i];
    const edge base = earlier.panel == i ? earlier : start_of(i);
    if (share <= base.share) return base;
    if (share >= 1) return end_of(i);
    if (in.left.x == in.right.x) return {i, share, 0, in.left};
    const double s = known != nullptr ? known->s : in.polynomial.quantile(share, {base.share, base.s});
    probe at = probe_at_(std::clamp(x_between(in.left.x, in.right.x, s), base.at.x, in.right.x));
    const bool checked = in.fitted && !of_.monotone_between_points;
    const double off = checked ? misfit_of(in, at) : 0;
    if (!is_finite(at.g) || off > in.margin) {
      result_.surprises.push_back(at.x);
      at.g = base.at.g;
    } else if (off > 16 * in.error + 0x1p-45 && result_.misfits.size() < slot_count) {
      result_.misfits.push_back({at.x, earlier.at.x, off});
    }
    return {i, share, s, at};
  }

  [[nodiscard]] static double target_of(std::size_t k) { return static_cast<double>(k) * slot_probability; }

  // Whether the edge with k slots to its left lies beyond panel i, which is the first that has not been
  // passed.
  [[nodiscard]] bool is_beyond(std::size_t k, std::size_t i) const {
    return i + 1 < panels_.size() && passed_.value() + probabilities_[i] <= target_of(k);
  }

  [[nodiscard]] double share_of(std::size_t k, std::size_t i) const {
    const double rest = target_of(k) - passed_.value();
    return rest > 0 ? rest / probabilities_[i] : 0;
  }

  // Finds the places of the slots' edges inside panel i, from the k-th on.
  [[gnu::noinline]] void find_places(std::size_t k, std::size_t i) {
    first_placed_ = share_of(k, i) > 0 ? k : k + 1;
    std::vector<double> shares;
    shares.reserve(slot_count - k);
    for (k = first_placed_; k < slot_count && !is_beyond(k, i) && share_of(k, i) < 1; ++k)
      shares.push_back(share_of(k, i));
    places_ = panels_[i].polynomial.quantiles(shares);
  }

  // The edge with k slots to its left. Each call goes on from the one before.
  edge slot_edge(std::size_t k, const edge& previous) {
    std::size_t i = previous.panel;
    while (is_beyond(k, i)) passed_.add(probabilities_[i++]);
    if (i != previous.panel || k == 1) {
      note_rounding(i);
      find_places(k, i);
    }
    if (k < first_placed_ || k - first_placed_ >= places_.size()) return edge_at(i, share_of(k, i), previous);
    const series::place& known = places_[k - first_placed_];
    return edge_at(i, known.share, previous, &known);
  }

  void note_rounding(std::size_t i) {
    const panel& in = panels_[i];
    if (in.left.x == in.right.x) return;
    const double steps = (in.right.x - in.left.x) / std::max(ulp_of(in.left.x), ulp_of(in.right.x));
    const double moved =
        probabilities_[i] / (in.polynomial.mean() * steps);  // the polynomial is at most about 1
    result_.error = std::max(result_.error, std::min(moved, slot_probability));
  }

  // The part of panel i that lies in the span.
  [[nodiscard]] double probability_in(const span& whole, std::size_t i) const {
    return probabilities_[i] *
           ((i == whole.to.panel ? whole.to.share : 1) - (i == whole.from.panel ? whole.from.share : 0));
  }

  [[nodiscard]] double probability_of(const span& whole) const {
    careful_sum sum;
    for (std::size_t i = whole.from.panel; i <= whole.to.panel; ++i) sum.add(probability_in(whole, i));
    return sum.value();
  }

  // Whether a gap, a jump or an atom parts panel i from the one before it.
  [[nodiscard]] bool breaks_before(std::size_t i) const {
    return panels_[i - 1].right.x != panels_[i].left.x || panels_[i - 1].apart || panels_[i].apart;
  }

  // The panel after the break nearest the middle of the span, or 0 if it has no break.
  [[nodiscard]] std::size_t middle_break(const span& whole) const {
    const std::size_t middle = (whole.from.panel + whole.to.panel + 1) / 2;
    for (std::size_t offset = 0; middle + offset <= whole.to.panel; ++offset) {
      if (middle + offset > whole.from.panel && breaks_before(middle + offset)) return middle + offset;
      if (middle > whole.from.panel + offset && breaks_before(middle - offset)) return middle - offset;
    }
    return 0;
  }

  [[nodiscard]] bounds bounds_of(const span& whole) const {
    double low = std::min(whole.from.at.g, whole.to.at.g);
    double high = std::max(whole.from.at.g, whole.to.at.g);
    double margin = 0;
    const auto include = [&](const probe& at) {
      if (at.x <= whole.from.at.x || at.x >= whole.to.at.x) return;
      low = std::min(low, at.g);
      high = std::max(high, at.g);
    };
    for (std::size_t i = whole.from.panel; i <= whole.to.panel; ++i) {
      if (i > whole.from.panel && breaks_before(i)) return {-infinity, infinity};
      margin = std::max(margin, panels_[i].margin);
      include(panels_[i].right);
      for (const probe& turn : panels_[i].turns) include(turn);
    }
    return {low - margin, high + margin};
  }

  // The piece that covers the span. The finish may reach the rounded a + d, so that must not lie beyond it.
  static piece interval(const span& whole, double g0, double t) {
    const double a = whole.from.at.x;
    double d = saturated(whole.to.at.x - a);
    while (a + d > whole.to.at.x) d = step_toward(d, 0);
    return {a, d, g0, round_up_to_float(t), 0};
  }

  // Whether a span without a break needs no more halving.
  [[nodiscard]] bool is_final(const span& whole, const bounds& g, double probability) const {
    return (range_of(g) <= greatest_t && is_finite(whole.to.at.x - whole.from.at.x)) ||
           probability <= least_probability || steps_between(whole.from.at.x, whole.to.at.x) <= 1 ||
           !result_.surprises.empty();
  }

  // piece_for(), with a short way for the usual slot.
  piece slot_for(const span& whole) {
    if (whole.from.panel == whole.to.panel && whole.from.at.x != whole.to.at.x) {
      const bounds g = bounds_of(whole);
      if (range_of(g) <= greatest_t && is_final(whole, g, slot_probability))
        return interval(whole, g.low, range_of(g));
    }
    return piece_for(span{whole}, slot_probability);
  }

  // NOLINTBEGIN(misc-no-recursion): each call halves the probability or the number of breaks.
  [[gnu::noinline]] piece piece_for(const span& whole, double probability) {
    if (const std::size_t after = middle_break(whole); after != 0) {
      return cut({whole.from, end_of(after - 1)}, {start_of(after), whole.to}, probability);
    }
    if (whole.from.at.x == whole.to.at.x) return interval(whole, 0, 0);
    const bounds g = bounds_of(whole);
    if (!is_final(whole, g, probability)) return halve(whole, probability);
    return range_of(g) <= greatest_t ? interval(whole, g.low, range_of(g)) : interval(whole, 0, 0);
  }

  // A fork between the two sides of a break. The lighter goes first, where `cut` is precise.
  piece cut(span light, span heavy, double probability) {
    double light_part = probability_of(light);
    double heavy_part = probability_of(heavy);
    if (light_part > heavy_part) {
      std::swap(light, heavy);
      std::swap(light_part, heavy_part);
    }
    const double share = light_part > 0 ? light_part / (light_part + heavy_part) : 0;
    const auto threshold = static_cast<std::uint64_t>(share * 0x1p64);
    if (threshold == 0) return piece_for(heavy, probability);
    return fork_into({piece_for(light, probability * share), piece_for(heavy, probability * (1 - share))},
                     threshold, light.from.at.x);
  }

  // GRAND's halving intervals, each time going on into the half where G varies more.
  piece halve(span rest, double probability) {
    std::vector<piece> chain;
    bounds g{};
    do {
      const edge median = median_of(rest);
      span done{rest.from, median};
      rest.from = median;
      g = bounds_of(rest);
      if (const bounds other = bounds_of(done); range_of(other) > range_of(g)) {
        std::swap(done, rest);
        g = other;
      }
      probability /= 2;
      chain.push_back(piece_for(done, probability));
    } while (chain.size() + 1 < longest_chain && !is_final(rest, g, probability));
    chain.push_back(piece_for(rest, probability));
    return fork_into(chain, 0, rest.from.at.x);
  }
  // NOLINTEND(misc-no-recursion)

  edge median_of(const span& whole) {
    double rest = probability_of(whole) / 2;
    std::size_t i = whole.from.panel;
    while (i < whole.to.panel && probability_in(whole, i) <= rest) rest -= probability_in(whole, i++);
    const double share =
        (i == whole.from.panel ? whole.from.share : 0) + (rest > 0 ? rest / probabilities_[i] : 0);
    if (i == whole.to.panel && share >= whole.to.share) return whole.to;
    const edge median = edge_at(i, share, whole.from);
    return median.at.x > whole.to.at.x ? edge{i, share, whole.to.s, whole.to.at} : median;
  }

  piece fork_into(const std::vector<piece>& parts, std::uint64_t threshold, double x) {
    if (result_.pieces.size() + parts.size() > piece_limit) reject_as_too_detailed(piece_limit, "pieces", x);
    result_.forks.push_back({static_cast<std::uint32_t>(result_.pieces.size()),
                             static_cast<std::uint32_t>(parts.size()), threshold});
    result_.pieces.insert(result_.pieces.end(), parts.begin(), parts.end());
    return {0, 0, 0, 0, static_cast<std::uint32_t>(result_.forks.size())};
  }

  const potential& of_;
  const std::vector<panel>& panels_;
  const std::vector<double>& probabilities_;
  prober& probe_at_;
  careful_sum passed_;                 // the probability of the panels before that of the latest slot edge
  std::vector<series::place> places_;  // of the edges in that panel
  std::size_t first_placed_ = 0;
  slot_set result_;
};

}  // namespace

slot_set make_slots(const potential& of, const profile& from, prober& probe_at) {
  return slot_maker(of, from, probe_at).run();
}

}  // namespace grand::detail
