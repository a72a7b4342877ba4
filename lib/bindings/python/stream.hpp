// A generator that threads share. A call takes its positions in one atomic step and then fills them with a
// generator of its own, so no call waits for another, and no two get the same samples.
#pragma once

#include <grand/generator.hpp>

#include <atomic>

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

  numpy_bit_generator bit_generator() { return {this, next_word, next_half, next_double, next_word}; }

private:
  bool try_reserve(std::uint64_t n, std::uint64_t& first);
  std::uint64_t reserve(std::uint64_t n);

  static std::uint64_t next_word(void* state);
  static std::uint32_t next_half(void* state);
  static double next_double(void* state);

  // These keep the words that they have made ahead. Their own positions mean nothing between calls.
  generator held_, for_numpy_;

  std::atomic<std::uint64_t> position_;
  std::uint64_t words_past_end_ = 0;
};

}  // namespace grand::python
