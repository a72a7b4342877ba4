// The lookup in tabulated data's alias table, on the instruction set that is being compiled for.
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

}  // namespace
}  // namespace grand::detail
