// The kernel for every CPU: docs/stream.md, one lane at a time.
#include "classic/wallace_pass.hpp"
#include "kernel/lane_pass.hpp"
#include "words/xoshiro.hpp"

namespace grand::detail {
namespace {

xoshiro<std::uint64_t> load(const std::uint64_t* lane) {
  return {lane[0], lane[lane_count], lane[2 * lane_count], lane[3 * lane_count]};
}

void store(std::uint64_t* lane, const xoshiro<std::uint64_t>& state) {
  lane[0] = state.s0;
  lane[lane_count] = state.s1;
  lane[2 * lane_count] = state.s2;
  lane[3 * lane_count] = state.s3;
}

void seed(std::uint64_t* lanes, const block_name& block) {
  for (std::uint64_t lane = 0; lane < lane_count; ++lane)
    store(lanes + lane, seed_lane<scalar_ops>(block, lane));
}

void skip(std::uint64_t* lanes, std::size_t rows) {
  for (std::size_t lane = 0; lane < lane_count; ++lane) {
    xoshiro<std::uint64_t> state = load(lanes + lane);
    for (std::size_t row = 0; row < rows; ++row) next<scalar_ops>(state);
    store(lanes + lane, state);
  }
}

template <class Real>
struct scalar_kernel {
  using word = word_of<Real>;

  /// A lane's output is one 64-bit word, or two 32-bit words with the low half first.
  static void make_words(std::uint64_t* lanes, word* words) {
    constexpr std::size_t per_output = row_size<word> / lane_count;
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
      xoshiro<std::uint64_t> state = load(lanes + lane);
      for (std::size_t i = lane * per_output; i < group_size; i += row_size<word>) {
        const std::uint64_t output = next<scalar_ops>(state);
        words[i] = static_cast<word>(output);
        if constexpr (per_output == 2) words[i + 1] = static_cast<word>(output >> 32);
      }
      store(lanes + lane, state);
    }
  }

  template <class Rule>
  static void groups(job<Real>& work, std::uint64_t* lanes, word* words, std::size_t count) {
    for (; count != 0 && work.marked <= mark_limit; --count) {
      lane_part<Rule>(work, words, group_size);
      make_words(lanes, words);
    }
  }

  template <class Rule>
  static constexpr pass<Real> pass_for{lane_part<Rule, Real>, groups<Rule>};
  static constexpr auto clamp = lane_clamp<Real>;
  static constexpr auto normals_fit = lane_normals_fit<Real>;
  static constexpr auto place_each = lane_place_each<Real>;
};

}  // namespace

constexpr kernels scalar_kernels{isa::scalar,
                                 seed,
                                 skip,
                                 list_kernel_set<scalar_kernel<double>, double>(),
                                 list_kernel_set<scalar_kernel<float>, float>(),
                                 list_wallace_kernels<double, float>()};

}  // namespace grand::detail
