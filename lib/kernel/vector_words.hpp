// The lanes in vector registers. A narrow instruction set runs the same eight lanes in several.
#pragma once

#include "kernel/vectors.hpp"
#include "words/xoshiro.hpp"

#include <array>

namespace grand::detail {
namespace {

/// The lanes that `Count` vectors hold, from `lanes` on.
template <class Isa, std::size_t Count>
class lane_vectors {
public:
  using integers = typename Isa::integers;
  static constexpr std::size_t size = Count * integers::size;

  explicit lane_vectors(const std::uint64_t* lanes) {
#pragma GCC unroll 4
    for (std::size_t k = 0; k < Count; ++k, lanes += integers::size) {
      states_[k] = {integers::load_unaligned(lanes), integers::load_unaligned(lanes + lane_count),
                    integers::load_unaligned(lanes + 2 * lane_count),
                    integers::load_unaligned(lanes + 3 * lane_count)};
    }
  }

  static void store(std::uint64_t* lanes, const xoshiro<integers>& state) {
    state.s0.store_unaligned(lanes);
    state.s1.store_unaligned(lanes + lane_count);
    state.s2.store_unaligned(lanes + 2 * lane_count);
    state.s3.store_unaligned(lanes + 3 * lane_count);
  }

  void store(std::uint64_t* lanes) const {
#pragma GCC unroll 4
    for (std::size_t k = 0; k < Count; ++k) store(lanes + k * integers::size, states_[k]);
  }

  /// Steps vector k, and writes its share of a row.
  template <class Word>
  void step(std::size_t k, Word* row) {
    using words = typename Isa::template vector<Word>;
    bits_as<words>(next<Isa>(states_[k])).store_unaligned(row + k * words::size);
  }

  void step() {
#pragma GCC unroll 4
    for (std::size_t k = 0; k < Count; ++k) next<Isa>(states_[k]);
  }

private:
  std::array<xoshiro<integers>, Count> states_;
};

template <class Isa>
struct vector_words {
  using integers = typename Isa::integers;
  static constexpr std::size_t per_row = lane_count / integers::size;
  static constexpr std::size_t per_sweep = Isa::holds_lanes ? per_row : per_row / 2;
  using sweep = lane_vectors<Isa, per_sweep>;

  [[gnu::flatten]] static void seed(std::uint64_t* lanes, const block_name& block) {
    static constexpr std::uint64_t numbers[lane_count] = {0, 1, 2, 3, 4, 5, 6, 7};
    for (std::size_t lane = 0; lane < lane_count; lane += integers::size) {
      sweep::store(lanes + lane, seed_lane<Isa>(block, integers::load_unaligned(&numbers[lane])));
    }
  }

  [[gnu::flatten]] static void skip(std::uint64_t* lanes, std::size_t rows) {
    for (std::size_t lane = 0; lane < lane_count; lane += sweep::size) {
      sweep held(lanes + lane);
      for (std::size_t row = 0; row < rows; ++row) held.step();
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
        for (std::size_t k = 0; k < per_sweep; ++k) held.step(k, words + lane * 8 / sizeof(Word) + i);
      }
      held.store(lanes + lane);
    }
  }
};

}  // namespace
}  // namespace grand::detail
