// Laws with parameters for each element.
#pragma once

#include <grand/export.h>
#include <grand/basic_distributions.hpp>
#include <grand/counts.hpp>
#include <grand/detail/parameter_array.hpp>
#include <grand/law.hpp>
#include <grand/named_distributions.hpp>
#include <grand/view.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

namespace grand {
namespace detail {

// Generated from lib/laws/list.txt: kinds
// clang-format off
enum class each_kind : unsigned char {
  normal = 0,
  exponential = 1,
  uniform = 2,
  truncated_normal = 9,
  gamma = 7,
  chi_squared = 22,
  beta = 8,
  student_t = 24,
  lognormal = 25,
  laplace = 26,
  cauchy = 27,
  weibull = 28,
  rayleigh = 29,
  von_mises = 30,
  maxwell = 31,
  maxwell_juttner = 32,
  poisson = 5,
  binomial = 6,
  bernoulli = 4,
  geometric = 36,
  negative_binomial = 37,
  uniform_int = 3,
  gumbel = 40,
  logistic = 41,
  pareto = 42,
  power = 43,
  triangular = 44,
  fisher_f = 45,
  noncentral_chi_squared = 46,
  noncentral_f = 47,
  inverse_gaussian = 48,
  henyey_greenstein = 49,
  hypergeometric = 50,
  zipf = 51,
  log_series = 52,
};
// clang-format on

/// An array, or if that is null a number: the bits of a double, an int64 or a uint64.
struct each_argument {
  const array_ref* array;
  element type;
  std::uint64_t bits;
};

/// Arguments beyond `count` have their defaults.
struct each_arguments {
  std::size_t count;
  std::array<each_argument, 4> at;
};

GRAND_API law_ref erased_each(each_kind kind, const each_arguments& arguments) noexcept;

/// A law that each() takes, with the least and the most arguments.
template <auto Kind, std::size_t Least, std::size_t Most>
struct each_signature {
  static constexpr bool exists = true;
  static constexpr auto kind = Kind;
  static constexpr std::size_t least = Least, most = Most;
};

template <class Law>
struct each_traits {
  static constexpr bool exists = false;
};

// Generated from lib/laws/list.txt: signatures
// clang-format off
template <> struct each_traits<normal> : each_signature<each_kind::normal, 1, 2> {};
template <> struct each_traits<exponential> : each_signature<each_kind::exponential, 1, 1> {};
template <> struct each_traits<uniform> : each_signature<each_kind::uniform, 2, 2> {};
template <> struct each_traits<truncated_normal> : each_signature<each_kind::truncated_normal, 4, 4> {};
template <> struct each_traits<gamma> : each_signature<each_kind::gamma, 1, 2> {};
template <> struct each_traits<chi_squared> : each_signature<each_kind::chi_squared, 1, 1> {};
template <> struct each_traits<beta> : each_signature<each_kind::beta, 2, 2> {};
template <> struct each_traits<student_t> : each_signature<each_kind::student_t, 1, 1> {};
template <> struct each_traits<lognormal> : each_signature<each_kind::lognormal, 1, 2> {};
template <> struct each_traits<laplace> : each_signature<each_kind::laplace, 1, 2> {};
template <> struct each_traits<cauchy> : each_signature<each_kind::cauchy, 1, 2> {};
template <> struct each_traits<weibull> : each_signature<each_kind::weibull, 1, 2> {};
template <> struct each_traits<rayleigh> : each_signature<each_kind::rayleigh, 1, 1> {};
template <> struct each_traits<von_mises> : each_signature<each_kind::von_mises, 2, 2> {};
template <> struct each_traits<maxwell> : each_signature<each_kind::maxwell, 1, 1> {};
template <> struct each_traits<maxwell_juttner> : each_signature<each_kind::maxwell_juttner, 1, 1> {};
template <> struct each_traits<poisson> : each_signature<each_kind::poisson, 1, 1> {};
template <> struct each_traits<binomial> : each_signature<each_kind::binomial, 2, 2> {};
template <> struct each_traits<bernoulli> : each_signature<each_kind::bernoulli, 1, 1> {};
template <> struct each_traits<geometric> : each_signature<each_kind::geometric, 1, 1> {};
template <> struct each_traits<negative_binomial> : each_signature<each_kind::negative_binomial, 2, 2> {};
template <> struct each_traits<uniform_int> : each_signature<each_kind::uniform_int, 2, 2> {};
template <> struct each_traits<gumbel> : each_signature<each_kind::gumbel, 1, 2> {};
template <> struct each_traits<logistic> : each_signature<each_kind::logistic, 1, 2> {};
template <> struct each_traits<pareto> : each_signature<each_kind::pareto, 1, 2> {};
template <> struct each_traits<power> : each_signature<each_kind::power, 1, 1> {};
template <> struct each_traits<triangular> : each_signature<each_kind::triangular, 3, 3> {};
template <> struct each_traits<fisher_f> : each_signature<each_kind::fisher_f, 2, 2> {};
template <> struct each_traits<noncentral_chi_squared> : each_signature<each_kind::noncentral_chi_squared, 2, 2> {};
template <> struct each_traits<noncentral_f> : each_signature<each_kind::noncentral_f, 3, 3> {};
template <> struct each_traits<inverse_gaussian> : each_signature<each_kind::inverse_gaussian, 2, 2> {};
template <> struct each_traits<henyey_greenstein> : each_signature<each_kind::henyey_greenstein, 1, 1> {};
template <> struct each_traits<hypergeometric> : each_signature<each_kind::hypergeometric, 3, 3> {};
template <> struct each_traits<zipf> : each_signature<each_kind::zipf, 1, 1> {};
template <> struct each_traits<log_series> : each_signature<each_kind::log_series, 1, 1> {};
// clang-format on

/// A range that was given as a temporary. Assignment replaces it, because the range's own might write to the
/// elements that it refers to.
template <class Range>
class held_range {
public:
  explicit held_range(Range range) : range_(std::move(range)) {}
  held_range(const held_range&) = default;
  held_range(held_range&&) = default;  // NOLINT(performance-noexcept-move-constructor): it is as the range's
  held_range& operator=(held_range other) {
    range_.emplace(std::move(*other.range_));
    return *this;
  }
  ~held_range() = default;

