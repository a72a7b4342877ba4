#include "fill/saved_text.hpp"

#include <algorithm>

#include "core/errors.hpp"

namespace grand::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view tag = "grand:";
constexpr std::size_t prefix_length = tag.size() + 2;  // with the format and its colon
constexpr std::string_view hex_digits = "0123456789abcdef";
constexpr std::size_t field_digits = 16;
constexpr std::size_t checksum_digits = 8;
constexpr std::size_t checked_length = prefix_length + 3 * (field_digits + 1);
static_assert(checked_length + checksum_digits == saved_text_length);

/// The CRC-32 of zlib and PNG. It catches every change within four neighbouring characters.
std::uint32_t crc32(std::string_view text) {
  std::uint32_t crc = 0xffffffff;
  for (const char byte : text) {
    crc ^= static_cast<unsigned char>(byte);
    for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1) ^ ((crc & 1) * 0xedb88320);
  }
  return ~crc;
}

std::string hex_of(std::uint64_t value, std::size_t digits) {
  std::string text;
  while (digits-- > 0) text += hex_digits[(value >> (4 * digits)) & 15];
  return text;
}

[[noreturn]] void reject_state(const std::string& cause) { reject("saved state " + cause); }

/// The start of some text, safe to print.
std::string excerpt(std::string_view text) {
  constexpr std::size_t limit = 20;
  std::string shown = "\"";
  for (const char byte : text.substr(0, limit)) {
    const auto code = static_cast<unsigned char>(byte);
    shown += code >= ' ' && code <= '~' ? std::string(1, byte) : "\\x" + hex_of(code, 2);
  }
  return shown + (text.size() > limit ? "...\"" : "\"");
}

/// The text within its padding, or enough of it to say what is wrong. The text is ASCII, so leaving out NUL
/// bytes decodes UTF-16 and UTF-32 of either byte order.
std::string unwrap(std::string_view bytes) {
  while (!bytes.empty() && is_padding(bytes.front())) bytes.remove_prefix(1);
  while (!bytes.empty() && is_padding(bytes.back())) bytes.remove_suffix(1);
  std::string text;
  for (const char byte : bytes) {
    if (text.size() == 4 * saved_text_length) break;
    if (byte != '\0') text += byte;
  }
  return text;
}

/// Comes before every other check, since nothing is known of the rest of a newer format's text.
int format_of(std::string_view text) {
  if (text.empty()) reject_state("is empty");
  const std::size_t shared = std::min(text.size(), tag.size());
  if (text.substr(0, shared) != tag.substr(0, shared)) {
    reject_state("must start with " + excerpt(tag) + ", but starts with " + excerpt(text));
  }
  const std::string_view rest = text.substr(shared);
  const std::string_view format = rest.substr(0, rest.find_first_not_of("0123456789"));
  if (!format.empty() && format.front() != '0' && format != "1" && format != "2") {
    reject_state("is from a newer format, " + excerpt(format) +
                 "; this release of grand reads formats 1 and 2");
  }
  return format == "2" ? 2 : 1;
}

void check_layout(std::string_view text, int format) {
  const std::string layout = format_state({0, 0, 0, format});
  for (std::size_t i = tag.size(); i < std::min(text.size(), layout.size()); ++i) {
    const bool wants_digit = i >= prefix_length && layout[i] != ':';
    if (wants_digit ? hex_digits.find(text[i]) != std::string_view::npos : text[i] == layout[i]) continue;
    reject_state("is damaged: character " + std::to_string(i + 1) + " must be " +
                 (wants_digit ? "one of 0-9 and a-f" : excerpt(layout.substr(i, 1))) + ", but is " +
                 excerpt(text.substr(i, 1)));
  }
  if (text.size() < layout.size()) {
    reject_state("is cut short: it has " + std::to_string(text.size()) + " of " +
                 std::to_string(layout.size()) + " characters");
  }
  if (text.size() > layout.size()) {
    reject_state("is followed by other text: " + excerpt(text.substr(layout.size())));
  }
}

std::uint64_t field(std::string_view text, std::size_t index) {
  std::uint64_t value = 0;
  for (const char digit : text.substr(prefix_length + index * (field_digits + 1), field_digits)) {
    value = value << 4 | hex_digits.find(digit);
  }
  return value;
}

}  // namespace

bool is_padding(char byte) noexcept {
  constexpr std::string_view padding =
      " \t\n\v\f\r\0"
      "\x1a"                  // the end-of-file mark of DOS
      "\"'"                   // Fortran's DELIM=, and spreadsheets
      "\xef\xbb\xbf\xfe\xff"  // the byte-order marks
      "\xc2\xa0"sv;           // the no-break space
  return padding.find(byte) != std::string_view::npos;
}

std::string format_state(const saved_state& state) {
  std::string text = std::string(tag) + std::to_string(state.format) + ':';
  for (const std::uint64_t value : {state.seed, state.stream, state.position}) {
    text += hex_of(value, field_digits) + ':';
  }
  return text + hex_of(crc32(text), checksum_digits);
}

saved_state parse_state(std::string_view bytes) {
  const std::string text = unwrap(bytes);
  const int format = format_of(text);
  check_layout(text, format);
  const saved_state state{field(text, 0), field(text, 1), field(text, 2), format};
  if (format_state(state) != text) reject_state("is damaged: its checksum does not match");
  return state;
}

}  // namespace grand::detail
