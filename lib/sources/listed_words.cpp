#include "sources/listed_words.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {

void listed_words::apply(const word_map& map, std::uint64_t offset, void* out, std::size_t n) {
  auto first = static_cast<std::size_t>(offset);
  const auto extra_at = [&](std::size_t i) { return extra_at_(first + i); };
  if (map.vector_pass.word_bytes == 8) {
    apply_to_words(map, words_ + first, out, n, extra_at);
    return;
  }
  alignas(64) std::array<std::uint32_t, 128> halves;  // written before it is read
  for (std::size_t count = 0; n != 0; first += count, n -= count) {
    count = std::min(n, halves.size());
    for (std::size_t i = 0; i < count; ++i) halves[i] = static_cast<std::uint32_t>(words_[first + i]);
    out = apply_to_words(map, halves.data(), out, count, extra_at);
  }
}

void listed_words::extra_states(std::uint64_t offset, std::uint64_t* out, std::size_t n,
                                std::size_t /*word_bytes*/) {
  for (std::size_t i = 0; i < n; ++i) out[i] = extra_at_(static_cast<std::size_t>(offset) + i).state();
}

}  // namespace grand::detail
