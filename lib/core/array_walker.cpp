#include "core/array_walker.hpp"

#include "core/prefetch.hpp"

#include <algorithm>
#include <cstring>
#include <type_traits>

namespace grand::detail {
namespace {

// These overloads copy in opposite directions, each from its const argument.
void move_bytes(char* in_array, const char* packed, std::size_t bytes) {
  std::memcpy(in_array, packed, bytes);
}
void move_bytes(const char* in_array, char* packed, std::size_t bytes) {
  std::memcpy(packed, in_array, bytes);
}

template <class Byte>
Byte* step(Byte* from, std::size_t count, std::ptrdiff_t stride) {
  return from + static_cast<std::ptrdiff_t>(count) * stride;
}

/// Spaced elements fill the CPU's queue of stores with few cache lines, so later lines are prefetched.
template <std::size_t width, class ArrayByte, class Byte>
void copy_spaced(ArrayByte* first, std::ptrdiff_t stride, Byte* packed, std::size_t packed_stride,
                 std::size_t n) {
  constexpr std::size_t batch = 16 / width;
  const std::uintptr_t ahead = 256 * static_cast<std::uintptr_t>(stride);
  const auto copy = [&](std::size_t i) {
    move_bytes(step(first, i, stride), packed + i * packed_stride, width);
  };
  std::size_t i = 0;
#pragma GCC unroll 2
  for (; i + batch <= n; i += batch) {
    prefetch_ahead<false>(step(first, i, stride), ahead);
    for (std::size_t k = 0; k < batch; ++k) copy(i + k);
  }
  for (; i < n; ++i) copy(i);
}

template <std::size_t width, class ArrayByte, class Byte>
void copy_run(ArrayByte* first, std::ptrdiff_t stride, Byte* packed, std::size_t n) {
  if (stride == width) {
    move_bytes(first, packed, n * width);
  } else {
    copy_spaced<width>(first, stride, packed, width, n);
  }
}

/// Runs shorter than this are copied across: the first element of each, then the second, and so on.
constexpr std::size_t short_run = 8;

/// Whole runs along the array's first axis, which lie one after another along its second.
template <std::size_t width, class ArrayByte, class Byte>
void copy_runs(ArrayByte* first, const axes& steps, Byte* packed, std::size_t runs,
               [[maybe_unused]] row_copier copy_rows) {
  const std::size_t length = steps[0].extent;
  const auto stride = static_cast<std::ptrdiff_t>(steps[0].stride);
  const auto pitch = static_cast<std::ptrdiff_t>(steps[1].stride);
  if constexpr (std::is_const_v<Byte>) {
    if (stride == width && length * width >= least_copied_row)
      return copy_rows(first, pitch, packed, length * width, runs);
  }
  if (length < short_run && runs > length) {
    for (std::size_t i = 0; i < length; ++i)
      copy_spaced<width>(step(first, i, stride), pitch, packed + i * width, length * width, runs);
  } else {
    for (std::size_t i = 0; i < runs; ++i)
      copy_run<width>(step(first, i, pitch), stride, packed + i * length * width, length);
  }
}

}  // namespace

template <std::size_t width, class Byte>
void array_walker::copy(Byte* packed, std::size_t n, row_copier copy_rows) {
  using array_byte = std::conditional_t<std::is_const_v<Byte>, char, const char>;
  const std::size_t length = array_.steps[0].extent;
  const auto stride = static_cast<std::ptrdiff_t>(array_.steps[0].stride);
  while (n != 0) {
    array_byte* const run = here();
    std::size_t count = std::min(n, place_.left_in_run());
    if (n >= length && place_.whole_runs() != 0) {
      const std::size_t runs = std::min(n / length, place_.whole_runs());
      copy_runs<width>(run, array_.steps, packed, runs, copy_rows);
      place_.advance_runs(runs);
      count = runs * length;
    } else {
      copy_run<width>(run, stride, packed, count);
      place_.advance(count);
    }
    packed += count * width;
    n -= count;
  }
}

void array_walker::gather(void* to, std::size_t n) {
  if (array_.width == 1) return copy<1>(static_cast<char*>(to), n);
  array_.width == 8 ? copy<8>(static_cast<char*>(to), n) : copy<4>(static_cast<char*>(to), n);
}

void array_walker::scatter(const void* from, std::size_t n, row_copier copy_rows) {
  const auto* const packed = static_cast<const char*>(from);
  if (array_.width == 1) return copy<1>(packed, n, copy_rows);
  array_.width == 8 ? copy<8>(packed, n, copy_rows) : copy<4>(packed, n, copy_rows);
}

}  // namespace grand::detail
