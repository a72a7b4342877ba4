// Laws of integers, with parameters as in <random>. All but `discrete` cost only a check to make.
//
// They fill integers of 8, 32 or 64 bits, bool, float and double, with the same values in each. A fill throws
// std::invalid_argument if a sample might not fit the type; float holds every integer up to 2^24, double to
// 2^53. A constructor throws it for a parameter out of range.
#pragma once

#include <grand/export.h>
#include <grand/basic_distributions.hpp>
#include <grand/detail/parameter_array.hpp>
#include <grand/law.hpp>
#include <grand/view.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <utility>
#include <vector>

namespace grand {
namespace detail {

struct choice_table;
struct count_access;

}  // namespace detail

/// P(k) = exp(-mean) mean^k / k!, for 0 <= mean <= 9e18.
class GRAND_API poisson {
public:
  explicit poisson(double mean = 1) : mean_(mean) {
    if (!detail::is_within(mean, 0, 9e18)) detail::reject("poisson: mean", "from 0 to 9e18", mean);
  }

  [[nodiscard]] double mean() const noexcept { return mean_; }

private:
  double mean_;
};

/// The number of successes in that many trials, for 0 <= trials < 2^53 and 0 <= p <= 1.
class GRAND_API binomial {
public:
  binomial(detail::any_integer trials, double p) : trials_(trials.count("binomial: trials")), p_(p) {
    if (trials_ >> 53 != 0) detail::reject("binomial: trials", "below 2^53", static_cast<double>(trials_));
    if (!detail::is_within(p, 0, 1)) detail::reject("binomial: p", "from 0 to 1", p);
  }

  [[nodiscard]] std::uint64_t trials() const noexcept { return trials_; }
  [[nodiscard]] double p() const noexcept { return p_; }

private:
  std::uint64_t trials_;
  double p_;
};

/// 1 with probability p, exactly, and otherwise 0.
class GRAND_API bernoulli {
public:
  explicit bernoulli(double p = 0.5) : p_(p) {
    if (!detail::is_within(p, 0, 1)) detail::reject("bernoulli: p", "from 0 to 1", p);
  }

  [[nodiscard]] double p() const noexcept { return p_; }

private:
  double p_;
};

/// The number of failures, from 0, before the first success, for 1e-17 <= p <= 1.
class GRAND_API geometric {
public:
  explicit geometric(double p = 0.5) : p_(p) {
    if (!detail::is_within(p, 1e-17, 1)) detail::reject("geometric: p", "from 1e-17 to 1", p);
  }

  [[nodiscard]] double p() const noexcept { return p_; }

private:
  double p_;
};

/// The number of failures before the k-th success, for 0 < p <= 1 and k > 0, which need not be whole.
class GRAND_API negative_binomial {
public:
  negative_binomial(double k, double p) : k_(k), p_(p) {
    if (!detail::is_finite_positive(k)) detail::reject("negative_binomial: k", "finite and > 0", k);
    if (detail::is_zero(p) || !detail::is_within(p, 0, 1))
      detail::reject("negative_binomial: p", "above 0 and at most 1", p);
  }

  [[nodiscard]] double k() const noexcept { return k_; }
  [[nodiscard]] double p() const noexcept { return p_; }

private:
  double k_, p_;
};

/// Each integer from lo to hi, both included, with exactly the same probability. They may be of any types.
class GRAND_API uniform_int {
public:
  uniform_int(detail::any_integer lo, detail::any_integer hi) : lo_(lo), hi_(hi) {
    if (lo.negative == hi.negative ? lo.value > hi.value : hi.negative) {
      detail::reject("uniform_int: lo", "at most hi",
                     lo.negative ? -static_cast<double>(0 - lo.value) : static_cast<double>(lo.value));
    }
  }

  /// As the type T, which must hold them.
  template <class T = std::int64_t>
  [[nodiscard]] T lo() const noexcept {
    return static_cast<T>(lo_.value);
  }
  template <class T = std::int64_t>
  [[nodiscard]] T hi() const noexcept {
    return static_cast<T>(hi_.value);
  }

private:
  friend struct detail::count_access;

  detail::any_integer lo_, hi_;
};

/// The index i, with a probability proportional to weights[i]. Making one builds a table, in linear time;
/// after that it is immutable, cheap to copy and safe to share between threads.
class GRAND_API discrete {
public:
  /// There must be from 1 to 2^30 weights, each finite and >= 0, and not all 0.
  explicit discrete(std::vector<double> weights);
  discrete(std::initializer_list<double> weights) : discrete(std::vector<double>(weights)) {}

  /// The same from any other range of floats, doubles or integers.
  template <class = void>
  explicit discrete(detail::parameter_array weights) : discrete(std::move(weights.values)) {}

  // There is no move, which would leave one without a table.
  discrete(const discrete&) = default;
  discrete& operator=(const discrete&) = default;
  ~discrete() = default;

  /// The number of weights.
  [[nodiscard]] std::size_t size() const noexcept { return size_; }

private:
  friend struct detail::count_access;

  std::size_t size_;
  std::shared_ptr<const detail::choice_table> table_;
};

}  // namespace grand
