// Any density exp(-G(x)).
#pragma once

#include <grand/export.h>

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

namespace grand {
namespace detail {

struct table;
struct generator_access;
struct density_access;

/// A table's sample x becomes location + scale * x, held within [lo, hi].
struct placement {
  double location, scale;
  double lo, hi;  // finite, and themselves allowed: an open end at 0 is given as the least positive double
};

}  // namespace detail

/// A distribution given by its density, which need not be normalised. Making one builds a table; after that
/// it is immutable, cheap to copy and safe to share between threads.
///
/// Bounds may be infinite. A density that cannot be sampled throws std::invalid_argument, naming the cause
/// and the place, after a bounded number of evaluations. An exception from G reaches the caller.
class GRAND_API density {
public:
  /// The density exp(-g(x)) on [lo, hi]. g may be +infinity where the density is 0, and -infinity at a pole.
  ///
  /// The density keeps a copy of g, and fills call it about once per marked lane, from the thread that
  /// fills. So g must be a pure function, and whatever it refers to must outlive the density.
  ///
  /// Set-up sees g only where it evaluates it. `points` are places to look closely: narrow modes, kinks,
  /// jumps and poles. A fill that finds g outside the table's bounds throws std::invalid_argument.
  density(std::function<double(double)> g, double lo, double hi, const std::vector<double>& points = {});

  /// The density proportional to pdf(x) >= 0 on [lo, hi]. What is said of g above holds for pdf.
  [[nodiscard]] static density from_pdf(std::function<double(double)> pdf, double lo, double hi,
                                        const std::vector<double>& points = {});

  /// G(x) = coefficients[0] + coefficients[1] x + coefficients[2] x^2 + ... on [lo, hi]. No mode can hide.
  [[nodiscard]] static density polynomial(const std::vector<double>& coefficients, double lo, double hi);

  /// The density that is proportional to weights[i] >= 0 at knots[i], and linear between knots, as in
  /// std::piecewise_linear_distribution. Knots must not decrease; one that is given twice makes a jump.
  [[nodiscard]] static density piecewise_linear(const std::vector<double>& knots,
                                                const std::vector<double>& weights);

  // There is no move, which would leave a density without a table.
  density(const density&) = default;
  density& operator=(const density&) = default;
  ~density() = default;

  /// The distribution of location + scale * x, for finite location and finite scale > 0. It shares the table.
  [[nodiscard]] density placed(double location, double scale = 1) const;

  /// Every double sample lies in [lo(), hi()]. An infinite bound shows as the largest finite double.
  [[nodiscard]] double lo() const noexcept { return placement_.lo; }
  [[nodiscard]] double hi() const noexcept { return placement_.hi; }

  /// An estimate of the largest error in a slot's probability, as a share of the whole.
  [[nodiscard]] double estimated_error() const noexcept;

  /// The share of double samples that leave the vector pass for the finish.
  [[nodiscard]] double marked_share() const noexcept;

  /// The log of the integral of exp(-G), or of the pdf, over [lo, hi]; placed() adds log(scale).
  /// Named distributions count as normalised, and give 0.
  [[nodiscard]] double log_normalizer() const noexcept { return log_normalizer_; }

  /// The memory that the table takes, for both precisions. Copies share it.
  [[nodiscard]] std::size_t table_bytes() const noexcept;

private:
  friend struct detail::generator_access;
  friend struct detail::density_access;

  density() = default;

  std::shared_ptr<const detail::table> table_;
  detail::placement placement_{};
  double log_normalizer_ = 0;
};

}  // namespace grand
