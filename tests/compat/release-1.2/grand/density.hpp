// Any density of one variable: exp(-G(x)), a table of data, or a mixture.
#pragma once

#include <grand/export.h>
#include <grand/detail/parameter_array.hpp>
#include <grand/platform.hpp>

#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

namespace grand {

class normal;
class exponential;
class uniform;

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

/// How density::tabulated joins its points. The first word is the axis of y and the second that of x, and the
/// values are the codes of the ENDF format.
enum class interpolation : int {
  step = 1,        // y[i] holds from x[i] up to the next greater x
  linear = 2,      // y is linear in x
  linear_log = 3,  // y is linear in log x
  log_linear = 4,  // log y is linear in x
  log_log = 5,     // log y is linear in log x
};

/// A law given by its density, which need not be normalised. Making one builds a table; after that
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
  /// g may be a formula that rounding or overflow ruins where there is next to no mass, as exp(x) - 1 is
  /// ruined near 0. estimated_error() includes the error that this may cause.
  ///
  /// Set-up sees g only where it evaluates it. `points` are places to look closely: narrow modes, kinks,
  /// jumps and poles. A fill that finds g outside the table's bounds throws std::invalid_argument.
  density(std::function<double(double)> g, double lo, double hi, const std::vector<double>& points = {});

  /// The density proportional to pdf(x) >= 0 on [lo, hi]. What is said of g above holds for pdf, and
  /// a value that only rounding makes negative counts as 0.
  [[nodiscard]] static density from_pdf(std::function<double(double)> pdf, double lo, double hi,
                                        const std::vector<double>& points = {});

  /// G(x) = coefficients[0] + coefficients[1] x + coefficients[2] x^2 + ... on [lo, hi]. No mode can hide.
  [[nodiscard]] static density polynomial(const std::vector<double>& coefficients, double lo, double hi);

  /// The density that is proportional to weights[i] >= 0 at knots[i], and linear between knots, as in
  /// std::piecewise_linear_distribution. Knots must not decrease; one that is given twice makes a jump.
  /// With more than a few dozen knots, tabulated() is much the faster.
  [[nodiscard]] static density piecewise_linear(const std::vector<double>& knots,
                                                const std::vector<double>& weights);

  /// Uniform between edges[i] and edges[i + 1], with a probability proportional to counts[i] >= 0. The edges
  /// may rise or fall. A bin holds its lower edge and not its upper one.
  [[nodiscard]] static density histogram(const std::vector<double>& edges, const std::vector<double>& counts);

  /// The density that is proportional to y[i] >= 0 at x[i], and follows the rule between them. x may rise or
  /// fall, and one that is given twice makes a jump. On a log axis x must be > 0, and a y may be 0 only at a
  /// jump or beside another 0.
  [[nodiscard]] static density tabulated(const std::vector<double>& x, const std::vector<double>& y,
                                         interpolation rule = interpolation::linear);

  // The same six, where an array is any other range of floats, doubles or integers.
  template <class = void>
  density(std::function<double(double)> g, double lo, double hi, const detail::parameter_array& points)
      : density(std::move(g), lo, hi, points.values) {}
  template <class = void>
  [[nodiscard]] static density from_pdf(std::function<double(double)> pdf, double lo, double hi,
                                        const detail::parameter_array& points) {
    return from_pdf(std::move(pdf), lo, hi, points.values);
  }
  template <class = void>
  [[nodiscard]] static density polynomial(const detail::parameter_array& coefficients, double lo, double hi) {
    return polynomial(coefficients.values, lo, hi);
  }
  template <class = void>
  [[nodiscard]] static density piecewise_linear(const detail::parameter_array& knots,
                                                const detail::parameter_array& weights) {
    return piecewise_linear(knots.values, weights.values);
  }
  template <class = void>
  [[nodiscard]] static density histogram(const detail::parameter_array& edges,
                                         const detail::parameter_array& counts) {
    return histogram(edges.values, counts.values);
  }
  template <class = void>
  [[nodiscard]] static density tabulated(const detail::parameter_array& x, const detail::parameter_array& y,
                                         interpolation rule = interpolation::linear) {
    return tabulated(x.values, y.values, rule);
  }

  /// Every sample is `value`, which must be finite. A float sample is the nearest float.
  [[nodiscard]] static density point(double value);

  class component;

  /// Each sample comes from one component, with a probability proportional to its weight >= 0:
  /// mixture({{0.3, density::point(511)}, {0.7, normal{500, 40}}}).
  [[nodiscard]] static density mixture(const std::vector<component>& components);

  /// The same from pairs of a weight and a law.
  template <class Law>
  [[nodiscard]] static density mixture(const std::vector<std::pair<double, Law>>& components);

  // There is no move, which would leave a density without a table.
  density(const density&) = default;
  density& operator=(const density&) = default;
  ~density() = default;

  /// The law of location + scale * x, for finite location and finite scale > 0. It shares the table.
  /// A mixture places each of its components, which share theirs.
  [[nodiscard]] density placed(double location, double scale = 1) const;

  /// Every double sample lies in [lo(), hi()]. An infinite bound shows as the largest finite double.
  [[nodiscard]] GRAND_HOST_INLINE double lo() const noexcept { return placement_.lo; }
  [[nodiscard]] GRAND_HOST_INLINE double hi() const noexcept { return placement_.hi; }

  /// An estimate of the largest error in a slot's probability, as a share of the whole.
  [[nodiscard]] double estimated_error() const noexcept;

  /// The share of double samples that leave the vector pass for the finish.
  [[nodiscard]] double marked_share() const noexcept;

  /// The log of the integral of exp(-G), or of the pdf, over [lo, hi]; placed() adds log(scale).
  /// Named laws and points count as normalised, and give 0. For a histogram it is the log of the sum
  /// of the counts, and for a mixture of the weights.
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

/// A weight and a law, for density::mixture.
class GRAND_API density::component {
public:
  component(double weight, const density& law) : weight_(weight), law_(law) {}
  component(double weight, const normal& law);
  component(double weight, const exponential& law);
  component(double weight, const uniform& law);

private:
  friend class density;

  double weight_;
  density law_;
};

template <class Law>
density density::mixture(const std::vector<std::pair<double, Law>>& components) {
  std::vector<component> each;
  each.reserve(components.size());
  for (const std::pair<double, Law>& given : components) each.emplace_back(given.first, given.second);
  return mixture(each);
}

}  // namespace grand
