#include "bindings/python/stream.hpp"

#include "bindings/python/gil.hpp"
#include "sources/position_source.hpp"

#include <algorithm>

namespace grand::python {
namespace {

template <auto NextWord>
numpy_bit_generator made_of_words(void* state) {
  const auto half = [](void* own) { return static_cast<std::uint32_t>(NextWord(own) >> 32); };
  const auto uniform = [](void* own) {
    return static_cast<double>(static_cast<std::int64_t>(NextWord(own) >> 11)) * 0x1p-53;
  };
  return {state, NextWord, half, uniform, NextWord};
}

}  // namespace

generator stream::copy() const {
  generator result = held_;
  result.seek(position());
  return result;
}

void stream::assign(const generator& state) {
  const std::scoped_lock alone(making_words_);
  held_ = for_numpy_ = state;
  words_number_ = no_words;
  words_past_end_ = 0;
  seek(state.position());
}

void stream::lock_is_wanted(nanobind::handle lock) {
  lock_ = nanobind::borrow(lock);
  ++lock_users_;
}

bool stream::try_reserve(std::uint64_t n, std::uint64_t& first) {
  first = position();
  while (n <= detail::end_of_stream - first) {
    if (position_.compare_exchange_weak(first, first + n, std::memory_order_relaxed)) return true;
  }
  return false;
}

std::uint64_t stream::reserve(std::uint64_t n) {
  const bool needs_lock = lock_users_ != 0;
  if (needs_lock) call(nanobind::getattr(lock_, "acquire"));
  std::uint64_t first = 0;
  const bool has_room = try_reserve(n, first);
  if (needs_lock) call(nanobind::getattr(lock_, "release"));
  if (!has_room) detail::reject_end_of_stream(first, n);
  return first;
}

template <bool IsAtomic>
std::uint64_t stream::next_word(void* state) {
  stream& self = *static_cast<stream*>(state);
  std::uint64_t at = self.position();
  if (at / words_ahead != self.words_number_.load(std::memory_order_relaxed)) return self.next_word_slowly();
  if constexpr (IsAtomic) {
    if (!self.position_.compare_exchange_weak(at, at + 1, std::memory_order_relaxed))
      return self.next_word_slowly();
  } else {
    self.seek(at + 1);
  }
  return self.words_[at % words_ahead];
}

[[gnu::noinline]] std::uint64_t stream::next_word_slowly() {
  const std::scoped_lock alone(making_words_);
  std::uint64_t at = 0;
  if (!try_reserve(1, at)) {
    // NumPy gives no way to fail, so past the end the words are those of an unrelated stream.
    generator beyond{~for_numpy_.seed(), ~for_numpy_.stream(), for_numpy_.format()};
    beyond.seek(words_past_end_++);
    return beyond();
  }
  const std::uint64_t first = at - at % words_ahead;
  const std::uint64_t n = std::min(words_ahead, detail::end_of_stream - first);
  for_numpy_.seek(first);
  for_numpy_.fill_bits(words_.data(), n);
  // The stream's last words are never held, so that each is checked against the end.
  words_number_.store(n == words_ahead ? at / words_ahead : no_words, std::memory_order_relaxed);
  return words_[at % words_ahead];
}

numpy_bit_generator stream::bit_generator(bool reports_lock) {
  return reports_lock ? made_of_words<next_word<false>>(this) : made_of_words<next_word<true>>(this);
}

}  // namespace grand::python
