// A generator that threads share. A call takes its positions in one step and then fills them with a generator
// of its own, so no call waits for another's fill, and no two get the same samples.
#pragma once

#include <nanobind/nanobind.h>

#include <grand/generator.hpp>

#include <atomic>
#include <mutex>

namespace grand::python {

/// NumPy's bitgen_t, whose layout is part of its C interface.
struct numpy_bit_generator {
  void* state;
  std::uint64_t (*next_uint64)(void*);
  std::uint32_t (*next_uint32)(void*);
  double (*next_double)(void*);
  std::uint64_t (*next_raw)(void*);
};

/// Members need the GIL. The functions of bit_generator() need NumPy's lock instead, and assign() needs both.
class stream {
public:
  explicit stream(const generator& start) : held_(start), for_numpy_(start), position_(start.position()) {}

  [[nodiscard]] generator copy() const;
  void assign(const generator& state);

  [[nodiscard]] std::uint64_t position() const { return position_.load(std::memory_order_relaxed); }
  void seek(std::uint64_t position) { position_.store(position, std::memory_order_relaxed); }

  /// Gives back the n positions from `first`, unless another call has moved on from them.
  void give_back(std::uint64_t first, std::uint64_t n) {
    std::uint64_t end = first + n;
    position_.compare_exchange_strong(end, first, std::memory_order_relaxed);
  }

  /// Takes n positions, and calls use() with a generator at the first. If that throws, they are given back.
  /// To release the GIL, use() must first copy the generator.
  template <class Use>
  void take(std::uint64_t n, const Use& use) {
    const std::uint64_t first = reserve(n);
    try {
      held_.seek(first);
      use(held_);
    } catch (...) {
      give_back(first, n);
      throw;
    }
  }

  /// Each word takes a position. An atomic step for that costs several times as much as the word, and is left
  /// out if the lock reports its use.
  numpy_bit_generator bit_generator(bool reports_lock);

  /// Such a lock calls these before it is acquired and after it is released. In between, take() acquires it
  /// too.
  void lock_is_wanted(nanobind::handle lock);
  void lock_is_left() { --lock_users_; }

  /// The number of threads of a call that names none.
  std::size_t threads = 1;

private:
  static constexpr std::uint64_t words_ahead = 256;
  static constexpr std::uint64_t no_words = ~std::uint64_t{0};

  bool try_reserve(std::uint64_t n, std::uint64_t& first);
  std::uint64_t reserve(std::uint64_t n);

  template <bool IsAtomic>
  static std::uint64_t next_word(void* state);
  std::uint64_t next_word_slowly();

  // These keep the words that they have made ahead. Their own positions mean nothing between calls.
  generator held_, for_numpy_;

  std::atomic<std::uint64_t> position_;

  std::array<std::uint64_t, words_ahead> words_{};
  std::atomic<std::uint64_t> words_number_{no_words};  // their first position over words_ahead
  std::uint64_t words_past_end_ = 0;
  std::mutex making_words_;  // Numba ignores NumPy's lock, and its threads must not damage for_numpy_

  nanobind::object lock_;
  std::size_t lock_users_ = 0;
};

}  // namespace grand::python
