// What the sources' templates need to know of a law. Not for users.
#pragma once

#include <grand/law.hpp>
#include <grand/range_cells.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace grand::detail {

/// The type of gen(law).
template <class Law>
struct natural_sample {
  using type = double;
};

template <class T>
struct natural_count {
  using type = T;
};

// clang-format off
template <> struct natural_sample<poisson> : natural_count<std::int64_t> {};
template <> struct natural_sample<binomial> : natural_count<std::int64_t> {};
template <> struct natural_sample<bernoulli> : natural_count<bool> {};
template <> struct natural_sample<geometric> : natural_count<std::int64_t> {};
template <> struct natural_sample<negative_binomial> : natural_count<std::int64_t> {};
template <> struct natural_sample<uniform_int> : natural_count<std::int64_t> {};
template <> struct natural_sample<discrete> : natural_count<std::size_t> {};
// clang-format on

template <class Law, class... Kept>
struct natural_sample<each_law<Law, Kept...>> : natural_sample<Law> {};

/// Whether the generator has members of its own for the law, on plain arrays of float and double.
template <class Law>
inline constexpr bool has_plain_fill =
    std::is_convertible_v<const Law&, const normal&> ||
    std::is_convertible_v<const Law&, const exponential&> ||
    std::is_convertible_v<const Law&, const uniform&> || std::is_convertible_v<const Law&, const density&>;

/// The element type for samples of that law.
template <class T, class Law>
constexpr element element_for() {
  constexpr bool counts = std::is_integral_v<typename natural_sample<Law>::type>;
  static_assert(counts || is_real<T>, "grand: samples are float or double, or complex numbers of them");
  static_assert(!counts || is_real<T> ||
                    (std::is_integral_v<T> && (sizeof(T) == 1 || sizeof(T) == 4 || sizeof(T) == 8)),
                "grand: counts are integers of 8, 32 or 64 bits, bool, float or double");
  return element_of<T>();
}

/// The cells of a range that is to hold samples of that law.
template <class Law, class R>
auto sample_cells(R& r) {
  [[maybe_unused]] constexpr element checked = element_for<scalar_of<cell_of<R>>, Law>();
  return output_cells(r);
}

}  // namespace grand::detail
