// What the table builder is given: G, its bounds, and whatever else is known about it.
#pragma once

#include "core/double_order.hpp"
#include "core/errors.hpp"

#include <cstddef>
#include <functional>
#include <stdexcept>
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

  /// g is the caller's own formula, which rounding or overflow may ruin in places: see mending.hpp.
  bool black_box = false;

  /// It has been mended, so noise with next to no mass is left out rather than resolved.
  bool mended = false;

  /// Optional: the caller's pdf. g is -log of it, and so NaN where it is negative.
  std::function<double(double)> pdf;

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

/// Limits on the work of set-up. Each point of interest raises the first two, up to 2^27 and 2^21.
inline constexpr std::size_t evaluation_limit = std::size_t{1} << 24;
inline constexpr std::size_t panel_limit = std::size_t{1} << 18;
inline constexpr std::size_t piece_limit = std::size_t{1} << 22;

std::size_t evaluation_limit_for(const potential& of);

/// The builder's own error, with its place: NaN if it has none.
class refusal : public std::invalid_argument {
public:
  refusal(const std::string& message, double x) : std::invalid_argument(message), x_(x) {}
  [[nodiscard]] double x() const { return x_; }

private:
  double x_;
};

inline constexpr const char* advice_to_give_g =
    "give G instead: -log(pdf) as a sum of logs, with lgamma for tgamma";

/// Throws a refusal: "grand: density: <cause> x = <x><advice>".
[[noreturn]] void reject_at(const std::string& cause, double x, const std::string& advice = "");

/// Throws because one of set-up's limits was reached while working near x.
[[noreturn]] void reject_as_too_detailed(std::size_t limit, const char* of_what, double x);

/// Throws because the pole at x is not integrable.
[[noreturn]] void reject_as_pole(double x);

/// Throws because G is singular at a place where that matters.
[[noreturn]] void reject_singular(const potential& of, const probe& at);

/// Throws if the value of a pdf at x is negative.
void check_sign(double value, double x);

/// What a prober does about a negative pdf.
enum class negative_pdf : unsigned char { refused, taken_as_nan };

/// Evaluates a potential, and throws when that has been done too often.
class prober {
public:
  explicit prober(const potential& of) : prober(of, evaluation_limit_for(of)) {}
  prober(const potential& of, std::size_t limit, negative_pdf negative = negative_pdf::refused)
      : of_(&of), limit_(limit), negative_(negative) {}

  probe operator()(double x) {
    const probe at{x, call(of_->g, x)};
    if (is_nan(at.g) && of_->pdf && negative_ == negative_pdf::refused) check_sign(uncounted(of_->pdf, x), x);
    return at;
  }

  double pdf(double x) { return call(of_->pdf, x); }

  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] bool is_spent() const { return count_ > limit_; }

  /// Whether the potential threw. What it throws is the caller's, even if that is a refusal of another
  /// density.
  [[nodiscard]] bool was_interrupted() const { return calling_; }

private:
  double call(const std::function<double(double)>& function, double x) {
    if (++count_ > limit_) reject_as_too_detailed(limit_, "evaluations", x);
    return uncounted(function, x);
  }

  double uncounted(const std::function<double(double)>& function, double x) {
    calling_ = true;
    const double value = function(x);
    calling_ = false;
    return value;
  }

  const potential* of_;
  std::size_t limit_;
  negative_pdf negative_;
  std::size_t count_ = 0;
  bool calling_ = false;
};

}  // namespace grand::detail
