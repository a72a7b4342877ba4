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

/// Takes the pass from `position` to the end of its block, or through n words if that is sooner.
template <class Word>
void pass_in_block(generator& gen, const pass& vector_pass, job& work, std::uint64_t position, std::size_t n,
                   bool keeps_words) {
  cached_words<Word> source(gen);
  const auto fused = keeps_words ? nullptr : vector_pass.groups[generator_access::format_of(gen) - 1];
  const auto first = static_cast<std::size_t>(position % block_size);
  const std::size_t end = first + std::min(n, block_size - first);
  for (std::size_t at = first; at != end && work.marked <= mark_limit; at = first + work.index) {
    const Word* const words = source.at(position + work.index);
    const std::size_t groups = (std::min(end, block_size - 1) - at) / group_size;
    if (at % group_size == 0 && groups != 0 && fused != nullptr) {
      source.run_groups(fused, work, groups);
    } else {
      vector_pass.part(work, words, std::min(end - at, group_size - at % group_size));
    }
  }
  for (std::size_t i = 0; i < work.marked; ++i)
    work.marks[i].extra = source.extra_at(position + work.marks[i].index);
}

/// Takes the pass through the run of blocks that starts at `position`. The generator's cache is left as it
/// is.
template <class Word>
[[gnu::noinline]] void pass_in_run(const generator& gen, pass::run_function run, job& work,
                                   std::uint64_t position) {
  seeded_run seeded;  // written before it is read
  generator_access::kernels_of(gen).seed_run(seeded, name_block<Word>(gen.seed(), gen.stream(), position, 2));
  auto* const out = static_cast<Word*>(work.out);
  run(work, seeded.lanes);
  for (std::size_t i = 0; i < work.marked; ++i) {
    const std::size_t index = work.marks[i].index;
    work.marks[i].extra = {seeded.finish_keys[index / block_size], index % block_size};
    __builtin_prefetch(out + index, 1);  // in case it was streamed
  }
}

template <class Word>
void apply_by_block(generator& gen, const word_map& map, std::uint64_t position, void* out, std::size_t n,
                    bool keeps_words, std::size_t team_bytes) {
  const pass& vector_pass = map.vector_pass;
  pass::run_function run = nullptr;
  if (n >= run_size && generator_access::format_of(gen) == 2) {
    const bool streams = vector_pass.streamed_run != nullptr &&
                         reinterpret_cast<std::uintptr_t>(out) % sizeof(Word) == 0 &&
                         pays_to_stream(out, n * sizeof(Word), team_bytes);
    run = streams ? vector_pass.streamed_run : vector_pass.run;
  }
  std::array<mark, mark_capacity> marks;  // written before it is read
  job work{map.parameters, out, 0, marks.data(), 0, n > large_fill / sizeof(Word) ? page_size : few_lines};
  while (n != 0) {
    void* const stretch = work.out;
    work.index = work.marked = 0;
    if (run != nullptr && n >= run_size && position % block_size == 0) {
      pass_in_run<Word>(gen, run, work, position);
    } else {
      pass_in_block<Word>(gen, vector_pass, work, position, n, keeps_words);
    }
    map.settle(stretch, work.index, marks.data(), work.marked);
    position += work.index;
    n -= work.index;
  }
}

}  // namespace

void reject_end_of_stream(std::uint64_t position, std::uint64_t n) {
  reject("the stream ends at position 2^64 - 1, so it does not hold " + std::to_string(n) +
         " more samples from position " + std::to_string(position));
}

void position_source::extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n) {
  for (std::uint64_t position = origin_ + offset; n != 0;) {
    const std::uint64_t key =
        finish_key(name_block<std::uint64_t>(gen_->seed(), gen_->stream(), position, format()));
    const std::uint64_t first = position % block_size;
    const std::size_t count = std::min(n, block_size - static_cast<std::size_t>(first));
    for (std::size_t i = 0; i < count; ++i) out[i] = extra_words(key, first + i).state();
    position += count;
    out += count;
    n -= count;
  }
}

void position_source::apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) {
  if (map.vector_pass.word_bytes == 8) {
    apply_by_block<std::uint64_t>(*gen_, map, origin_ + offset, out, n, keeps_words_, team_bytes_);
  } else {
    apply_by_block<std::uint32_t>(*gen_, map, origin_ + offset, out, n, keeps_words_, team_bytes_);
  }
}

}  // namespace grand::detail
