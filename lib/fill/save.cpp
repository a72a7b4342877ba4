// Saving and restoring a generator.
#include <grand/generator.hpp>

#include "fill/saved_text.hpp"
#include "sources/generator_access.hpp"

namespace grand {
namespace {

/// The text fits a 72-column line, because Fortran's list-directed output may wrap at column 80.
constexpr detail::saved_layout generator_layout{"grand:", 3, 1};

}  // namespace

std::string generator::save() const {
  return detail::format_state(generator_layout, {{seed_, stream_, position_}, static_cast<int>(format())});
}

generator generator::restore(std::string_view text) {
  const detail::saved_state state = detail::parse_state(generator_layout, text);
  generator gen{state.fields[0], state.fields[1], format_version{state.format}};
  gen.seek(state.fields[2]);
  return gen;
}

std::ostream& operator<<(std::ostream& out, const generator& gen) {
  return detail::write_state(out, gen.save());
}

std::istream& operator>>(std::istream& in, generator& gen) {
  return detail::read_state(generator_layout, in, [&](std::string_view text) {
    detail::generator_access::take_state(gen, generator::restore(text));
  });
}

}  // namespace grand
