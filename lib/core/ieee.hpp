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
