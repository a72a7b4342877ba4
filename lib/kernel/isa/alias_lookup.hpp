// Lookups in alias tables, on the instruction set that is being compiled for.
#pragma once

#include "kernel/isa/this_isa.hpp"

namespace grand::detail {
namespace {

/// Twice the column that the word's low bits pick, and 1 more if its top 32 are below that column's cut.
template <class Word>
std::size_t part_index(const Word* word, std::uint32_t column_mask, const std::uint32_t* cuts) {
  // Compilers take twice as many instructions, or move the word out of a vector register, which is slower
  // than a load.
#if defined(__x86_64__)
  using half [[gnu::may_alias]] = std::uint32_t;
  const auto* const low = reinterpret_cast<const half*>(word);
  const std::uint32_t top = static_cast<const volatile half*>(low)[sizeof(Word) / 8];
#if defined(__BMI__)
  std::size_t column = 0;
  if constexpr (sizeof(Word) == 8) {
    __asm__("andn{l %2, %1, %k0| %k0, %1, %2}" : "=r"(column) : "r"(~column_mask), "m"(*low));
  } else {
    __asm__("andn{l %2, %1, %k0| %k0, %1, %2}" : "=r"(column) : "r"(~column_mask), "r"(top));
  }
#else
  std::size_t column = *static_cast<const volatile half*>(low) & column_mask;
#endif
  __asm__("cmp{l %2, %1| %1, %2}\n\tadc{q} %0, %0" : "+r"(column) : "r"(top), "m"(cuts[column]) : "cc");
  return column;
#else
  const Word given = *static_cast<const volatile Word*>(word);
  const auto column = static_cast<std::size_t>(given & column_mask);
  return 2 * column + (given >> (8 * sizeof(Word) - 32) < cuts[column] ? 1 : 0);
#endif
}

/// Looks up whole rows of n words in a mixture's table, if registers can hold it. Returns how many it has
/// taken.
inline std::size_t choose_in_registers([[maybe_unused]] const std::uint64_t* cuts,
                                       [[maybe_unused]] const std::uint32_t* choices,
                                       [[maybe_unused]] std::size_t columns,
                                       [[maybe_unused]] const std::uint64_t* words,
                                       [[maybe_unused]] std::size_t n, [[maybe_unused]] std::uint32_t* out) {
  std::size_t i = 0;
#if defined(__AVX512F__)
  if (columns > 8) return 0;
  const __m512i all_cuts = _mm512_maskz_loadu_epi64(static_cast<__mmask8>((1U << columns) - 1), cuts);
  const __m512i all_choices =
      _mm512_maskz_loadu_epi32(static_cast<__mmask16>((1U << 2 * columns) - 1), choices);
  for (; i + 8 <= n; i += 8) {
    const auto word = avx512::load(words + i);
    const auto column = word & avx512::integers(columns - 1);
    const __mmask8 is_below = _mm512_cmplt_epu64_mask(word, _mm512_permutexvar_epi64(column, all_cuts));
    const __m512i index =
        _mm512_mask_add_epi64(column + column, is_below, column + column, avx512::integers(1));
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(out + i),
                        _mm512_cvtepi64_epi32(_mm512_permutexvar_epi32(index, all_choices)));
  }
#endif
  return i;
}

}  // namespace
}  // namespace grand::detail
