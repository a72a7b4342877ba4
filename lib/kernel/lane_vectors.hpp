// The lanes in vector registers. A narrow instruction set runs the same eight lanes in several.
#pragma once

#include "kernel/pass.hpp"
#include "words/lane_engines.hpp"

namespace grand::detail {
namespace {

/// The lanes that `Count` vectors hold, from `lanes` on. More than eight are those of the blocks that follow.
template <class Isa, class Engine, std::size_t Count>
class lane_vectors {
public:
  using integers = typename Isa::integers;
  static constexpr std::size_t width = Isa::template width<std::uint64_t>;
  static constexpr std::size_t size = Count * width;

  explicit lane_vectors(const std::uint64_t* lanes) {
#pragma GCC unroll 4
    for (std::size_t k = 0; k < Count; ++k) {
      const std::uint64_t* const own =
          lanes + k * width / lane_count * 4 * lane_count + k * width % lane_count;
      states_[k] = {Isa::load(own), Isa::load(own + lane_count), Isa::load(own + 2 * lane_count),
                    Isa::load(own + 3 * lane_count)};
    }
  }

  static void store(std::uint64_t* lanes, const lane_state<integers>& state) {
    Isa::store(lanes, state.s0);
    Isa::store(lanes + lane_count, state.s1);
    Isa::store(lanes + 2 * lane_count, state.s2);
    Isa::store(lanes + 3 * lane_count, state.s3);
  }

  void store(std::uint64_t* lanes) const {
#pragma GCC unroll 4
    for (std::size_t k = 0; k < Count; ++k) {
      const lane_state<integers>& own = states_[k];
      store(lanes + k * width, {own.s0, own.s1, own.s2, states_[Engine::lanes_share_s3 ? 0 : k].s3});
    }
  }

  /// Steps vector k. The vectors take their turns in order.
  integers next(std::size_t k) {
    if constexpr (Engine::lanes_share_s3) {
      lane_state<integers> state = states_[k];
      state.s3 = states_[0].s3;
      const integers output = Engine::template next<Isa>(state);
      if (k + 1 == Count) states_[0].s3 = state.s3;
      states_[k] = {state.s0, state.s1, state.s2, states_[0].s3};
      return output;
    } else {
      return Engine::template next<Isa>(states_[k]);
    }
  }

private:
  lane_state<integers> states_[Count];
};

/// The functions of engine_kernels.
template <class Isa, class Engine>
struct word_maker {
  static constexpr std::size_t width = Isa::template width<std::uint64_t>;
  /// Where the registers cannot hold all the lanes, they hold half of them, or just one.
  static constexpr std::size_t per_sweep = Isa::holds_lanes ? lane_count / width
                                           : width > 1      ? lane_count / width / 2
                                                            : 1;
  using sweep = lane_vectors<Isa, Engine, per_sweep>;

  static constexpr std::uint64_t numbers[lane_count] = {0, 1, 2, 3, 4, 5, 6, 7};

  [[gnu::flatten]] static void seed(std::uint64_t* lanes, const block_name& block) {
    for (std::size_t lane = 0; lane < lane_count; lane += width) {
      sweep::store(lanes + lane, Engine::template seed<Isa>(block, Isa::load(&numbers[lane])));
    }
  }

  /// A vector's lanes give the keys that finish_key() gives one at a time.
  [[gnu::flatten]] static void seed_run(seeded_run& run, const block_name& first) {
    using integers = typename Isa::integers;
    for (std::size_t block = 0; block < run_blocks; block += width) {
      const integers counters =
          integers(first.counter | finish_key_part << part_shift) + Isa::load(&numbers[block]);
      Isa::store(run.finish_keys + block,
                 philox<Isa>(halves<integers>{counters, integers(first.stream)}, first.seed).low);
    }
#pragma GCC unroll 1
    for (std::size_t block = 0; block < run_blocks; ++block)
      seed(run.lanes + block * 4 * lane_count, {first.seed, first.stream, first.counter + block});
  }

  [[gnu::flatten]] static void skip(std::uint64_t* lanes, std::size_t rows) {
    for (std::size_t lane = 0; lane < lane_count; lane += sweep::size) {
      sweep held(lanes + lane);
      for (std::size_t row = 0; row < rows; ++row) {
#pragma GCC unroll 4
        for (std::size_t k = 0; k < per_sweep; ++k) held.next(k);
      }
      held.store(lanes + lane);
    }
  }

  template <class Word>
  [[gnu::flatten]] static void make_words(std::uint64_t* lanes, Word* words) {
    for (std::size_t lane = 0; lane < lane_count; lane += sweep::size) {
      sweep held(lanes + lane);
      // Unrolled, this slows the SSE2 kernel by 5 % or more when another thread shares the core.
#pragma GCC unroll 1
      for (std::size_t i = 0; i < group_size; i += row_size<Word>) {
#pragma GCC unroll 4
        for (std::size_t k = 0; k < per_sweep; ++k)
          Isa::store_words(words + (lane + k * width) * (8 / sizeof(Word)) + i, held.next(k));
      }
      held.store(lanes + lane);
    }
  }
};

}  // namespace
}  // namespace grand::detail
