// Position -> words, through the generator's cache.
#pragma once

#include "fill/generator_access.hpp"
#include "kernel/kernels.hpp"
#include "words/extra_words.hpp"

namespace grand::detail {

inline constexpr std::uint64_t end_of_stream = ~std::uint64_t{0};

[[noreturn]] void reject_end_of_stream(std::uint64_t position, std::uint64_t n);

inline std::uint64_t last_in_group(std::uint64_t position) { return position | (group_size - 1); }

/// The cache holds one group, and its lanes stand just after that group.
template <class Real>
class word_source {
public:
  using word = word_of<Real>;

  explicit word_source(generator& gen) : gen_(gen), cache_(generator_access::caches_of<Real>(gen).words) {
    static_assert(sizeof cache_.words == group_size * sizeof(word));
    static_assert(sizeof cache_.lanes == lane_count * sizeof(xoshiro<std::uint64_t>));
  }

  /// The words from `position` to the end of its group.
  const word* at(std::uint64_t position) {
    if (__builtin_expect(last_in_group(position) != cache_.last, 0)) load(gen_, position);
    return &cache_.words[position % group_size];
  }

  /// The key of the block that at() last reached.
  [[nodiscard]] std::uint64_t key() const { return cache_.finish_key; }

  /// Runs a pass over up to `count` groups, from the one that at() last reached. One more must follow them
  /// in the block.
  void run_groups(const pass<Real>& with, job<Real>& work, std::size_t count) {
    const std::size_t before = work.index;
    with.groups(work, cache_.lanes.data(), cache_.words.data(), count);
    cache_.last += work.index - before;
  }

private:
  [[gnu::noinline]] static void load(generator& gen, std::uint64_t position) {
    word_cache<word>& cache = generator_access::caches_of<Real>(gen).words;
    const kernels& kernel = generator_access::kernels_of(gen);
    const std::uint64_t first = position - position % group_size;
    std::uint64_t reached = cache.last + 1;
    if (cache.last == 0 || first < cache.last || first / block_size != cache.last / block_size) {
      const block_name block = name_block<word>(gen.seed(), gen.stream(), position);
      kernel.seed(cache.lanes.data(), block);
      cache.finish_key = finish_key(block);
      reached = position - position % block_size;
    }
    if (first != reached)
      kernel.skip(cache.lanes.data(), static_cast<std::size_t>(first - reached) / row_size<word>);
    set_of<Real>(kernel).make_words(cache.lanes.data(), cache.words.data());
    cache.last = last_in_group(position);
  }

  generator& gen_;
  word_cache<word>& cache_;
};

}  // namespace grand::detail
