// Floats and doubles as words.
#pragma once

#include "strict.hpp"

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

namespace grand::detail {

template <class Real>
using word_of = std::conditional_t<sizeof(Real) == 8, std::uint64_t, std::uint32_t>;

template <class Word>
using real_of = std::conditional_t<std::is_same_v<Word, std::uint64_t>, double, float>;

template <class Real>
inline constexpr int ieee_bias = sizeof(Real) == 8 ? 1023 : 127;

template <class Real>
inline constexpr word_of<Real> fraction_mask = (word_of<Real>{1} << (sizeof(Real) == 8 ? 52 : 23)) - 1;

// Clang warns of std::numeric_limits' infinity in a caller that has fast math.
inline constexpr double infinity = __builtin_huge_val();
inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

// Functions in this and the other headers that the kernels include are static, so that the linker cannot
// choose an AVX2 copy of one for code that must run everywhere.
template <class To, class From>
static GRAND_INLINE To bits_as(const From& from) {
  static_assert(sizeof(To) == sizeof(From));
  To to;
  std::memcpy(static_cast<void*>(&to), &from, sizeof to);
  return to;
}

static GRAND_INLINE real64 double_of(std::uint64_t bits) { return bits_as<real64>(bits); }

/// x with its sign changed if the word's lowest bit is set.
template <class Real>
static GRAND_INLINE Real with_sign(Real x, word_of<Real> word) {
  return bits_as<Real>(bits_as<word_of<Real>>(x) ^ word << (8 * sizeof(Real) - 1));
}

static GRAND_INLINE std::uint32_t leading_zeros(std::uint64_t x) {
#if GRAND_ON_DEVICE
  return static_cast<std::uint32_t>(__clzll(static_cast<long long>(x)));
#else
  return static_cast<std::uint32_t>(x == 0 ? 64 : __builtin_clzll(x));
#endif
}

/// For n below 2^63, whose conversion as a signed number is the quicker.
static GRAND_INLINE real64 double_from(std::uint64_t n) {
  return static_cast<double>(static_cast<std::int64_t>(n));
}

/// A polynomial's coefficients, from the constant up. A GPU cannot read an array of the host's, but it can
/// read a constexpr copy.
template <std::size_t N>
struct coefficients {
  GRAND_ALWAYS_INLINE constexpr double operator[](std::size_t k) const { return at[k]; }

  double at[N];
};

template <std::size_t N>
GRAND_ALWAYS_INLINE constexpr coefficients<N> coefficients_of(const double (&given)[N]) {
  coefficients<N> copy{};
  for (std::size_t k = 0; k < N; ++k) copy.at[k] = given[k];
  return copy;
}

}  // namespace grand::detail
