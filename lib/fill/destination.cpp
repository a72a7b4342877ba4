#include "fill/destination.hpp"

#include "core/array_walker.hpp"
#include "core/errors.hpp"
#include "core/overlap.hpp"
#include "core/stack_buffer.hpp"
#include "words/word_layout.hpp"

#include <algorithm>
#include <numeric>

namespace grand::detail {
namespace {

/// A row of at least this many bytes gets a draw of its own, in place. Shorter ones are drawn together and
/// copied.
constexpr std::size_t least_direct_bytes = 4096;

void check_inside(const part_ref& part, const array_ref& out) {
  if (part.rank != out.rank) {
    reject("part: the rank must be that of out, " + std::to_string(out.rank) + ", but is " +
           std::to_string(part.rank));
  }
  for (std::size_t d = 0; d < part.rank; ++d) {
    const std::uint64_t global = part.global_extents[d];
    if (part.start[d] > global || out.extents[d] > global - part.start[d]) {
      reject("part: " + std::to_string(out.extents[d]) + " cells after the first " +
             std::to_string(part.start[d]) + " stick out of a global extent of " + std::to_string(global));
    }
  }
}

std::uint64_t global_size(const part_ref& part, std::size_t components) {
  const std::uint64_t* const extents = part.global_extents.data();
  if (std::count(extents, extents + part.rank, 0U) != 0) return 0;
  std::uint64_t size = components;
  for (std::size_t d = 0; d < part.rank; ++d) {
    if (__builtin_mul_overflow(size, extents[d], &size))
      reject("part: the global array has 2^64 or more elements, which no stream holds");
  }
  return size;
}

}  // namespace

destination::destination(const array_ref& out, const part_ref* part)
    : array_(&out), type_(out.type), elements_(in_order("out", out)), offsets_(elements_.size) {
  check_distinct("out", elements_);
  if (part != nullptr) {
    place_in(*part, out);
  } else {
    offset_steps_.add_slower({size(), 1});
  }
}

void destination::place_in(const part_ref& part, const array_ref& out) {
  check_inside(part, out);
  offsets_ = global_size(part, out.components);
  if (size() == 0) return;
  if (!extends_to(out, part)) {
    reject(
        "part: the strides of out do not show the order of the global array; pass grand::view{out}, whose "
        "last index is the fastest");
  }
  offset_steps_.add_slower({out.components, 1});
  std::uint64_t stride = out.components;
  const traversal order = traversal_of(out);
  for (std::size_t k = 0; k < out.rank; ++k) {
    const std::size_t d = order.dimensions[k];
    offset_steps_.add_slower({out.extents[d], stride});
    first_offset_ += part.start[d] * stride;
    stride *= part.global_extents[d];
  }
}

std::uint64_t destination::grain() const {
  if (size() == 0) return offsets_;
  if (offset_steps_[0].stride != 1) return 1;
  std::uint64_t common = std::gcd(std::gcd(offsets_, first_offset_), std::uint64_t{offset_steps_[0].extent});
  for (std::size_t d = 1; d < offset_steps_.size(); ++d) common = std::gcd(common, offset_steps_[d].stride);
  return common;
}

void destination::write(std::size_t first, std::size_t last, std::uint64_t phase, row_copier copy_rows,
                        std::size_t staging_bytes, draw_function draw) const {
  if (first == last) return;
  const bool is_dense = array_walker(elements_, first).side_by_side() >= last - first;
  with_stack_buffer(is_dense ? 0 : staging_bytes, [&](void* buffer) {
    write_through(buffer, staging_bytes / elements_.width, first, last, phase, copy_rows, draw);
  });
}

void destination::write_through(void* buffer, std::size_t capacity, std::size_t first, std::size_t last,
                                std::uint64_t phase, row_copier copy_rows, draw_function draw) const {
  const bool consecutive = offset_steps_[0].stride == 1;

  array_walker memory(elements_, first);
  odometer words(offset_steps_, first);
  for (std::size_t index = first; index != last;) {
    const std::uint64_t offset = first_offset_ + words.offset();
    std::size_t n = std::min(last - index, consecutive ? words.left_in_run() : 1);
    const std::size_t row = memory.side_by_side();
    if (row >= n || row * elements_.width >= least_direct_bytes) {
      n = std::min(n, row);
      draw(offset, memory.take(n), n, index);
    } else {
      n = std::min(n, capacity - static_cast<std::size_t>((phase + offset) & (capacity - 1)));
      draw(offset, buffer, n, index);
      memory.scatter(buffer, n, copy_rows);
    }
    words.advance(n);
    index += n;
  }
}

std::size_t destination::share_start(std::size_t thread, std::size_t threads, std::uint64_t phase) const {
  const std::size_t even = thread * (size() / threads) + std::min(thread, size() % threads);
  if (even == size() || offset_steps_[0].stride != 1) return even;
  const odometer words(offset_steps_, even);
  const auto into_block = static_cast<std::size_t>((phase + first_offset_ + words.offset()) % block_size);
  return even - std::min(into_block, offset_steps_[0].extent - words.left_in_run());
}

}  // namespace grand::detail
