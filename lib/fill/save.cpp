// Saving and restoring a generator.
#include <grand/generator.hpp>

#include <istream>
#include <ostream>
#include <stdexcept>

#include "fill/saved_text.hpp"
#include "sources/generator_access.hpp"

namespace grand {
namespace {

/// Reads no further than the text's last character. Unformatted, so no locale or flag has a say.
std::string read_saved_text(std::istream& in) {
  std::string text;
  char byte = 0;
  while (text.size() < detail::saved_text_length && in.get(byte)) {
    if (!detail::is_padding(byte)) {
      text += byte;
    } else if (!text.empty() && byte != '\0') {
      break;
    }
  }
  return text;
}

}  // namespace

std::string generator::save() const {
  return detail::format_state({seed_, stream_, position_, static_cast<int>(format())});
}

generator generator::restore(std::string_view text) {
  const detail::saved_state state = detail::parse_state(text);
  generator gen{state.seed, state.stream, format_version{state.format}};
  gen.seek(state.position);
  return gen;
}

std::ostream& operator<<(std::ostream& out, const generator& gen) {
  out.width(0);  // a fill character would become part of the text
  return out << gen.save();
}

std::istream& operator>>(std::istream& in, generator& gen) {
  const std::string text = read_saved_text(in);
  try {
    detail::generator_access::take_state(gen, generator::restore(text));
  } catch (const std::invalid_argument&) {
    in.setstate(std::ios_base::failbit);
  }
  return in;
}

}  // namespace grand
