// What the table builder is given: G, its bounds, and whatever else is known about it.
#pragma once

#include "core/double_order.hpp"
#include "core/errors.hpp"

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace grand::detail {

/// The density exp(-g(x)) on [lo, hi].
struct potential {
  std::function<double(double)> g;
  double lo = -infinity;
  double hi = infinity;
  std::vector<double> points;  // of interest, within [lo, hi]

  /// g is monotone between neighbours among lo, the points and hi, so there is nothing to search for.
  bool monotone_between_points = false;

  /// lo is 0, and the density is mirrored about it.
  bool symmetric = false;

  /// g is -log of the caller's pdf, which is how errors should speak of it.
  bool from_pdf = false;

  /// Optional: a bound on the rounding error of g at x. Between points it must peak at an end.
  std::function<double(double x)> rounding;

  /// Optional: the log of the integral of exp(-g) from x to `end`, a pole or an infinite bound that the
  /// doubles cannot approach beyond x. Without it, the density is continued as a power law.
  std::function<double(double x, double end)> log_mass_toward;
};

/// One evaluation of G.
struct probe {
  double x, g;
};

/// Whether G is NaN or -infinity: a pole, a removable singularity, or a fault.
inline bool is_singular(const probe& at) { return is_nan(at.g) || at.g == -infinity; }

/// Mass below this share of the whole is left out: log(2^-80), well below the 2^-64 that tails reach.
inline constexpr double log_negligible = -55.5;

/// Set-up's limits. A point of interest raises the first two, up to 2^27 and 2^21.
inline constexpr std::size_t evaluation_limit = std::size_t{1} << 24;
inline constexpr std::size_t panel_limit = std::size_t{1} << 18;
inline constexpr std::size_t piece_limit = std::size_t{1} << 22;

/// Throws std::invalid_argument: "grand: density: <cause> x = <x><advice>".
[[noreturn]] void reject_at(const std::string& cause, double x, const std::string& advice = "");

/// Throws because one of set-up's limits was reached while working near x.
[[noreturn]] void reject_as_too_detailed(std::size_t limit, const char* of_what, double x);

/// Evaluates a potential, and throws when that has been done too often.
class prober {
public:
  explicit prober(const potential& of);

  probe operator()(double x) {
    if (++count_ > limit_) reject_as_too_detailed(limit_, "evaluations", x);
    return {x, of_->g(x)};
  }

  /// Throws because G is singular at a place where that matters.
  [[noreturn]] void reject_singular(const probe& at) const;

private:
  const potential* of_;
  std::size_t limit_;
  std::size_t count_ = 0;
};

}  // namespace grand::detail
