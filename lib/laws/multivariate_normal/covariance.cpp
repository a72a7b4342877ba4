// A covariance may have two kinds of error.
//
// Rounding moves each entry by a share of its own size. It is judged against the entry's two standard
// deviations, so the units of the variables do not matter.
//
// Cancellation, as in a Gaussian process's posterior, leaves errors of one size in all entries, which swamp
// the smallest. A small variable that is simply wrong looks much the same. So such errors are allowed only as
// far as the matrix shows them in another way.
//
// Either gives each variance some slack. The matrix is valid if it is positive definite with the slack added.
#include "laws/multivariate_normal/covariance.hpp"

#include "core/double_order.hpp"
#include "core/elementary.hpp"
#include "core/errors.hpp"
#include "core/large_arrays.hpp"
#include "laws/multivariate_normal/cholesky.hpp"

#include <cmath>
#include <string>
#include <utility>

namespace grand::detail {
namespace {

/// A number is lost in errors that are this many times as large.
constexpr double swamping = 0x1p10;

std::string entry_name(std::size_t i, std::size_t j) {
  return "(" + std::to_string(i) + ", " + std::to_string(j) + ")";
}

/// sqrt(a^2 + b^2) for a and b >= 0, without overflow.
double length_of(double a, double b) {
  const double larger = std::max(a, b);
  const double ratio = larger == 0 ? 0 : std::min(a, b) / larger;
  return larger * std::sqrt(1 + ratio * ratio);
}

class judged_covariance {
public:
  /// Throws for an asymmetry or a negative variance that neither kind of error explains.
  judged_covariance(const covariance_matrix& c, double tolerance)
      : c_(c), d_(c.size()), tolerance_(tolerance), own_(c.deviations()), partners_(c.largest_partners()) {
    for (std::size_t i = 0; i < d_; ++i) {
      for (std::size_t j = 0; j < i; ++j) judge_symmetry(i, j);
    }
    const double asymmetry = cancellation_;
    for (std::size_t i = 0; i < d_; ++i) judge_variance(i, asymmetry);
  }

  /// For each variable, the root of the variance that rounding may have taken from it.
  [[nodiscard]] std::vector<double> slack_for_rounding(double tolerance) const {
    std::vector<double> slack = own_;
    for (double& x : slack) x *= std::sqrt(static_cast<double>(d_) * tolerance);
    return slack;
  }

  /// The same with cancellation, which may also have taken a negligible share of a small variance.
  [[nodiscard]] std::vector<double> slack_for_both(double tolerance) const {
    const double shown = std::sqrt(cancellation_) * std::sqrt(16 * static_cast<double>(d_));
    std::vector<double> slack = slack_for_rounding(tolerance);
    for (std::size_t i = 0; i < d_; ++i) {
      const double wanted = std::max(shown, own_[i] / std::sqrt(swamping));
      slack[i] = std::max(slack[i], std::min(wanted, std::sqrt(tolerance) * partners_[i]));
    }
    return slack;
  }

  /// Adds (scale * slack)^2 to each variance, and then scales the variable back to the variance that it had.
  [[nodiscard]] optional_factor factor_with(const std::vector<double>& slack, double scale = 1) const {
    std::vector<double> widened(d_);
    for (std::size_t i = 0; i < d_; ++i) widened[i] = length_of(own_[i], scale * slack[i]);
    std::vector<double> correlations = array_of_zeros<double>(d_ * d_);
    for (std::size_t i = 0; i < d_; ++i) {
      for (std::size_t j = 0; j < d_; ++j) {
        const double entry = c_(i, j);
        correlations[i * d_ + j] = i == j ? 1 : entry == 0 ? 0 : entry / widened[i] / widened[j];
      }
    }
    optional_factor found = factor_in_order({correlations, d_}, 4 * static_cast<double>(d_) * epsilon);
    for (std::size_t i = 0; found && i < d_; ++i) {
      for (std::size_t k = i * d_; k < (i + 1) * d_; ++k)
        (*found)[k] = (*found)[k] * own_[i] + 0;  // never -0
    }
    return found;
  }

