// How packed rows reach an array. Each instruction set has its own, with its widest stores.
#pragma once

#include <cstddef>

namespace grand::detail {

inline constexpr std::size_t least_copied_row = 64;

/// Copies rows that lie side by side to places `pitch` bytes apart. Each has at least least_copied_row bytes.
using row_copier = void (*)(char* to, std::ptrdiff_t pitch, const char* from, std::size_t bytes,
                            std::size_t rows);

}  // namespace grand::detail
