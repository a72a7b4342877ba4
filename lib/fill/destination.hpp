// Where the samples of a fill go: an array of any layout, alone or as a part of a global one.
#pragma once

#include <grand/array_ref.hpp>

#include "core/function_ref.hpp"
#include "core/row_copier.hpp"
#include "core/strided_array.hpp"

namespace grand::detail {

/// Gives each element an offset among the source's words. Threads may share it.
class destination {
public:
  /// Throws std::invalid_argument for a bad shape, overlapping elements or a bad part. `part` may be null.
  /// It refers to `out`.
  destination(const array_ref& out, const part_ref* part);

  [[nodiscard]] element type() const { return type_; }
  [[nodiscard]] const strided_array& elements() const { return elements_; }
  [[nodiscard]] std::size_t size() const { return elements_.size; }

  [[nodiscard]] const array_ref& array() const { return *array_; }

  /// As output_layout::grain.
  [[nodiscard]] std::uint64_t grain() const;

  /// The offsets that the fill uses up: one for each element of the global array.
  [[nodiscard]] std::uint64_t offsets() const { return offsets_; }

  /// Writes n samples side by side, from `offset` on. `index` counts the elements before them.
  using draw_function = function_ref<void(std::uint64_t offset, void* out, std::size_t n, std::size_t index)>;

  /// Fills the elements from index `first` to before `last`, in order. Offset 0 lies at `phase` in the
  /// source's blocks, which decides where draws are cut and nothing else. Elements with gaps get their
  /// samples through a buffer of `staging_bytes`.
  void write(std::size_t first, std::size_t last, std::uint64_t phase, row_copier copy_rows,
             std::size_t staging_bytes, draw_function draw) const;

  /// The index where a thread's share starts: where schedule(static) would start it, moved back to the edge
  /// of a block so that no thread makes words only to skip them.
  [[nodiscard]] std::size_t share_start(std::size_t thread, std::size_t threads, std::uint64_t phase) const;

private:
  void place_in(const part_ref& part, const array_ref& out);
  void write_through(void* buffer, std::size_t capacity, std::size_t first, std::size_t last,
                     std::uint64_t phase, row_copier copy_rows, draw_function draw) const;

  const array_ref* array_;
  element type_;
  strided_array elements_;
  std::uint64_t offsets_;
  std::uint64_t first_offset_ = 0;
  axes offset_steps_{1};  // the fastest may have gaps too
};

}  // namespace grand::detail