  [[nodiscard]] array_ref erased() const { return parameter_cells(*range_).erased(); }

private:
  std::optional<Range> range_;
};

/// What an each_law keeps of an argument: a number, where a range's elements are, or a temporary range
/// itself, which may own them.
template <class Given>
auto kept_argument(Given&& given) {
  using argument = std::remove_cv_t<std::remove_reference_t<Given>>;
  if constexpr (std::is_floating_point_v<argument>) {
    return each_argument{nullptr, element::f64, bits_of(static_cast<double>(given))};
  } else if constexpr (std::is_integral_v<argument>) {
    return each_argument{nullptr, std::is_signed_v<argument> ? element::i64 : element::u64,
                         static_cast<std::uint64_t>(given)};
  } else {
    if constexpr (!std::is_reference_v<Given> && !is_view<argument> &&
                  std::is_constructible_v<argument, Given>) {
      return held_range<argument>(std::forward<Given>(given));
    } else {
      return parameter_cells(given);
    }
  }
}

/// An each_law as the library takes it. It must outlive the law_ref that it becomes.
template <auto Kind, std::size_t Arrays>
class erased_each_law {
public:
  template <class... Kept>
  explicit erased_each_law(const Kept&... kept) {
    (add(kept), ...);
  }
  erased_each_law(const erased_each_law&) = delete;
  erased_each_law& operator=(const erased_each_law&) = delete;
  ~erased_each_law() = default;

  operator law_ref() const noexcept { return erased_each(Kind, arguments_); }

private:
  void add(const each_argument& number) { arguments_.at[arguments_.count++] = number; }

  template <class Cells>
  void add(const Cells& cells) {
    array_ref& array = arrays_[used_++] = cells.erased();
    add(each_argument{&array, array.type, 0});
  }

  each_arguments arguments_{};
  std::size_t used_ = 0;
  std::array<array_ref, Arrays> arrays_;  // set as far as used_
};

/// What each() returns.
template <class Law, class... Kept>
struct each_law {
  std::tuple<Kept...> kept;
};

template <class Law, class... Kept>
auto erased(const each_law<Law, Kept...>& law) {
  using result = erased_each_law<each_traits<Law>::kind,
                                 (std::size_t{0} + ... + (std::is_same_v<Kept, each_argument> ? 0 : 1))>;
  return std::apply([](const Kept&... kept) { return result(kept...); }, law.kept);
}

}  // namespace detail

/// The law with its own parameters for each element: gen.fill(counts, grand::each<grand::poisson>(means)).
///
/// Law is any law whose parameters and samples are single numbers, and the arguments are those of its
/// constructor. Each is a number, or a range or a view that is paired with the output as in fill_normal. The
/// result refers to a range that has a name, which must outlive it, and keeps one that is a temporary.
/// <grand/compositions.hpp> says how it takes three laws of vectors.
///
/// It builds no table for its parameters, so with numbers alone it is the way to draw with fresh
/// parameters: gen(grand::each<grand::gamma>(shape, scale)).
///
/// A fill checks every parameter first. For a bad one it throws std::invalid_argument, naming the element,
/// with nothing written. The output may be the same array as an argument; any other overlap is an error.
template <class Law, class... Arguments>
[[nodiscard]] auto each(Arguments&&... arguments) {
  using traits = detail::each_traits<Law>;
  static_assert(traits::exists, "grand: this law has no form with parameters for each element");
  static_assert(sizeof...(Arguments) >= traits::least && sizeof...(Arguments) <= traits::most,
                "grand: each() takes the arguments of the law's constructor");
  return detail::each_law<Law, decltype(detail::kept_argument(std::declval<Arguments>()))...>{
      {detail::kept_argument(std::forward<Arguments>(arguments))...}};
}

}  // namespace grand
