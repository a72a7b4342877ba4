// Parameters of any type, read as doubles.
#pragma once

#include "core/strided_array.hpp"

namespace grand::detail {

/// Reads n numbers of 32 or 64 bits that lie `stride` bytes apart, however they are aligned.
inline void read_doubles(const void* first, std::ptrdiff_t stride, element type, std::size_t n, double* out) {
  const auto read_as = [=](auto x) {
    for (std::size_t i = 0; i < n; ++i) {
      __builtin_memcpy(&x, static_cast<const char*>(first) + static_cast<std::ptrdiff_t>(i) * stride,
                       sizeof x);
      out[i] = static_cast<double>(x);
    }
  };
  if (type == element::f64) return read_as(0.0);
  if (type == element::f32) return read_as(0.0F);
  if (type == element::i64) return read_as(std::int64_t{0});
  if (type == element::u64) return read_as(std::uint64_t{0});
  if (type == element::i32) return read_as(std::int32_t{0});
  read_as(std::uint32_t{0});
}

/// The same for the n elements of an array that have `index` others before them.
void read_doubles(const strided_array& array, element type, std::size_t index, std::size_t n, double* out);

}  // namespace grand::detail
