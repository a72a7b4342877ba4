#include "fill/saved_text.hpp"

#include <algorithm>
#include <istream>
#include <ostream>
#include <stdexcept>

#include "core/errors.hpp"

namespace grand::detail {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view hex_digits = "0123456789abcdef";
constexpr std::size_t field_digits = 16;
constexpr std::size_t checksum_digits = 8;

/// With the format and its colon.
std::size_t prefix_length(const saved_layout& layout) { return layout.tag.size() + 2; }

std::size_t length_of(const saved_layout& layout) {
  return prefix_length(layout) + layout.fields * (field_digits + 1) + checksum_digits;
}

/// Whether editors, Windows or Fortran may put this byte before or after the text.
bool is_padding(char byte) noexcept {
  constexpr std::string_view padding =
      " \t\n\v\f\r\0"
      "\x1a"                  // the end-of-file mark of DOS
      "\"'"                   // Fortran's DELIM=, and spreadsheets
      "\xef\xbb\xbf\xfe\xff"  // the byte-order marks
      "\xc2\xa0"sv;           // the no-break space
  return padding.find(byte) != std::string_view::npos;
}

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
std::string unwrap(std::string_view bytes, std::size_t length) {
  while (!bytes.empty() && is_padding(bytes.front())) bytes.remove_prefix(1);
  while (!bytes.empty() && is_padding(bytes.back())) bytes.remove_suffix(1);
  std::string text;
  for (const char byte : bytes) {
    if (text.size() == 4 * length) break;
    if (byte != '\0') text += byte;
  }
  return text;
}

/// Comes before every other check, since nothing is known of the rest of a newer format's text.
int format_of(const saved_layout& layout, std::string_view text) {
  const std::string_view tag = layout.tag;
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
  return format == "2" ? 2 : layout.least_format;
}

void check_layout(const saved_layout& layout, std::string_view text, int format) {
  const std::string model = format_state(layout, {{}, format});
  for (std::size_t i = layout.tag.size(); i < std::min(text.size(), model.size()); ++i) {
    const bool wants_digit = i >= prefix_length(layout) && model[i] != ':';
    if (wants_digit ? hex_digits.find(text[i]) != std::string_view::npos : text[i] == model[i]) continue;
    reject_state("is damaged: character " + std::to_string(i + 1) + " must be " +
                 (wants_digit ? "one of 0-9 and a-f" : excerpt(model.substr(i, 1))) + ", but is " +
                 excerpt(text.substr(i, 1)));
  }
  if (text.size() < model.size()) {
    reject_state("is cut short: it has " + std::to_string(text.size()) + " of " +
                 std::to_string(model.size()) + " characters");
  }
  if (text.size() > model.size()) {
    reject_state("is followed by other text: " + excerpt(text.substr(model.size())));
  }
}

std::uint64_t field(std::string_view fields, std::size_t index) {
  std::uint64_t value = 0;
  for (const char digit : fields.substr(index * (field_digits + 1), field_digits)) {
    value = value << 4 | hex_digits.find(digit);
  }
  return value;
}

}  // namespace

std::string format_state(const saved_layout& layout, const saved_state& state) {
  std::string text = std::string(layout.tag) + std::to_string(state.format) + ':';
  for (std::size_t i = 0; i < layout.fields; ++i) text += hex_of(state.fields[i], field_digits) + ':';
  return text + hex_of(crc32(text), checksum_digits);
}

saved_state parse_state(const saved_layout& layout, std::string_view bytes) {
  const std::string text = unwrap(bytes, length_of(layout));
  saved_state state{{}, format_of(layout, text)};
  check_layout(layout, text, state.format);
  for (std::size_t i = 0; i < layout.fields; ++i)
    state.fields[i] = field(std::string_view(text).substr(prefix_length(layout)), i);
  if (format_state(layout, state) != text) reject_state("is damaged: its checksum does not match");
  return state;
}

std::ostream& write_state(std::ostream& out, const std::string& text) {
  out.width(0);  // a fill character would become part of the text
  return out << text;
}

// It reads no further than the text's last character. The input is unformatted, so no locale or flag has a
// say.
std::istream& read_state(const saved_layout& layout, std::istream& in,
                         function_ref<void(std::string_view)> restore) {
  std::string text;
  char byte = 0;
  while (text.size() < length_of(layout) && in.get(byte)) {
    if (!is_padding(byte)) {
      text += byte;
    } else if (!text.empty() && byte != '\0') {
      break;
    }
  }
  try {
    restore(text);
  } catch (const std::invalid_argument&) {
    in.setstate(std::ios_base::failbit);
  }
  return in;
}

}  // namespace grand::detail
