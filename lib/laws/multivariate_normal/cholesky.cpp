// Every test measures an entry against the scales of its own two variables, so their units do not matter.
#include "laws/multivariate_normal/cholesky.hpp"

#include "core/double_order.hpp"
#include "laws/multivariate_normal/factor_rows.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace grand::detail {
namespace {

/// Cholesky's elimination. Each step takes one variable as its pivot, and removes from the others the
/// variance that it explains.
class elimination {
public:
  elimination(const covariance_matrix& c, std::vector<double> scales)
      : c_(c), d_(c.size()), scales_(std::move(scales)), rows_(d_), unexplained_(d_), waiting_(d_) {
    std::iota(waiting_.begin(), waiting_.end(), std::size_t{0});
    for (std::size_t i = 0; i < d_; ++i) unexplained_[i] = c.variance(i);
  }

  bool run_in_order(double least_share) {
    while (!waiting_.empty() && share_left(waiting_.front()) > least_share) {
      start_products_in_order(0);
      take(waiting_.begin());
    }
    return waiting_.empty();
  }

  bool run_with_pivoting() {
    take_all_above(noise());
    return rest_is_rounding();
  }

  /// The elimination for scales that may be far above the standard deviations. A small variable's whole
  /// variance may then pass for rounding, so what is left is factored again with the deviations as scales.
  /// That gives no variable more than its variance, whatever its covariances say.
  bool run_forgivingly() {
    take_all_above(least_tolerance / 4);
    if (!rest_is_rounding()) return false;
    scales_ = c_.deviations();
    caps_entries_ = true;
    take_all_above(noise());
    return true;
  }

  /// Each step's column goes to the place of its variable, so that the order leaves independent ones alone.
  std::vector<double> factor() && { return std::move(rows_).rearranged(taken_); }

private:
  [[nodiscard]] double noise() const { return 4 * static_cast<double>(d_) * epsilon; }

  /// Shorter products gain nothing from being started together.
  [[nodiscard]] bool should_start(std::size_t partner) const {
    return taken_.size() >= 64 && !rows_.is_started(partner);
  }

  /// For waiting_[k] and the variables after it.
  void start_products_in_order(std::size_t k) {
    if (!should_start(waiting_[k])) return;
    std::vector<std::size_t> partners;
    for (std::size_t next = k; next < waiting_.size() && partners.size() < partner_batch; ++next) {
      if (!rows_.is_started(waiting_[next])) partners.push_back(waiting_[next]);
    }
    rows_.start(&waiting_[k], waiting_.size() - k, partners, taken_.size());
  }

  /// For the variables with the greatest shares, which are likely to be the next pivots.
  void start_products_by(const std::vector<double>& shares) {
    std::vector<std::size_t> places;
    for (std::size_t k = 0; k < waiting_.size(); ++k) {
      if (!rows_.is_started(waiting_[k]) && shares[k] > 0) places.push_back(k);
    }
    const auto last = places.begin() + static_cast<std::ptrdiff_t>(std::min(places.size(), partner_batch));
    std::partial_sort(places.begin(), last, places.end(), [&](std::size_t a, std::size_t b) {
      return std::pair{shares[b], a} < std::pair{shares[a], b};
    });
    places.erase(last, places.end());
    for (std::size_t& k : places) k = waiting_[k];
    rows_.start(waiting_.data(), waiting_.size(), places, taken_.size());
  }

  void take_all_above(double share) {
    std::vector<double> shares;
    while (!waiting_.empty()) {
      shares.resize(waiting_.size());
      std::transform(waiting_.begin(), waiting_.end(), shares.begin(),
                     [&](std::size_t i) { return share_left(i); });
      const auto greatest = std::max_element(shares.begin(), shares.end());
      if (!(*greatest > share)) break;
      const auto best = waiting_.begin() + (greatest - shares.begin());
      if (should_start(*best)) start_products_by(shares);
      take(best);
    }
  }

  bool rest_is_rounding() {
    for (std::size_t k = 0; k < waiting_.size(); ++k) {
      const std::size_t j = waiting_[k];
      start_products_in_order(k);
      const double* explained = rows_.products(&waiting_[k], waiting_.size() - k, j, taken_.size());
      for (std::size_t later = k; later < waiting_.size(); ++later) {
        const std::size_t i = waiting_[later];
        if (!(__builtin_fabs(c_.in_column(i, j) - *explained++) <= least_tolerance * scales_[i] * scales_[j]))
          return false;
      }
      rows_.forget(j);
    }
    return true;
  }

  [[nodiscard]] double share_left(std::size_t i) const {
    if (scales_[i] == 0) return 0;
    // The cap makes all variables tie at the start, whatever the rounding of their scales.
    return std::min(unexplained_[i] / scales_[i] / scales_[i], 1 - 4 * epsilon);
  }

  void take(std::vector<std::size_t>::iterator which) {
    const std::size_t pivot = *which;
    const std::size_t step = taken_.size();
    waiting_.erase(which);
    const double root = __builtin_sqrt(unexplained_[pivot]);
    rows_[pivot][step] = root;
    const double* explained = rows_.products(waiting_.data(), waiting_.size(), pivot, step);
    for (const std::size_t i : waiting_) {
      // A copy of the pivot's variable gets the very same entry.
      const double shared = c_.in_column(i, pivot) - *explained++;
      double entry = shared / unexplained_[pivot] * root;
      if (!is_finite(entry)) entry = shared / root;
      if (caps_entries_) {
        const double most = unexplained_[i] > 0 ? __builtin_sqrt(unexplained_[i]) : 0;
        entry = std::clamp(entry, 0 - most, most);
      }
      rows_[i][step] = entry;
      unexplained_[i] -= entry * entry;
    }
    rows_.forget(pivot);
    taken_.push_back(pivot);
  }

  const covariance_matrix& c_;
  std::size_t d_;
  std::vector<double> scales_;
  factor_rows rows_;  // with a column for each step
  std::vector<double> unexplained_;
  std::vector<std::size_t> waiting_, taken_;
  bool caps_entries_ = false;
};

}  // namespace

optional_factor factor_in_order(const covariance_matrix& c, double least_share) {
  elimination steps(c, c.deviations());
  if (!steps.run_in_order(least_share)) return std::nullopt;
  return std::move(steps).factor();
}

optional_factor factor_with_pivoting(const covariance_matrix& c) {
  elimination steps(c, c.deviations());
  if (!steps.run_with_pivoting()) return std::nullopt;
  return std::move(steps).factor();
}

optional_factor factor_beside_partners(const covariance_matrix& c) {
  std::vector<double> scales = c.deviations();
  const std::vector<double> partners = c.largest_partners();
  for (std::size_t i = 0; i < scales.size(); ++i) scales[i] = std::max(scales[i], partners[i] * 0x1p-10);
  elimination steps(c, std::move(scales));
  if (!steps.run_forgivingly()) return std::nullopt;
  return std::move(steps).factor();
}

}  // namespace grand::detail
