// How a law of any type reaches the library. Not for users: the templates of the sources share it.
#pragma once

#include <grand/export.h>
#include <grand/platform.hpp>

#include <cstddef>

namespace grand {

class density;
class dirichlet;
class discrete;
class multinomial;
class multivariate_hypergeometric;
class multivariate_normal;

// Generated from lib/laws/list.txt: names
// clang-format off
class normal;
class exponential;
class uniform;
class truncated_normal;
class gamma;
class chi_squared;
class beta;
class student_t;
class lognormal;
class laplace;
class cauchy;
class weibull;
class rayleigh;
class von_mises;
class maxwell;
class maxwell_juttner;
class poisson;
class binomial;
class bernoulli;
class geometric;
class negative_binomial;
class uniform_int;
class direction;
class gumbel;
class logistic;
class pareto;
class power;
class triangular;
class fisher_f;
class noncentral_chi_squared;
class noncentral_f;
class inverse_gaussian;
class henyey_greenstein;
class hypergeometric;
class zipf;
class log_series;
// clang-format on

namespace detail {

/// The type of a destination's elements.
enum class element : unsigned char { f64, f32, u64, u32, i64, i32, u8, i8, boolean };

GRAND_ALWAYS_INLINE constexpr std::size_t width_of(element type) noexcept {
  if (type == element::f64 || type == element::u64 || type == element::i64) return 8;
  return type == element::f32 || type == element::u32 || type == element::i32 ? 4 : 1;
}

struct law_type;

/// Refers to the law, which must outlive it.
struct law_ref {
  const law_type* type;
  const void* law;
};

/// The law of fill_bits: the words themselves.
struct raw_words {};

template <class Law, class... Kept>
struct each_law;

template <class Law>
struct rounded_law;

class composition;

/// For each() and rounded(), the result is an object that converts to a law_ref.
template <class Law, class... Kept>
auto erased(const each_law<Law, Kept...>& law);
template <class Law>
auto erased(const rounded_law<Law>& law);

GRAND_API law_ref erased(const composition& law) noexcept;
GRAND_API law_ref erased(const density& law) noexcept;
GRAND_API law_ref erased(const discrete& law) noexcept;
GRAND_API law_ref erased(const multivariate_normal& law) noexcept;
GRAND_API law_ref erased(const raw_words& law) noexcept;

// Generated from lib/laws/list.txt: overloads
// clang-format off
GRAND_API law_ref erased(const normal& law) noexcept;
GRAND_API law_ref erased(const exponential& law) noexcept;
GRAND_API law_ref erased(const uniform& law) noexcept;
GRAND_API law_ref erased(const poisson& law) noexcept;
GRAND_API law_ref erased(const binomial& law) noexcept;
GRAND_API law_ref erased(const bernoulli& law) noexcept;
GRAND_API law_ref erased(const geometric& law) noexcept;
GRAND_API law_ref erased(const negative_binomial& law) noexcept;
GRAND_API law_ref erased(const uniform_int& law) noexcept;
GRAND_API law_ref erased(const direction& law) noexcept;
GRAND_API law_ref erased(const gumbel& law) noexcept;
GRAND_API law_ref erased(const logistic& law) noexcept;
GRAND_API law_ref erased(const pareto& law) noexcept;
GRAND_API law_ref erased(const power& law) noexcept;
GRAND_API law_ref erased(const triangular& law) noexcept;
GRAND_API law_ref erased(const fisher_f& law) noexcept;
GRAND_API law_ref erased(const noncentral_chi_squared& law) noexcept;
GRAND_API law_ref erased(const noncentral_f& law) noexcept;
GRAND_API law_ref erased(const inverse_gaussian& law) noexcept;
GRAND_API law_ref erased(const henyey_greenstein& law) noexcept;
GRAND_API law_ref erased(const hypergeometric& law) noexcept;
GRAND_API law_ref erased(const zipf& law) noexcept;
GRAND_API law_ref erased(const log_series& law) noexcept;
// clang-format on

}  // namespace detail
}  // namespace grand
