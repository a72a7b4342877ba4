// Floats and doubles as words.
#pragma once

#include <cstdint>
#include <cstring>
#include <type_traits>

namespace grand::detail {

template <class Real>
using word_of = std::conditional_t<std::is_same_v<Real, double>, std::uint64_t, std::uint32_t>;

template <class Word>
using real_of = std::conditional_t<std::is_same_v<Word, std::uint64_t>, double, float>;

template <class Real>
inline constexpr int ieee_bias = std::is_same_v<Real, double> ? 1023 : 127;

template <class Real>
inline constexpr word_of<Real> fraction_mask =
    (word_of<Real>{1} << (std::is_same_v<Real, double> ? 52 : 23)) - 1;

// Functions in this and the other headers that the kernels include are static, so that the linker cannot
// choose an AVX2 copy of one for code that must run everywhere.
template <class To, class From>
static inline To bits_as(const From& from) {
  static_assert(sizeof(To) == sizeof(From));
  To to;
  std::memcpy(static_cast<void*>(&to), &from, sizeof to);
  return to;
}

}  // namespace grand::detail
