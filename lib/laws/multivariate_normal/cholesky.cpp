// Every test measures an entry against the scales of its own two variables, so their units do not matter.
#include "laws/multivariate_normal/cholesky.hpp"

#include "core/double_order.hpp"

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
      : c_(c), d_(c.size()), scales_(std::move(scales)), rows_(d_ * d_), unexplained_(d_), waiting_(d_) {
    std::iota(waiting_.begin(), waiting_.end(), std::size_t{0});
    for (std::size_t i = 0; i < d_; ++i) unexplained_[i] = c.variance(i);
  }

  bool run_in_order(double least_share) {
    while (!waiting_.empty() && share_left(waiting_.front()) > least_share) take(waiting_.begin());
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
  std::vector<double> factor() && {
    std::vector<double> row(d_);
    for (std::size_t i = 0; i < d_; ++i) {
      for (std::size_t k = 0; k < taken_.size(); ++k) row[taken_[k]] = rows_[i * d_ + k];
      std::copy(row.begin(), row.end(), &rows_[i * d_]);
    }
    return std::move(rows_);
  }

private:
  [[nodiscard]] double noise() const { return 4 * static_cast<double>(d_) * epsilon; }

  void take_all_above(double share) {
    while (!waiting_.empty()) {
      const auto best = std::max_element(waiting_.begin(), waiting_.end(), [&](std::size_t a, std::size_t b) {
        return share_left(a) < share_left(b);
      });
      if (!(share_left(*best) > share)) break;
      take(best);
    }
  }

  [[nodiscard]] bool rest_is_rounding() const {
    for (const std::size_t i : waiting_) {
      for (const std::size_t j : waiting_) {
        if (j <= i && !(__builtin_fabs(left_of(i, j)) <= least_tolerance * scales_[i] * scales_[j]))
          return false;
      }
    }
    return true;
  }

  [[nodiscard]] double share_left(std::size_t i) const {
    if (scales_[i] == 0) return 0;
    // The cap makes all variables tie at the start, whatever the rounding of their scales.
    return std::min(unexplained_[i] / scales_[i] / scales_[i], 1 - 4 * epsilon);
  }

  [[nodiscard]] double left_of(std::size_t i, std::size_t j) const {
    return c_(i, j) - dot(&rows_[i * d_], &rows_[j * d_], taken_.size());
  }

  void take(std::vector<std::size_t>::iterator which) {
    const std::size_t pivot = *which;
    const std::size_t step = taken_.size();
    waiting_.erase(which);
    const double root = __builtin_sqrt(unexplained_[pivot]);
    rows_[pivot * d_ + step] = root;
    for (const std::size_t i : waiting_) {
      // A copy of the pivot's variable gets the very same entry.
      const double shared = left_of(i, pivot);
      double entry = shared / unexplained_[pivot] * root;
      if (!is_finite(entry)) entry = shared / root;
      if (caps_entries_) {
        const double most = unexplained_[i] > 0 ? __builtin_sqrt(unexplained_[i]) : 0;
        entry = std::clamp(entry, 0 - most, most);
      }
      rows_[i * d_ + step] = entry;
      unexplained_[i] -= entry * entry;
    }
    taken_.push_back(pivot);
  }

  const covariance_matrix& c_;
  std::size_t d_;
  std::vector<double> scales_;
  std::vector<double> rows_;  // with a column for each step
  std::vector<double> unexplained_;
  std::vector<std::size_t> waiting_, taken_;
  bool caps_entries_ = false;
};

}  // namespace

double dot(const double* a, const double* b, std::size_t n) {
  double sums[8] = {};
  std::size_t i = 0;
  for (; i + 8 <= n; i += 8) {
    for (std::size_t k = 0; k < 8; ++k) sums[k] += a[i + k] * b[i + k];
  }
  double sum = 0;
  for (; i < n; ++i) sum += a[i] * b[i];
  for (const double part : sums) sum += part;
  return sum;
}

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
