// The member generate_random of the sources of words. Not for users.
#pragma once

#include <grand/range_cells.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>

namespace grand::detail {

/// Valid for a range that knows its size, and whose elements can be given a word.
template <class R>
using word_range = decltype(std::size(a<R>()), void(*std::begin(a<R>()) = std::uint64_t{}));

template <class R, class Iterator = decltype(std::begin(a<R>()))>
constexpr bool is_row_of_words() {
  constexpr bool has_words = std::is_same_v<decltype(*a<Iterator>()), std::uint64_t&>;
#if defined(__cpp_lib_ranges)
  return has_words && std::contiguous_iterator<Iterator>;
#else
  return has_words && (std::is_pointer_v<Iterator> || is_vector_or_array<R>);
#endif
}

/// Gives each element the next word, in the order of iteration. fill(words, n) writes the next n.
template <class R, class Fill>
void generate_words(R& out, const Fill& fill) {
  auto left = static_cast<std::size_t>(std::size(out));
  if (left == 0) return;
  auto next = std::begin(out);
  if constexpr (is_row_of_words<R>()) {
    fill(&*next, left);
  } else {
    constexpr std::size_t most = 512;
    std::uint64_t words[most];  // written before it is read
    for (std::size_t n = 0; left != 0; left -= n) {
      n = left < most ? left : most;
      fill(words, n);
      for (std::size_t i = 0; i < n; ++i, ++next) *next = std::uint64_t{words[i]};
    }
  }
}

}  // namespace grand::detail
