// Quantiles: the inverse of a law's CDF, for the caller's own uniforms.
#pragma once

#include <grand/export.h>
#include <grand/each.hpp>
#include <grand/law_traits.hpp>
#include <grand/view.hpp>

#include <array>
#include <cstdint>
#include <type_traits>

namespace grand {
namespace detail {

/// A law and its parameters, which are all numbers.
struct quantile_law {
  each_kind kind;
  each_arguments arguments;
};

template <class Law, class... Numbers>
quantile_law quantile_law_from(Numbers... numbers) {
  return {each_traits<Law>::kind, {sizeof...(Numbers), {kept_argument(numbers)...}}};
}

/// The parameters that a named density was made with.
GRAND_API quantile_law quantile_law_of(each_kind kind, const density& law);
GRAND_API quantile_law quantile_law_of(const uniform_int& law) noexcept;

template <class Law, class... Laws>
inline constexpr bool is_one_of = (std::is_same_v<Law, Laws> || ...);

template <class Law>
quantile_law quantile_law_of(const Law& law) {
  if constexpr (std::is_same_v<Law, normal>) {
    return quantile_law_from<Law>(law.mean(), law.stddev());
  } else if constexpr (std::is_same_v<Law, exponential>) {
    return quantile_law_from<Law>(law.rate());
  } else if constexpr (std::is_same_v<Law, uniform>) {
    return quantile_law_from<Law>(law.lo(), law.hi());
  } else if constexpr (is_one_of<Law, bernoulli, geometric>) {
    return quantile_law_from<Law>(law.p());
  } else if constexpr (is_one_of<Law, lognormal, laplace, cauchy, weibull, rayleigh>) {
    return quantile_law_of(each_traits<Law>::kind, law);
  } else if constexpr (is_one_of<Law, gumbel, logistic, pareto, power, triangular, henyey_greenstein>) {
    return {each_traits<Law>::kind, *static_cast<const each_arguments*>(erased(law).law)};
  } else {
    static_assert(is_one_of<Law>,
                  "grand: this law's quantile has no closed form, so neither quantile nor sobol takes it");
    return {};
  }
}

GRAND_API void fill_quantiles(const quantile_law& law, const array_ref& u, const array_ref& out);

}  // namespace detail

/// Gives each element of `out` the x at which the law's CDF is that element of `u`. A count gets the least k
/// at which the CDF exceeds it. docs/reference/sobol.md lists the laws; any other does not compile.
///
/// `u` holds floats or doubles, and is paired with `out` as the arrays of generator::fill_normal are. The two
/// may be the same array. For a law of reals 0 and 1 give the ends of the support, which may be infinite, and
/// every other u gives a finite number.
///
/// Throws std::invalid_argument, with nothing written, for a u outside [0, 1] or a NaN, naming its index.
template <class Law, class Uniforms, class Range>
void quantile(const Law& law, const Uniforms& u, Range&& out) {
  const auto given = detail::cells_of(u);
  static_assert(detail::is_real<typename decltype(given)::scalar>, "grand: u must be float or double");
  detail::fill_quantiles(detail::quantile_law_of(law), given.erased(),
                         detail::sample_cells<Law>(out).erased());
}

/// The same for one number. The result has the type of gen(law).
template <class Law>
[[nodiscard]] auto quantile(const Law& law, double u) {
  std::array<typename detail::natural_sample<Law>::type, 1> x{};
  quantile(law, std::array<double, 1>{u}, x);
  return x[0];
}

}  // namespace grand
