// Well-known laws that build no table. Making one costs only a check, and it gives the bits of its each().
//
// A constructor throws std::invalid_argument, naming the arguments, for a parameter out of range; all must be
// finite. Counts fill the types that those of <grand/counts.hpp> do.
#pragma once

#include <grand/export.h>
#include <grand/each.hpp>

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace grand {
namespace detail {

/// A count, as an integer or as a real such as 1e12. No law takes one that a double cannot hold, so rounding
/// changes no valid one.
struct any_number {
  template <class T, class = std::enable_if_t<std::is_arithmetic_v<T>>>
  any_number(T given) noexcept : value(static_cast<double>(given)) {}
  any_number(any_integer given) noexcept
      : value(given.negative ? -static_cast<double>(0 - given.value) : static_cast<double>(given.value)) {}

  double value;
};

/// The library stores each number as a double.
GRAND_HOST_INLINE double number_in(const each_arguments& arguments, std::size_t which) noexcept {
  double x = 0;
  std::memcpy(&x, &arguments.at[which].bits, sizeof x);
  return x;
}

}  // namespace detail

// Generated from lib/laws/list.txt: classes
// clang-format off

/// The law of maxima, with P(X <= x) = exp(-exp(-(x - location) / scale)) and scale > 0.
class GRAND_API gumbel {
public:
  explicit gumbel(double location = 0, double scale = 1);

  [[nodiscard]] double location() const noexcept { return detail::number_in(arguments_, 0); }
  [[nodiscard]] double scale() const noexcept { return detail::number_in(arguments_, 1); }

private:
  friend detail::law_ref detail::erased(const gumbel& law) noexcept;

  detail::each_arguments arguments_;
};

/// P(X <= x) = 1 / (1 + exp(-(x - location) / scale)), with scale > 0.
class GRAND_API logistic {
public:
  explicit logistic(double location = 0, double scale = 1);

  [[nodiscard]] double location() const noexcept { return detail::number_in(arguments_, 0); }
  [[nodiscard]] double scale() const noexcept { return detail::number_in(arguments_, 1); }

private:
  friend detail::law_ref detail::erased(const logistic& law) noexcept;

  detail::each_arguments arguments_;
};

/// P(X > x) = (x / scale)^-shape from x = scale up, with shape > 0 and scale > 0.
class GRAND_API pareto {
public:
  explicit pareto(double shape, double scale = 1);

  [[nodiscard]] double shape() const noexcept { return detail::number_in(arguments_, 0); }
  [[nodiscard]] double scale() const noexcept { return detail::number_in(arguments_, 1); }

private:
  friend detail::law_ref detail::erased(const pareto& law) noexcept;

  detail::each_arguments arguments_;
};

/// P(X <= x) = x^a for 0 < x < 1, with a > 0.
class GRAND_API power {
public:
  explicit power(double a);

  [[nodiscard]] double a() const noexcept { return detail::number_in(arguments_, 0); }

private:
  friend detail::law_ref detail::erased(const power& law) noexcept;

  detail::each_arguments arguments_;
};

/// A density that rises in a straight line from lo to its mode, and falls in another to hi.
/// It needs lo <= mode <= hi and lo < hi.
class GRAND_API triangular {
public:
  triangular(double lo, double mode, double hi);

  [[nodiscard]] double lo() const noexcept { return detail::number_in(arguments_, 0); }
  [[nodiscard]] double mode() const noexcept { return detail::number_in(arguments_, 1); }
  [[nodiscard]] double hi() const noexcept { return detail::number_in(arguments_, 2); }

private:
  friend detail::law_ref detail::erased(const triangular& law) noexcept;

  detail::each_arguments arguments_;
};

/// The ratio of two chi-squared samples, each divided by its degrees of freedom, which are m and n.
/// Both must be from 1e-300 to 1e300.
class GRAND_API fisher_f {
public:
  fisher_f(double m, double n);

  [[nodiscard]] double m() const noexcept { return detail::number_in(arguments_, 0); }
  [[nodiscard]] double n() const noexcept { return detail::number_in(arguments_, 1); }

private:
  friend detail::law_ref detail::erased(const fisher_f& law) noexcept;

  detail::each_arguments arguments_;
};

/// The sum of the squares of that many normals of stddev 1, whose squared means add up to the noncentrality.
/// The degrees need not be whole, and must be from 1e-300 to 1e300. The noncentrality is from 0 to 1e300.
class GRAND_API noncentral_chi_squared {
public:
  noncentral_chi_squared(double degrees, double noncentrality);

  [[nodiscard]] double degrees() const noexcept { return detail::number_in(arguments_, 0); }
  [[nodiscard]] double noncentrality() const noexcept { return detail::number_in(arguments_, 1); }

private:
  friend detail::law_ref detail::erased(const noncentral_chi_squared& law) noexcept;

  detail::each_arguments arguments_;
};

/// fisher_f, with a noncentral_chi_squared of m degrees above the line. m and n must be from 1e-300 to 1e300,
/// and the noncentrality from 0 to 1e300.
class GRAND_API noncentral_f {
public:
  noncentral_f(double m, double n, double noncentrality);

  [[nodiscard]] double m() const noexcept { return detail::number_in(arguments_, 0); }
  [[nodiscard]] double n() const noexcept { return detail::number_in(arguments_, 1); }
  [[nodiscard]] double noncentrality() const noexcept { return detail::number_in(arguments_, 2); }

private:
  friend detail::law_ref detail::erased(const noncentral_f& law) noexcept;

  detail::each_arguments arguments_;
};

/// x^(-3/2) exp(-shape (x - mean)^2 / (2 mean^2 x)) for x > 0, with mean > 0 and shape > 0. It is also called
/// the Wald law.
class GRAND_API inverse_gaussian {
public:
  inverse_gaussian(double mean, double shape);

  [[nodiscard]] double mean() const noexcept { return detail::number_in(arguments_, 0); }
  [[nodiscard]] double shape() const noexcept { return detail::number_in(arguments_, 1); }

private:
  friend detail::law_ref detail::erased(const inverse_gaussian& law) noexcept;

  detail::each_arguments arguments_;
};

/// The cosine of the angle by which a photon scatters, with the density (1 + g^2 - 2 g x)^(-3/2) on [-1, 1].
/// Its mean is g, which must be from -1 to 1.
class GRAND_API henyey_greenstein {
public:
  explicit henyey_greenstein(double g);

  [[nodiscard]] double g() const noexcept { return detail::number_in(arguments_, 0); }

private:
  friend detail::law_ref detail::erased(const henyey_greenstein& law) noexcept;

  detail::each_arguments arguments_;
};

/// The number of good items among those that are taken, without replacement, from so many good and bad ones.
/// It needs good + bad < 2^53 and taken <= good + bad.
class GRAND_API hypergeometric {
public:
  hypergeometric(detail::any_number good, detail::any_number bad, detail::any_number taken);

  [[nodiscard]] std::uint64_t good() const noexcept {
    return static_cast<std::uint64_t>(detail::number_in(arguments_, 0));
  }
  [[nodiscard]] std::uint64_t bad() const noexcept {
    return static_cast<std::uint64_t>(detail::number_in(arguments_, 1));
  }
  [[nodiscard]] std::uint64_t taken() const noexcept {
    return static_cast<std::uint64_t>(detail::number_in(arguments_, 2));
  }

private:
  friend detail::law_ref detail::erased(const hypergeometric& law) noexcept;

  detail::each_arguments arguments_;
};

/// P(k) in proportion to k^-a for 1 <= k < 2^63, with a > 1. The mass beyond that is shared out among the
/// rest, in the same proportion.
class GRAND_API zipf {
public:
  explicit zipf(double a);

  [[nodiscard]] double a() const noexcept { return detail::number_in(arguments_, 0); }

private:
  friend detail::law_ref detail::erased(const zipf& law) noexcept;

  detail::each_arguments arguments_;
};

/// P(k) in proportion to p^k / k for k >= 1, with 0 <= p < 1. With p = 0 every sample is 1.
class GRAND_API log_series {
public:
  explicit log_series(double p);

  [[nodiscard]] double p() const noexcept { return detail::number_in(arguments_, 0); }

private:
  friend detail::law_ref detail::erased(const log_series& law) noexcept;

  detail::each_arguments arguments_;
};

// clang-format on

}  // namespace grand
