// A fill goes block by block, or run by run: the vector pass, and then the finish.
#include "sources/position_source.hpp"

#include "core/errors.hpp"
#include "sources/streaming.hpp"
#include "sources/word_cache.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {
namespace {

/// Fills of more bytes than this are taken to miss the cache. They prefetch their output a page ahead, where
/// the CPU's own prefetcher stops. Others look a few lines ahead, in case the array is cold.
constexpr std::size_t large_fill = std::size_t{1} << 18;
constexpr std::size_t page_size = 4096;
constexpr std::size_t few_lines = 512;

template <class Word>
[[gnu::noinline]] void apply_by_block(generator& gen, const word_map& map, std::uint64_t position, void* out,
                                      std::size_t n, bool keeps_words) {
  cached_words<Word> source(gen);
  const auto fused = keeps_words ? nullptr : map.vector_pass.groups[generator_access::format_of(gen) - 1];
  std::array<mark, mark_capacity> marks;  // written before it is read
  job work{map.parameters, out, 0, marks.data(), 0, n > large_fill / sizeof(Word) ? page_size : few_lines};
  while (n != 0) {
    void* const stretch = work.out;
    const auto first = static_cast<std::size_t>(position % block_size);
    const std::size_t end = first + std::min(n, block_size - first);
    work.index = work.marked = 0;
    for (std::size_t at = first; at != end && work.marked <= mark_limit; at = first + work.index) {
      const Word* const words = source.at(position + work.index);
      const std::size_t groups = (std::min(end, block_size - 1) - at) / group_size;
      if (at % group_size == 0 && groups != 0 && fused != nullptr) {
        source.run_groups(fused, work, groups);
      } else {
        map.vector_pass.part(work, words, std::min(end - at, group_size - at % group_size));
      }
    }
    for (std::size_t i = 0; i < work.marked; ++i) marks[i].extra = source.extra_at(position + marks[i].index);
    map.settle(stretch, work.index, marks.data(), work.marked);
    position += work.index;
    n -= work.index;
  }
}

/// Fills the run of blocks that starts at `position`, or less if it has too many marks, and returns the
/// number of samples. The generator's cache is left as it is.
template <class Word>
[[gnu::noinline]] std::size_t apply_to_run(const generator& gen, const word_map& map, pass::run_function run,
                                           std::uint64_t position, Word* out) {
  seeded_run seeded;  // written before it is read, as the marks are
  generator_access::kernels_of(gen).seed_run(seeded, name_block<Word>(gen.seed(), gen.stream(), position, 2));
  std::array<mark, mark_capacity> marks;
  job work{map.parameters, out, 0, marks.data(), 0, page_size};
  run(work, seeded.lanes);
  for (std::size_t i = 0; i < work.marked; ++i) {
    const std::size_t index = marks[i].index;
    marks[i].extra = {seeded.finish_keys[index / block_size], index % block_size};
    __builtin_prefetch(out + index, 1);  // in case it was streamed
  }
  map.settle(out, work.index, marks.data(), work.marked);
  return work.index;
}

/// For a pass that has loops over runs. Its samples are as wide as its words.
template <class Word>
[[gnu::noinline]] void apply_by_run(generator& gen, const word_map& map, std::uint64_t position, Word* out,
                                    std::size_t n, std::size_t team_bytes) {
  const pass& loops = map.vector_pass;
  const bool streams = loops.streamed_run != nullptr &&
                       reinterpret_cast<std::uintptr_t>(out) % sizeof(Word) == 0 &&
                       pays_to_stream(out, n * sizeof(Word), team_bytes);
  for (std::size_t done = 0; done != n;) {
    const auto into_block = static_cast<std::size_t>((position + done) % block_size);
    if (into_block == 0 && n - done >= run_size) {
      done += apply_to_run(gen, map, streams ? loops.streamed_run : loops.run, position + done, out + done);
    } else {
      const std::size_t count = std::min(n - done, block_size - into_block);
      apply_by_block<Word>(gen, map, position + done, out + done, count, false);
      done += count;
    }
  }
}

}  // namespace

void reject_end_of_stream(std::uint64_t position, std::uint64_t n) {
  reject("the stream ends at position 2^64 - 1, so it does not hold " + std::to_string(n) +
         " more samples from position " + std::to_string(position));
}

void position_source::extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n,
                                   std::size_t word_bytes) {
  const auto name = word_bytes == 8 ? name_block<std::uint64_t> : name_block<std::uint32_t>;
  for (std::uint64_t position = origin_ + offset; n != 0;) {
    const std::uint64_t key = finish_key(name(gen_->seed(), gen_->stream(), position, format()));
    const std::uint64_t first = position % block_size;
    const std::size_t count = std::min(n, block_size - static_cast<std::size_t>(first));
#pragma GCC unroll 8
    for (std::size_t i = 0; i < count; ++i) out[i] = extra_words(key, first + i).state();
    position += count;
    out += count;
    n -= count;
  }
}

void position_source::apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) {
  const auto apply_as = [&](auto* words) {
    if (n >= run_size && format() == 2 && map.vector_pass.run != nullptr) {
      apply_by_run(*gen_, map, origin_ + offset, words, n, team_bytes_);
    } else {
      apply_by_block<std::remove_pointer_t<decltype(words)>>(*gen_, map, origin_ + offset, out, n,
                                                             keeps_words_);
    }
  };
  map.vector_pass.word_bytes == 8 ? apply_as(static_cast<std::uint64_t*>(out))
                                  : apply_as(static_cast<std::uint32_t*>(out));
}

}  // namespace grand::detail
