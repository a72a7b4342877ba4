// Writes blocks of samples by streaming stores, which pass the caches by and need not read a line first.
#pragma once

#include "core/prefetch.hpp"
#include "words/word_layout.hpp"

#include <cstring>

namespace grand::detail {
namespace {

/// `Count` blocks that are filled at once, a piece of each at a time. A vector is a cache line. Only whole,
/// aligned lines can be streamed, so each piece is staged behind the last line of the piece before it.
template <class Isa, class T, std::size_t Count>
class streamed_blocks {
  static constexpr std::size_t line = Isa::template width<T>;

public:
  static constexpr std::size_t piece = 4 * line;  // a longer burst of stores holds up the arithmetic
  /// From one block's staged piece to the next one's.
  static constexpr std::size_t stride = 2 * line + piece;

  explicit streamed_blocks(T* out)
      : out_(out), lag_(reinterpret_cast<std::uintptr_t>(out) / sizeof(T) % line) {}

  /// Where to write the first block's piece.
  T* staged() { return rooms_[0] + 2 * line; }

  /// Sends the pieces that start at `at` in their blocks.
  void send(std::size_t at) {
#pragma GCC unroll 4
    for (std::size_t block = 0; block < Count; ++block) {
      T* const head = rooms_[block];
      T* const own = head + 2 * line;
      T* const to = out_ + block * block_size + at;
      if (at == 0) {
        prefetch_ahead<true>(to, 0);
        copy_line(head, own);
      } else {
        stream_line(to - lag_, own - lag_);
      }
#pragma GCC unroll 4
      for (std::size_t i = line; i < piece; i += line) stream_line(to + (i - lag_), own + (i - lag_));
      copy_line(own - line, own + piece - line);
    }
  }

  /// Writes the ends of each block, which share their lines with other samples, by ordinary stores.
  void close() {
    Isa::fence_streams();
    for (std::size_t block = 0; block < Count; ++block) {
      T* const to = out_ + block * block_size;
      std::memcpy(to, rooms_[block], (line - lag_) * sizeof(T));
      std::memcpy(to + block_size - lag_, rooms_[block] + 2 * line - lag_, lag_ * sizeof(T));
    }
  }

private:
  static void copy_line(T* to, const T* from) { Isa::store(to, Isa::load(from)); }
  static void stream_line(T* to, const T* from) {
    Isa::stream(to, bits_as<typename Isa::integers>(Isa::load(from)));
  }

  alignas(64) T rooms_[Count][stride];  // a block's first line, the line before its piece, and its piece
  T* out_;
  std::size_t lag_;  // of a block's start behind the start of its line
};

}  // namespace
}  // namespace grand::detail
