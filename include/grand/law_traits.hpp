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
