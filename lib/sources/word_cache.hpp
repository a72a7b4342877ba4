// Finds the words of a position, through the generator's cache.
#pragma once

#include "sources/generator_access.hpp"
#include "words/extra_words.hpp"

namespace grand::detail {

inline std::uint64_t last_in_group(std::uint64_t position) { return position | (group_size - 1); }

/// The cache holds one group, and its lanes stand just after that group.
template <class Word>
class cached_words {
public:
  explicit cached_words(generator& gen) : gen_(gen), cache_(cache_of(gen)) {
    static_assert(sizeof cache_.words == group_size * sizeof(Word));
    static_assert(sizeof cache_.lanes == 4 * lane_count * sizeof(std::uint64_t));
  }

  /// The words from `position` to the end of its group.
  const Word* at(std::uint64_t position) {
    if (__builtin_expect(last_in_group(position) != cache_.last, 0)) load(gen_, position);
    return &cache_.words[position % group_size];
  }

  /// For a position in the block that at() last reached.
  [[nodiscard]] extra_words extra_at(std::uint64_t position) const {
    return {cache_.finish_key, position % block_size};
  }

  /// Runs a fused loop over up to `count` groups, from the one that at() last reached. One more must follow
  /// them in the block.
  void run_groups(std::remove_extent_t<decltype(pass::groups)> groups, job& work, std::size_t count) {
    const std::size_t before = work.index;
    groups(work, cache_.lanes.data(), cache_.words.data(), count);
    cache_.last += work.index - before;
  }

private:
  static word_cache<Word>& cache_of(generator& gen) {
    return generator_access::caches_of<real_of<Word>>(gen).words;
  }

  [[gnu::noinline]] static void load(generator& gen, std::uint64_t position) {
    word_cache<Word>& cache = cache_of(gen);
    const int format = generator_access::format_of(gen);
    const engine_kernels& engine = generator_access::kernels_of(gen).engines[format - 1];
    const std::uint64_t first = position - position % group_size;
    std::uint64_t reached = cache.last + 1;
    if (reached - first == 2 * group_size) generator_access::takes_turns(gen) = 1;
    if (cache.last == 0 || first < cache.last || first / block_size != cache.last / block_size) {
      const block_name block = name_block<Word>(gen.seed(), gen.stream(), position, format);
      engine.seed(cache.lanes.data(), block);
      cache.finish_key = finish_key(block);
      reached = position - position % block_size;
    }
    if (first != reached)
      engine.skip(cache.lanes.data(), static_cast<std::size_t>(first - reached) / row_size<Word>);
    if constexpr (sizeof(Word) == 8) {
      engine.make_wide(cache.lanes.data(), cache.words.data());
    } else {
      engine.make_narrow(cache.lanes.data(), cache.words.data());
    }
    cache.last = last_in_group(position);
  }

  generator& gen_;
  word_cache<Word>& cache_;
};

}  // namespace grand::detail
