// The loop of a format 2 pass over a run of whole blocks, for a rule that takes its words in registers.
//
// Blocks are seeded apart, so several can be filled at once. That hides the engine's chain of steps, and the
// blocks share its counter. The rule's steps overlap as they do in pass_loops.hpp.
#pragma once

#include "kernel/pass_loops.hpp"
#include "kernel/streamed_blocks.hpp"

namespace grand::detail {
namespace {

template <class Isa, class Rule>
struct run_loops {
  using loops = pass_loops<Isa, Rule>;
  using output = typename Rule::output;
  static_assert(sizeof(output) == sizeof(typename Rule::word));
  static constexpr std::size_t per_row = loops::per_row;
  static constexpr std::size_t at_once = Isa::blocks_at_once;
  static constexpr std::size_t groups = block_size / group_size;
  static constexpr std::size_t block_bytes = block_size * sizeof(output);
  using streamed = streamed_blocks<Isa, output, at_once>;
  using block_flags = std::uint64_t[groups + lane_count];

  /// Fills `at_once` blocks, and writes a bit for each of their lanes that is marked.
  template <bool Streams>
  static void fill_blocks(const job& work, const std::uint64_t* lanes, output* out, block_flags* marked) {
    constexpr std::size_t per_turn = at_once * per_row;
    constexpr std::size_t piece = Streams ? streamed::piece : block_size;
    constexpr std::size_t stride = Streams ? streamed::stride : block_size;
    const typename loops::vector_rule rule(work.parameters);
    const std::size_t lookahead = work.lookahead / at_once;
    streamed past_caches(out);
    output* const to = Streams ? past_caches.staged() : out;

    lane_vectors<Isa, sfc, per_turn> held(lanes);
    const auto start = [&](std::size_t k) __attribute__((always_inline)) {
      return rule.start(bits_as<typename loops::words_vector>(held.next(k % per_turn)));
    };
    auto started = start(0);
    [[maybe_unused]] auto flags = loops::template flags_of<Isa>(started);
    auto advanced = rule.advance(started);
    started = start(1);
    for (std::size_t at = 0; at < block_size; at += piece) {
#pragma GCC unroll 1
      for (std::size_t i = 0; i < piece; i += loops::row) {
        // Past the end of a block comes the one that takes its place.
        const std::size_t ahead =
            lookahead + (i * sizeof(output) + lookahead) / block_bytes * (at_once - 1) * block_bytes;
#pragma GCC unroll 4
        for (std::size_t block = 0; block < at_once; ++block) {
          if constexpr (!Streams) prefetch_ahead<true>(to + block * stride + i, ahead);
          [[maybe_unused]] std::array<decltype(flags), per_row> row_flags;
#pragma GCC unroll 4
          for (std::size_t k = 0; k < per_row; ++k) {
            if constexpr (Rule::marks != marking::none) row_flags[k] = flags;
            rule.store(advanced, to + block * stride + i + k * loops::width);
            flags = loops::template flags_of<Isa>(started);
            advanced = rule.advance(started);
            started = start(block * per_row + k + 2);
          }
          if constexpr (Rule::marks != marking::none)
            Isa::store_flag_bits(reinterpret_cast<char*>(marked[block]) + (at + i) / 8, row_flags);
        }
      }
      if constexpr (Streams) past_caches.send(at);
    }
    if constexpr (Streams) past_caches.close();
  }

  template <bool Streams>
  [[gnu::flatten]] static void run(job& work, const std::uint64_t* lanes) {
    auto* const out = static_cast<output*>(work.out);
    block_flags marked[run_blocks];  // written before it is read
#pragma GCC unroll 1
    for (std::size_t block = 0; block < run_blocks; block += at_once)
      fill_blocks<Streams>(work, lanes + block * 4 * lane_count, out + block * block_size, marked + block);

    const std::size_t first = work.index;
    std::size_t used = groups;
    for (std::size_t block = 0; block < run_blocks && used == groups; ++block) {
      if constexpr (Rule::marks != marking::none) used = loops::collect_groups(work, marked[block], groups);
      work.index += used * group_size;
    }
    work.out = out + (work.index - first);
  }
};

/// A rule's pass as pass_of() gives it, with the loops over runs too where they gain anything.
template <class Isa, class Rule, class... Engines>
constexpr pass pass_with_runs() {
  pass made = pass_of<Isa, Rule, Engines...>();
  if constexpr (Isa::holds_lanes) {
    made.run = run_loops<Isa, Rule>::template run<false>;
    if constexpr (Isa::has_streams) made.streamed_run = run_loops<Isa, Rule>::template run<true>;
  }
  return made;
}

}  // namespace
}  // namespace grand::detail
