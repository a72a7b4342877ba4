// The saved state as text. docs/design/saved-text.md specifies it.
#pragma once

#include "core/function_ref.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <string>
#include <string_view>

namespace grand::detail {

/// The text is a tag, the format, some fields and a checksum. It is one word, because Fortran's list-directed
/// input splits at blanks, commas and slashes.
struct saved_layout {
  std::string_view tag;
  std::size_t fields;
  int least_format;
};

struct saved_state {
  std::array<std::uint64_t, 5> fields;
  int format;
};

std::string format_state(const saved_layout& layout, const saved_state& state);

/// Throws std::invalid_argument naming the damage.
saved_state parse_state(const saved_layout& layout, std::string_view bytes);

std::ostream& write_state(std::ostream& out, const std::string& text);

/// Calls restore(the next text), and sets failbit if that throws std::invalid_argument.
std::istream& read_state(const saved_layout& layout, std::istream& in,
                         function_ref<void(std::string_view)> restore);

}  // namespace grand::detail
