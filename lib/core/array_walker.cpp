#include "core/array_walker.hpp"

#include <algorithm>
#include <cstring>
#include <type_traits>

namespace grand::detail {
namespace {

// Whichever of the two is const is the source.
void move_bytes(char* in_array, const char* packed, std::size_t bytes) {
  std::memcpy(in_array, packed, bytes);
}
void move_bytes(const char* in_array, char* packed, std::size_t bytes) {
  std::memcpy(packed, in_array, bytes);
}

}  // namespace

template <std::size_t width, class Byte>
void array_walker::copy(Byte* packed, std::size_t n) {
  using array_byte = std::conditional_t<std::is_const_v<Byte>, char, const char>;
  const auto stride = static_cast<std::ptrdiff_t>(array_.steps[0].stride);
  while (n != 0) {
    const std::size_t count = std::min(n, place_.left_in_run());
    array_byte* const run = here();
    if (stride == width) {
      move_bytes(run, packed, count * width);
    } else {
#pragma GCC unroll 8
      for (std::size_t i = 0; i < count; ++i) {
        move_bytes(run + static_cast<std::ptrdiff_t>(i) * stride, packed + i * width, width);
      }
    }
    place_.advance(count);
    packed += count * width;
    n -= count;
  }
}

void array_walker::gather(void* to, std::size_t n) {
  array_.width == 8 ? copy<8>(static_cast<char*>(to), n) : copy<4>(static_cast<char*>(to), n);
}

void array_walker::scatter(const void* from, std::size_t n) {
  array_.width == 8 ? copy<8>(static_cast<const char*>(from), n) : copy<4>(static_cast<const char*>(from), n);
}

}  // namespace grand::detail
