#include "sources/words_in_memory.hpp"

#include "kernel/isa/dispatch.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {
namespace {

extra_words after_word(std::uint64_t seed) { return {seed + extra_words::stride, 0}; }

/// The first of the extra words that each state starts. `out` may be `states`.
void first_words(const kernels& kernel, const std::uint64_t* states, std::size_t n, std::uint64_t* out) {
  const std::size_t in_rows = n - n % lane_count;
  if (in_rows != 0) kernel.rows.further_words(states, in_rows, 1, out);
  for (std::size_t i = in_rows; i < n; ++i) out[i] = extra_words(states[i], 0).next();
}

}  // namespace

one_word::one_word(const void* word, function_ref<extra_words()> extra)
    : word_source(kernels_of(0), 2), word_(word), extra_(extra) {}

void one_word::apply(const word_map& map, std::uint64_t /*offset*/, void* out, std::size_t /*n*/) {
  apply_to_words(map, word_, out, 1, [&](std::size_t /*index*/) { return extra_(); });
}

void one_word::extra_states(std::uint64_t /*offset*/, std::uint64_t* out, std::size_t /*n*/,
                            std::size_t /*word_bytes*/) {
  *out = extra_().state();
}

void seeded_words::extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n,
                                std::size_t /*word_bytes*/) {
  for (std::size_t i = 0; i < n; ++i) out[i] = after_word(seeds_[offset + i]).state();
}

void seeded_words::apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) {
  constexpr std::size_t capacity = 256;
  // Each is written before it is read.
  alignas(64) std::array<std::uint64_t, capacity> wide;
  alignas(64) std::array<std::uint32_t, capacity> narrow;
  const bool is_wide = map.vector_pass.word_bytes == 8;
  const void* const words = is_wide ? static_cast<const void*>(wide.data()) : narrow.data();
  for (std::size_t count = 0; n != 0; offset += count, n -= count) {
    const std::uint64_t* const seeds = seeds_ + offset;
    count = std::min(n, capacity);
    first_words(kernel(), seeds, count, wide.data());
    for (std::size_t i = 0; i < count && !is_wide; ++i) narrow[i] = static_cast<std::uint32_t>(wide[i]);
    out = apply_to_words(map, words, out, count, [&](std::size_t i) { return after_word(seeds[i]); });
  }
}

void draw_wide_words(word_source& from, std::uint64_t offset, element type, std::uint64_t* out,
                     std::size_t n) {
  if (type == element::f64) return from.write_words<std::uint64_t>(offset, out, n);
  alignas(64) std::array<std::uint32_t, most_wide_words> words;  // written before it is read
  from.write_words<std::uint32_t>(offset, words.data(), n);
  from.extra_states(offset, out, n, sizeof words[0]);
  first_words(from.kernel(), out, n, out);
  for (std::size_t i = 0; i < n; ++i) out[i] ^= std::uint64_t{words[i]} << 32;
}

}  // namespace grand::detail
