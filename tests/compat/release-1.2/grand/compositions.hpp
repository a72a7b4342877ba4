// Laws of vectors that share out a total: the Dirichlet, the multinomial and the multivariate hypergeometric.
//
// They fill whole vectors, as the laws of <grand/vector_distributions.hpp> do. Their arrays of parameters are
// numbers in braces, or ranges of floats, doubles or integers, with one entry for each component. A
// constructor throws std::invalid_argument, naming the entry, for one that is out of range. The laws build no
// table, and are immutable, cheap to copy and safe to share between threads.
//
// each() takes them too. Its array then holds either one vector's entries, or those of every vector of the
// output, and `trials` or `taken` is a number or has one entry for each vector. None may overlap the output.
#pragma once

#include <grand/export.h>
#include <grand/detail/parameter_array.hpp>
#include <grand/each.hpp>
#include <grand/law_traits.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <tuple>
#include <vector>

namespace grand {
namespace detail {

enum class composition_kind : unsigned char { dirichlet, multinomial, multivariate_hypergeometric };

GRAND_API law_ref erased_each(composition_kind kind, const each_arguments& arguments) noexcept;

// clang-format off
template <> struct each_traits<dirichlet> : each_signature<composition_kind::dirichlet, 1, 1> {};
template <> struct each_traits<multinomial> : each_signature<composition_kind::multinomial, 2, 2> {};
template <> struct each_traits<multivariate_hypergeometric> : each_signature<composition_kind::multivariate_hypergeometric, 2, 2> {};

template <> struct natural_sample<dirichlet> : sampled_as<std::vector<double>> {};
template <> struct natural_sample<multinomial> : sampled_as<std::vector<std::int64_t>> {};
template <> struct natural_sample<multivariate_hypergeometric> : sampled_as<std::vector<std::int64_t>> {};
// clang-format on

/// The number of components that a single draw of each() gives: one for each entry of its array.
GRAND_API std::size_t entries_in(law_ref each_composition);

template <class Law, class... Kept>
std::size_t dimension_of(const each_law<Law, Kept...>& law) {
  static_assert(is_std_vector<typename natural_sample<Law>::type>, "grand: this is no law of vectors");
  return entries_in(erased(law));
}

struct held_composition;

/// What the three classes share.
class GRAND_API composition {
public:
  // There is no move, which would leave one without its parameters.
  composition(const composition&) = default;
  composition& operator=(const composition&) = default;

  [[nodiscard]] std::size_t dimension() const noexcept { return entries().size(); }

protected:
  composition(composition_kind kind, const std::vector<double>& entries, any_integer total);
  ~composition() = default;

  [[nodiscard]] const std::vector<double>& entries() const noexcept;
  [[nodiscard]] std::uint64_t total() const noexcept;

private:
  friend law_ref erased(const composition& law) noexcept;

  std::shared_ptr<const held_composition> held_;
};

}  // namespace detail

/// Shares x[i] that sum to 1, with a density proportional to the product of x[i]^(alphas[i] - 1).
///
/// Each alpha is from 0 to 1e300, and their sum is above 0 and at most 1e306. A share is 0 if its alpha is,
/// and otherwise at least the least positive number of its type. A float is the double sample, rounded.
class dirichlet : public detail::composition {
public:
  explicit dirichlet(const detail::parameter_array& alphas)
      : composition(detail::composition_kind::dirichlet, alphas.values, 1) {}
  dirichlet(std::initializer_list<double> alphas) : dirichlet(detail::parameter_array(alphas)) {}

  [[nodiscard]] const std::vector<double>& alphas() const noexcept { return entries(); }
};

/// How many of the trials fall on each component, if each trial picks one in proportion to its weight.
///
/// 0 <= trials < 2^53. The weights are finite and >= 0, and not all 0; they need not sum to 1. The output is
/// of any type that counts fill, and must be able to hold `trials`.
class multinomial : public detail::composition {
public:
  multinomial(detail::any_integer trials, const detail::parameter_array& weights)
      : composition(detail::composition_kind::multinomial, weights.values, trials) {}

  [[nodiscard]] std::uint64_t trials() const noexcept { return total(); }
  [[nodiscard]] const std::vector<double>& weights() const noexcept { return entries(); }
};

/// How many items of each kind are among `taken`, drawn without replacement from counts[i] items of kind i.
///
/// The counts are whole numbers >= 0 whose sum is below 2^53, and `taken` is from 0 to that sum.
class multivariate_hypergeometric : public detail::composition {
public:
  multivariate_hypergeometric(const detail::parameter_array& counts, detail::any_integer taken)
      : composition(detail::composition_kind::multivariate_hypergeometric, counts.values, taken) {}

  /// They are whole numbers.
  [[nodiscard]] const std::vector<double>& counts() const noexcept { return entries(); }
  [[nodiscard]] std::uint64_t taken() const noexcept { return total(); }
};

}  // namespace grand
