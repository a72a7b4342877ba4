// Walking a Fortran array section in array element order.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>

#include "bindings/fortran/support.hpp"

namespace grand::detail {

template <class T>
class section {
public:
  /// Dimensions that continue one another in memory are merged, so a contiguous array has just one.
  explicit section(const grand_fortran_section& given) : first_(given.address[0]) {
    for (int d = 0; d < given.rank; ++d) size_ *= static_cast<std::size_t>(given.extent[d]);
    for (int d = 0; d < given.rank && size_ > 0; ++d) {
      const auto extent = static_cast<std::ptrdiff_t>(given.extent[d]);
      if (extent == 1) continue;
      const std::ptrdiff_t stride = given.address[d + 1] - first_;
      dimension& last = dimensions_[rank_ - 1];
      if (last.extent == 1) {
        last = {extent, stride, 0};
      } else if (stride == last.extent * last.stride) {
        last.extent *= extent;
      } else {
        dimensions_[rank_++] = {extent, stride, 0};
      }
    }
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool is_contiguous() const { return rank_ == 1 && dimensions_[0].stride == element_bytes; }
  [[nodiscard]] T* data() const { return reinterpret_cast<T*>(first_); }

  /// Each of these moves on by n elements.
  void read(T* values, std::size_t n) {
    walk(n, [&](const char* element) { std::memcpy(values++, element, sizeof(T)); });
  }
  void write(const T* values, std::size_t n) {
    walk(n, [&](char* element) { std::memcpy(element, values++, sizeof(T)); });
  }

private:
  static constexpr std::ptrdiff_t element_bytes = sizeof(T);

  struct dimension {
    std::ptrdiff_t extent, stride, index;
  };

  template <class Visit>
  void walk(std::size_t n, const Visit& visit) {
    const std::ptrdiff_t stride = dimensions_[0].stride;
    for (auto left = static_cast<std::ptrdiff_t>(n); left > 0;) {
      const std::ptrdiff_t run = std::min(left, dimensions_[0].extent - dimensions_[0].index);
      char* const start = first_ + offset_;
      for (std::ptrdiff_t i = 0; i < run; ++i) visit(start + i * stride);
      advance(run);
      left -= run;
    }
  }

  /// Counts on like an odometer, no further than the end of the first dimension.
  void advance(std::ptrdiff_t steps) {
    for (std::size_t d = 0; d < rank_; ++d, steps = 1) {
      dimension& along = dimensions_[d];
      along.index += steps;
      offset_ += steps * along.stride;
      if (along.index < along.extent) return;
      along.index = 0;
      offset_ -= along.extent * along.stride;
    }
  }

  char* first_;
  std::ptrdiff_t offset_ = 0;
  std::size_t size_ = 1;
  std::size_t rank_ = 1;
  std::array<dimension, 15> dimensions_{{{1, element_bytes, 0}}};
};

}  // namespace grand::detail
