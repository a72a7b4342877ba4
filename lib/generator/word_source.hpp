// Position -> words, through the generator's cache.
#pragma once

#include "bits/extra_words.hpp"
#include "generator/access.hpp"
#include "kernel/kernels.hpp"

namespace grand::detail {

inline constexpr std::uint64_t end_of_stream = ~std::uint64_t{0};

[[noreturn]] void reject_end_of_stream(std::uint64_t position, std::uint64_t n);

/// The cache holds one group, and its lanes stand just after that group.
template <class Real>
class word_source {
public:
  using word = word_of<Real>;

  explicit word_source(generator& gen) : gen_(gen), cache_(generator_access::cache<Real>(gen)) {
    static_assert(sizeof cache_.words == 2 * group_size * sizeof(word));
    static_assert(sizeof cache_.lanes == lane_count * sizeof(xoshiro<std::uint64_t>));
  }

  /// The words from `position` to the end of its group.
  const word* at(std::uint64_t position) {
    if (__builtin_expect(position - cache_.first >= cache_.count, 0)) load(gen_, position);
    return &cache_.words[position % (2 * group_size)];
  }

  /// The key of the block that at() last reached.
  [[nodiscard]] std::uint64_t key() const { return cache_.finish_key; }

  /// Runs a pass over up to `count` groups, from the one that at() last reached. One more must follow them
  /// in the block.
  void run_groups(const pass<Real>& with, job<Real>& work, std::size_t count) {
    const std::size_t before = work.index;
    with.groups(work, cache_.lanes.data(), cache_.words.data(), count);
    hold(cache_.first + (work.index - before));
  }

private:
  void hold(std::uint64_t first) {
    cache_.first = first;
    // The last position has no sample, so a single draw learns of the end by missing the cache.
    cache_.count = first + group_size == 0 ? group_size - 1 : group_size;
  }

  [[gnu::noinline]] static void load(generator& gen, std::uint64_t position) {
    if (position == end_of_stream) reject_end_of_stream(position, 1);
    word_source self(gen);
    word_cache<word>& cache = self.cache_;
    const kernels& kernel = generator_access::kernels_of(gen);
    const std::uint64_t first = position - position % group_size;
    std::uint64_t reached = cache.first + group_size;
    if (cache.count == 0 || first < cache.first || first / block_size != cache.first / block_size) {
      const block_name block = name_block<word>(gen.seed(), gen.stream(), position);
      kernel.seed(cache.lanes.data(), block);
      cache.finish_key = finish_key(block);
      reached = position - position % block_size;
    }
    if (first != reached)
      kernel.skip(cache.lanes.data(), static_cast<std::size_t>(first - reached) / row_size<word>);
    set_of<Real>(kernel).make_words(cache.lanes.data(), &cache.words[first % (2 * group_size)]);
    self.hold(first);
  }

  generator& gen_;
  word_cache<word>& cache_;
};

}  // namespace grand::detail
