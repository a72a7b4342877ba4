// Laws with parameters for each element.
#pragma once

#include <grand/export.h>
#include <grand/basic_distributions.hpp>
#include <grand/counts.hpp>
#include <grand/law.hpp>
#include <grand/named_distributions.hpp>
#include <grand/view.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <type_traits>

namespace grand {
namespace detail {

enum class each_kind : unsigned char {
  normal,
  exponential,
  uniform,
  uniform_int,
  bernoulli,
  poisson,
  binomial,
  gamma,
  beta,
  truncated_normal
};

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
template <each_kind Kind, std::size_t Least, std::size_t Most>
struct each_signature {
  static constexpr bool exists = true;
  static constexpr each_kind kind = Kind;
  static constexpr std::size_t least = Least, most = Most;
};

template <class Law>
struct each_traits {
  static constexpr bool exists = false;
};
// clang-format off
template <> struct each_traits<normal> : each_signature<each_kind::normal, 1, 2> {};
template <> struct each_traits<exponential> : each_signature<each_kind::exponential, 1, 1> {};
template <> struct each_traits<uniform> : each_signature<each_kind::uniform, 2, 2> {};
template <> struct each_traits<uniform_int> : each_signature<each_kind::uniform_int, 2, 2> {};
template <> struct each_traits<bernoulli> : each_signature<each_kind::bernoulli, 1, 1> {};
template <> struct each_traits<poisson> : each_signature<each_kind::poisson, 1, 1> {};
template <> struct each_traits<binomial> : each_signature<each_kind::binomial, 2, 2> {};
template <> struct each_traits<gamma> : each_signature<each_kind::gamma, 1, 2> {};
template <> struct each_traits<beta> : each_signature<each_kind::beta, 2, 2> {};
template <> struct each_traits<truncated_normal> : each_signature<each_kind::truncated_normal, 4, 4> {};
// clang-format on

/// What an each_law keeps of an argument: a number, or where a range's elements are.
template <class Argument>
auto kept_argument(const Argument& given) {
  if constexpr (std::is_floating_point_v<Argument>) {
    return each_argument{nullptr, element::f64, bits_of(static_cast<double>(given))};
  } else if constexpr (std::is_integral_v<Argument>) {
    return each_argument{nullptr, std::is_signed_v<Argument> ? element::i64 : element::u64,
                         static_cast<std::uint64_t>(given)};
  } else {
    using number = scalar_of<cell_of<const Argument>>;
    static_assert(
        is_real<number> || (std::is_integral_v<number> && (sizeof(number) == 4 || sizeof(number) == 8)),
        "grand: parameters are float, double, or integers of 32 or 64 bits");
    return cells_of(given);
  }
}

/// An each_law as the library takes it. It must outlive the law_ref that it becomes.
template <std::size_t Arrays>
class erased_each_law {
public:
  template <class... Kept>
  explicit erased_each_law(each_kind kind, const Kept&... kept) : kind_(kind) {
    (add(kept), ...);
  }
  erased_each_law(const erased_each_law&) = delete;
  erased_each_law& operator=(const erased_each_law&) = delete;
  ~erased_each_law() = default;

  operator law_ref() const noexcept { return erased_each(kind_, arguments_); }

private:
  void add(const each_argument& number) { arguments_.at[arguments_.count++] = number; }

  template <class Cells>
  void add(const Cells& cells) {
    array_ref& array = arrays_[used_++] = cells.erased();
    add(each_argument{&array, array.type, 0});
  }

  each_kind kind_;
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
  using result = erased_each_law<(std::size_t{0} + ... + (std::is_same_v<Kept, each_argument> ? 0 : 1))>;
  return std::apply([](const Kept&... kept) { return result(each_traits<Law>::kind, kept...); }, law.kept);
}

}  // namespace detail

/// The law with its own parameters for each element: gen.fill(counts, grand::each<grand::poisson>(means)).
///
/// Law is normal, exponential, uniform, uniform_int, bernoulli, poisson, binomial, gamma, beta or
/// truncated_normal, and the arguments are those of its constructor. Each is a number, or a range or a view
/// that is paired with the output as in fill_normal. The result refers to the ranges, which must outlive it.
///
/// It builds no table and allocates nothing, so with numbers alone it is the way to draw with fresh
/// parameters: gen(grand::each<grand::gamma>(shape, scale)).
///
/// A fill checks every parameter first. For a bad one it throws std::invalid_argument, naming the element,
/// with nothing written. The output may be the same array as an argument; any other overlap is an error.
template <class Law, class... Arguments>
[[nodiscard]] auto each(const Arguments&... arguments) {
  using traits = detail::each_traits<Law>;
  static_assert(traits::exists, "grand: this law has no form with parameters for each element");
  static_assert(sizeof...(Arguments) >= traits::least && sizeof...(Arguments) <= traits::most,
                "grand: each() takes the arguments of the law's constructor");
  return detail::each_law<Law, decltype(detail::kept_argument(arguments))...>{
      {detail::kept_argument(arguments)...}};
}

}  // namespace grand
