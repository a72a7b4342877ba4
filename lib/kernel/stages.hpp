// Passes in stages, for laws whose samples take several words or parameters: see stage_loops.hpp.
//
// They work on up to `stage_chunk` samples, in whole rows, and so may read and write past n.
#pragma once

#include <cstddef>
#include <cstdint>

namespace grand::detail {

inline constexpr std::size_t stage_chunk = 256;

/// The lanes that a loop leaves for the finish, in rising order.
struct marked_list {
  std::size_t count;
  std::uint16_t at[stage_chunk];
};

static inline const std::uint16_t* begin(const marked_list& lanes) { return lanes.at; }
static inline const std::uint16_t* end(const marked_list& lanes) { return lanes.at + lanes.count; }

}  // namespace grand::detail