  /// The same with the least scale that serves, among the powers of two up to 1.
  [[nodiscard]] optional_factor factor_with_least_of(const std::vector<double>& slack) const {
    optional_factor best = factor_with(slack);
    int halvings = 0;
    for (int step = 8; best && step != 0; step /= 2) {
      if (optional_factor closer = factor_with(slack, elementary::times_power_of_two(1, -halvings - step))) {
        best = std::move(closer);
        halvings += step;
      }
    }
    return best;
  }

private:
  [[nodiscard]] double negligible_beside(double deviation) const {
    return tolerance_ / swamping * deviation * deviation;
  }

  void judge_symmetry(std::size_t i, std::size_t j) {
    const double gap = std::abs(c_.given(i, j) - c_.mirrored(i, j));
    if (gap == 0) return;
    const double unit = own_[i] * own_[j];
    const double partner = std::max(partners_[i], partners_[j]);
    const double lesser = std::min(std::abs(c_.variance(i)), std::abs(c_.variance(j)));
    // Had cancellation swamped this variance, it would be about as large as the error, or exactly 0.
    const bool may_be_cancellation = gap <= tolerance_ * partner * partner &&
                                     (lesser == 0 || gap <= std::max(swamping * lesser, unit / swamping) ||
                                      gap <= negligible_beside(partner));
    if (may_be_cancellation) {
      if (gap > swamping * epsilon * unit) cancellation_ = std::max(cancellation_, gap);
    } else if (gap > 2 * tolerance_ * unit) {
      reject("multivariate_normal: the covariance is not symmetric: entry " + entry_name(i, j) + " is " +
             text_of(c_.given(i, j)) + ", but " + entry_name(j, i) + " is " + text_of(c_.mirrored(i, j)));
    }
  }

  void judge_variance(std::size_t i, double asymmetry) {
    const double variance = c_.variance(i);
    const double tiny = negligible_beside(partners_[i]);
    if (-variance > std::max(tiny, 16 * asymmetry)) {
      reject("multivariate_normal: the covariance is not positive semidefinite: the variance at " +
             entry_name(i, i) + " is negative, " + text_of(variance));
    }
    cancellation_ = std::max(cancellation_, -variance);

    // A variable that is merely in small units has covariances far above its variance. One whose variance has
    // cancelled out does not.
    double most = 0;
    for (std::size_t j = 0; j < d_; ++j) most = std::max(most, std::abs(c_(i, j)));
    if (most <= tiny && (variance <= 0 || most <= swamping * variance))
      cancellation_ = std::max(cancellation_, most);
  }

  const covariance_matrix& c_;
  std::size_t d_;
  double tolerance_;
  std::vector<double> own_, partners_;  // standard deviations
  double cancellation_ = 0;             // the largest such error that the matrix shows
};

}  // namespace

std::vector<double> factor_of(const covariance_matrix& c, double tolerance) {
  const judged_covariance judged(c, tolerance);
  // After a smaller pivot, Cholesky's own order could not tell a variance from rounding.
  optional_factor found = factor_in_order(c, 0x1p-20);
  if (!found) found = factor_with_pivoting(c);
  if (found) return std::move(*found);

  const bool is_nearly_valid = judged.factor_with(judged.slack_for_both(least_tolerance)).has_value();
  if (is_nearly_valid) found = factor_beside_partners(c);
  if (is_nearly_valid || tolerance > least_tolerance) {
    if (!found) found = judged.factor_with_least_of(judged.slack_for_rounding(tolerance));
    if (!found) found = judged.factor_with_least_of(judged.slack_for_both(tolerance));
  }
  if (found) return std::move(*found);
  reject(
      "multivariate_normal: the covariance is not positive semidefinite: it has a negative eigenvalue that "
      "errors within the tolerance, " +
      text_of(tolerance) + ", do not explain");
}

}  // namespace grand::detail
