// A vector pass, as a source of words sees it. Kernels are built with special flags, so they share only plain
// data and function pointers with the rest of the library.
#pragma once

#include "methods/mark.hpp"

namespace grand::detail {

/// How a rule marks lanes: see pass_loops.hpp.
enum class marking { none, by_sign, by_lookup };

/// Counts with parameters for each element go through their passes in chunks of at most this many. Such a
/// pass finds a lane's parameters by the distance of its output from a `first_out`.
inline constexpr std::size_t count_chunk = 512;

/// A long fill seeds this many whole blocks together, and finishes their marked lanes together.
inline constexpr std::size_t run_blocks = 4;
inline constexpr std::size_t run_size = run_blocks * block_size;

struct seeded_run {
  alignas(64) std::uint64_t lanes[run_blocks * 4 * lane_count];  // block by block
  std::uint64_t finish_keys[lane_count];                         // the first run_blocks count
};

/// A pass's progress. It advances `out` and `index`, and appends to the marks.
struct job {
  const void* parameters;  // of the pass's rule
  void* out;
  std::size_t index;
  mark* marks;
  std::size_t marked;
  std::size_t lookahead;  // the output is prefetched this many bytes ahead
};

/// One way of turning words into output. All calls need the marks to be within their limit, and stop early,
/// after a whole number of groups, if the marks pass it.
struct pass {
  std::size_t word_bytes;

  /// Uses n >= 1 words that are already made.
  void (*part)(job& work, const void* words, std::size_t n);

  /// Uses count >= 1 whole groups. `words` holds the first, and `lanes` make the rest; both are left at the
  /// group after the last one used. There is one for each format's engine, or null to leave it all to `part`.
  void (*groups[format_count])(job& work, std::uint64_t* lanes, void* words, std::size_t count);

  /// Each uses a run of format 2's blocks, from their seeded `lanes`, or is null. The second writes past the
  /// caches, to an output that is aligned as a word is, and has fenced its stores when it returns.
  using run_function = void (*)(job& work, const std::uint64_t* lanes);
  run_function run = nullptr, streamed_run = nullptr;
};

}  // namespace grand::detail
