#include "bindings/c/shuffle.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <type_traits>

#include "bindings/c/handles.hpp"

namespace grand::detail {
namespace {

template <std::size_t n>
using fixed = std::integral_constant<std::size_t, n>;

template <std::size_t n>
void swap_bytes(char* x, char* y, fixed<n> /*size*/) {
  std::array<char, n> kept;  // written before it is read
  std::memcpy(kept.data(), x, n);
  std::memcpy(x, y, n);
  std::memcpy(y, kept.data(), n);
}

void swap_bytes(char* x, char* y, std::size_t n) {
  for (; n >= 8; n -= 8, x += 8, y += 8) swap_bytes(x, y, fixed<8>{});
  std::swap_ranges(x, x + n, y);
}

/// The items from `index` on. It is also as much of an iterator, and of a reference, as a shuffle needs.
template <class Size>
struct raw_items {
  char* first;
  std::ptrdiff_t stride, index, count;
  Size bytes;

  [[nodiscard]] raw_items begin() const { return *this; }
  [[nodiscard]] raw_items end() const { return *this + count; }
  raw_items operator+(std::ptrdiff_t steps) const {
    return {first, stride, index + steps, count - steps, bytes};
  }
  std::ptrdiff_t operator-(const raw_items& other) const { return index - other.index; }
  raw_items operator*() const { return *this; }

  friend void swap(raw_items x, raw_items y) noexcept {
    swap_bytes(x.first + x.index * x.stride, y.first + y.index * y.stride, x.bytes);
  }
};

}  // namespace

void shuffle_items(generator& gen, void* first, std::size_t n, std::size_t item_bytes,
                   std::ptrdiff_t stride) {
  if (item_bytes == 0) reject("shuffle: item_bytes", "at least 1", 0);
  check_shuffled(1, n, stride, item_bytes, first);
  const auto shuffle = [&](auto bytes) {
    gen.shuffle(raw_items<decltype(bytes)>{static_cast<char*>(first), stride, 0,
                                           static_cast<std::ptrdiff_t>(n), bytes});
  };
  if (item_bytes == 4) return shuffle(fixed<4>{});
  if (item_bytes == 8) return shuffle(fixed<8>{});
  shuffle(item_bytes);
}

}  // namespace grand::detail

grand_status grand_shuffle(grand_generator* g, void* items, size_t n, size_t item_bytes,
                           ptrdiff_t byte_stride) {
  return grand::detail::with_generator(g, [&](grand::generator& gen) {
    grand::detail::shuffle_items(gen, items, n, item_bytes, byte_stride);
  });
}
