// Whether a fill should write by streaming stores, which pass the caches by.
#pragma once

#include <cstddef>

namespace grand::detail {

/// The bytes in the last level of cache. Each is the greatest std::size_t if the CPU does not say.
struct cache_sizes {
  std::size_t one_core, all_cores;
};

const cache_sizes& sizes_of_caches();

/// For `bytes` side by side at `out`. `team_bytes` is the size of the array that a team of threads shares
/// out, or 0. It is false for an array that fits the caches, and for memory that has never been written: the
/// operating system clears a new page, which leaves it in the cache. It may overwrite one of the bytes.
bool pays_to_stream(void* out, std::size_t bytes, std::size_t team_bytes);

}  // namespace grand::detail
