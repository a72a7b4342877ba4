#include "bindings/python/stream.hpp"

#include "sources/position_source.hpp"

namespace grand::python {

generator stream::copy() const {
  generator result = held_;
  result.seek(position());
  return result;
}

void stream::assign(const generator& state) {
  held_ = for_numpy_ = state;
  words_past_end_ = 0;
  seek(state.position());
}

bool stream::try_reserve(std::uint64_t n, std::uint64_t& first) {
  first = position();
  while (n <= detail::end_of_stream - first) {
    if (position_.compare_exchange_weak(first, first + n, std::memory_order_relaxed)) return true;
  }
  return false;
}

std::uint64_t stream::reserve(std::uint64_t n) {
  std::uint64_t first = 0;
  if (!try_reserve(n, first)) detail::reject_end_of_stream(first, n);
  return first;
}

std::uint64_t stream::next_word(void* state) {
  stream& self = *static_cast<stream*>(state);
  generator& words = self.for_numpy_;
  if (std::uint64_t first = 0; self.try_reserve(1, first)) {
    words.seek(first);
    return words();
  }
  // NumPy gives no way to fail, so past the end the words are those of an unrelated stream.
  generator beyond{~words.seed(), ~words.stream(), words.format()};
  beyond.seek(self.words_past_end_++);
  return beyond();
}

std::uint32_t stream::next_half(void* state) { return static_cast<std::uint32_t>(next_word(state) >> 32); }

double stream::next_double(void* state) {
  return static_cast<double>(static_cast<std::int64_t>(next_word(state) >> 11)) * 0x1p-53;
}

}  // namespace grand::python
