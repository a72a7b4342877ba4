#include "sources/words_in_memory.hpp"

#include "kernel/isa/dispatch.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {
namespace {

extra_words after_word(std::uint64_t seed) { return {seed + extra_words::stride, 0}; }

template <class Word>
void apply_to_seeds(const word_map& map, const std::uint64_t* seeds, void* out, std::size_t n) {
  alignas(64) std::array<Word, 512> words;  // written before it is read
  for (std::size_t count = 0; n != 0; seeds += count, n -= count) {
    count = std::min(n, words.size());
    for (std::size_t i = 0; i < count; ++i) words[i] = static_cast<Word>(extra_words(seeds[i], 0).next());
    out = apply_to_words(map, words.data(), out, count, [&](std::size_t i) { return after_word(seeds[i]); });
  }
}

void mark_every_lane(job& work, const void* words, std::size_t n) {
  n = std::min(n, 2 * group_size);
  mark* const marks = work.marks + work.marked;
  const std::size_t first = work.index;
  for (std::size_t i = 0; i < n; ++i) {
    marks[i].word = static_cast<const std::uint32_t*>(words)[i];
    marks[i].index = first + i;
  }
  work.out = static_cast<std::uint64_t*>(work.out) + n;
  work.index += n;
  work.marked += n;
}

}  // namespace

one_word::one_word(const void* word, function_ref<extra_words()> extra)
    : word_source(kernels_of(0), 2), word_(word), extra_(extra) {}

void one_word::apply(const word_map& map, std::uint64_t /*offset*/, void* out, std::size_t /*n*/) {
  apply_to_words(map, word_, out, 1, [&](std::size_t /*index*/) { return extra_(); });
}

void one_word::extra_states(std::uint64_t /*offset*/, std::uint64_t* out, std::size_t /*n*/) {
  *out = extra_().state();
}

void seeded_words::extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n) {
  for (std::size_t i = 0; i < n; ++i) out[i] = after_word(seeds_[offset + i]).state();
}

void seeded_words::apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) {
  if (map.vector_pass.word_bytes == 8) {
    apply_to_seeds<std::uint64_t>(map, seeds_ + offset, out, n);
  } else {
    apply_to_seeds<std::uint32_t>(map, seeds_ + offset, out, n);
  }
}

void draw_wide_words(word_source& from, std::uint64_t offset, element type, std::uint64_t* out,
                     std::size_t n) {
  if (type == element::f64)
    return from.apply({from.kernel().wide.bits, nullptr, nothing_to_settle}, offset, out, n);
  static constexpr pass marking{sizeof(std::uint32_t), mark_every_lane, {}};
  const auto widen = [](void* stretch, std::size_t /*count*/, const mark* marks, std::size_t marked) {
    for (std::size_t i = 0; i < marked; ++i)
      static_cast<std::uint64_t*>(stretch)[i] = extra_words(marks[i].extra).next() ^ marks[i].word << 32;
  };
  from.apply({marking, nullptr, widen}, offset, out, n);
}

}  // namespace grand::detail
