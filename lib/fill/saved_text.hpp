// The saved state as text. docs/design/saved-text.md specifies it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace grand::detail {

struct saved_state {
  std::uint64_t seed, stream, position;
  int format = 1;
};

/// The text is one word that fits a 72-column line, because Fortran's list-directed input splits at blanks,
/// commas and slashes, and its output may wrap at column 80.
inline constexpr std::size_t saved_text_length = 67;

/// Whether editors, Windows or Fortran may put this byte before or after the text.
bool is_padding(char byte) noexcept;

std::string format_state(const saved_state& state);

/// Throws std::invalid_argument naming the damage.
saved_state parse_state(std::string_view bytes);

}  // namespace grand::detail
