// What the vector pass hands to the finish.
#pragma once

#include "words/extra_words.hpp"

namespace grand::detail {

/// A lane left for the finish. The vector pass writes its word and index, and the source its extra words.
struct mark {
  std::uint64_t word;  // only from a table
  std::size_t index;   // in the output
  extra_words extra;
};

/// A pass stops for the finish once it has more marks than the limit, which it may notice two groups late.
inline constexpr std::size_t mark_limit = group_size;
inline constexpr std::size_t mark_capacity = mark_limit + 2 * group_size;

/// A finish takes this many marks through its steps together, and most stretches of a fill have no more.
inline constexpr std::size_t finish_batch = 32;

/// Calls finish(marks, count) for each batch in turn.
template <class Finish>
[[gnu::always_inline]] static inline void by_batch(const mark* marks, std::size_t count,
                                                   const Finish& finish) {
  for (std::size_t done = 0; done < count; done += finish_batch)
    finish(marks + done, count - done < finish_batch ? count - done : finish_batch);
}

}  // namespace grand::detail
