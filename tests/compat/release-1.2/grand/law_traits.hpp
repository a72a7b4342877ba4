// What the sources' templates need to know of a law. Not for users.
#pragma once

#include <grand/law.hpp>
#include <grand/range_cells.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace grand::detail {

/// The type of gen(law).
template <class Law>
struct natural_sample {
  using type = double;
};

template <class T>
struct sampled_as {
  using type = T;
};

// Generated from lib/laws/list.txt: counts
// clang-format off
template <> struct natural_sample<poisson> : sampled_as<std::int64_t> {};
template <> struct natural_sample<binomial> : sampled_as<std::int64_t> {};
template <> struct natural_sample<bernoulli> : sampled_as<bool> {};
template <> struct natural_sample<geometric> : sampled_as<std::int64_t> {};
template <> struct natural_sample<negative_binomial> : sampled_as<std::int64_t> {};
template <> struct natural_sample<hypergeometric> : sampled_as<std::int64_t> {};
template <> struct natural_sample<zipf> : sampled_as<std::int64_t> {};
template <> struct natural_sample<log_series> : sampled_as<std::int64_t> {};
// clang-format on

// clang-format off
template <> struct natural_sample<uniform_int> : sampled_as<std::int64_t> {};
template <> struct natural_sample<discrete> : sampled_as<std::size_t> {};
template <> struct natural_sample<multivariate_normal> : sampled_as<std::vector<double>> {};
template <> struct natural_sample<direction> : sampled_as<std::vector<double>> {};
// clang-format on

template <class Law, class... Kept>
struct natural_sample<each_law<Law, Kept...>> : natural_sample<Law> {};

template <class T>
inline constexpr bool is_std_vector = false;
template <class T, class Allocator>
inline constexpr bool is_std_vector<std::vector<T, Allocator>> = true;

/// Whether its samples are integers, or vectors of them.
template <class Law, class Sample = typename natural_sample<Law>::type>
inline constexpr bool gives_counts =
    std::is_integral_v<Sample> || std::is_same_v<Sample, std::vector<std::int64_t>>;

/// Whether the generator has members of its own for the law, on plain arrays of float and double.
template <class Law>
inline constexpr bool has_plain_fill =
    std::is_convertible_v<const Law&, const normal&> ||
    std::is_convertible_v<const Law&, const exponential&> ||
    std::is_convertible_v<const Law&, const uniform&> || std::is_convertible_v<const Law&, const density&>;

/// The element type for samples of that law.
template <class T, class Law>
constexpr element element_for() {
  constexpr bool counts = gives_counts<Law>;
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

/// The same for view{first, {n}}, which takes longer to make than a short fill does.
template <class Law, class T>
cells<T, 1> sample_row(T* first, std::size_t n) {
  [[maybe_unused]] constexpr element checked = element_for<scalar_of<T>, Law>();
  static_assert(!std::is_const_v<T>, "grand: the output is read-only");
  cells<T, 1> row = cells_in_a_row(first, n);
  row.by_address = false;
  return row;
}

template <class Law>
std::size_t dimension_of(const Law& law) {
  return law.dimension();
}

/// A single draw that may have several components: a number, a complex number, a fixed array, or a
/// std::vector of the law's dimension. fill(cells, n) writes it.
template <class T, class Law, class Fill>
T filled_sample([[maybe_unused]] const Law& law, const Fill& fill) {
  T x{};
  if constexpr (is_std_vector<T>) {
    x.resize(dimension_of(law));
    fill(x.data(), x.size());
  } else {
    fill(&x, std::size_t{1});
  }
  return x;
}

}  // namespace grand::detail
