// Nested strides, and a walk along them. They count bytes in memory, or positions in a stream.
#pragma once

#include <grand/array_ref.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace grand::detail {

/// Offsets wrap, so a negative stride is its two's complement.
struct axis {
  std::size_t extent;
  std::uint64_t stride;

  friend bool operator==(axis a, axis b) { return a.extent == b.extent && a.stride == b.stride; }
};

/// The axes of an array, with the fastest first. Those that continue one another are merged, so a dense array
/// has just one.
class axes {
public:
  static constexpr std::size_t capacity = max_rank + 1;

  /// A single point, whose neighbour would be `unit` away.
  explicit axes(std::uint64_t unit) { axes_[0] = {1, unit}; }

  void add_slower(axis next) {
    if (next.extent == 1) return;
    axis& last = axes_[count_ - 1];
    if (last.extent == 1) {
      last = next;
    } else if (next.stride == last.extent * last.stride) {
      last.extent *= next.extent;
    } else {
      axes_[count_++] = next;
    }
  }

  [[nodiscard]] std::size_t size() const { return count_; }
  [[nodiscard]] const axis* begin() const { return axes_.data(); }
  [[nodiscard]] const axis* end() const { return axes_.data() + count_; }
  const axis& operator[](std::size_t which) const { return axes_[which]; }

private:
  std::array<axis, capacity> axes_;  // set as far as count_
  std::size_t count_ = 1;
};

/// A point on some axes, which must outlive it. A run is a stretch of the fastest.
class odometer {
public:
  /// At the point that has `index` others before it. No extent may be 0.
  odometer(const axes& along, std::size_t index) : axes_(along) {
    for (std::size_t d = 0; d < along.size(); ++d) {
      const std::size_t laps = index < along[d].extent ? 0 : index / along[d].extent;
      index -= laps * along[d].extent;
      left_[d] = along[d].extent - index;
      offset_ += index * along[d].stride;
      index = laps;
    }
  }

  [[nodiscard]] std::uint64_t offset() const { return offset_; }
  [[nodiscard]] std::size_t left_in_run() const { return left_[0]; }

  /// The whole runs that start here, before the second axis ends.
  [[nodiscard]] std::size_t whole_runs() const {
    return axes_.size() > 1 && left_[0] == axes_[0].extent ? left_[1] : 0;
  }

  /// Moves on by n <= left_in_run() points.
  void advance(std::size_t n) { advance_along(0, n); }

  /// Moves on by n <= whole_runs() runs.
  void advance_runs(std::size_t n) { advance_along(1, n); }

private:
  void advance_along(std::size_t d, std::size_t n) {
    for (; d < axes_.size(); ++d, n = 1) {
      const axis along = axes_[d];
      offset_ += n * along.stride;
      left_[d] -= n;
      if (left_[d] != 0) return;
      left_[d] = along.extent;
      offset_ -= along.extent * along.stride;
    }
  }

  const axes& axes_;
  std::uint64_t offset_ = 0;
  std::array<std::size_t, axes::capacity> left_;  // set as far as there are axes
};

}  // namespace grand::detail
