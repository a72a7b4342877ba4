// Making, moving and saving a sobol.
#include <grand/sobol.hpp>

#include "core/errors.hpp"
#include "fill/saved_text.hpp"
#include "kernel/isa/dispatch.hpp"

namespace grand {
namespace {

constexpr detail::saved_layout sobol_layout{"grand-sobol:", 5, 1};

}  // namespace

sobol::sobol(detail::any_integer dimension) : dimension_(static_cast<std::uint32_t>(dimension.value)) {
  if (dimension.count("sobol: dimension") - 1 >= max_dimension)
    detail::reject("sobol: dimension", "from 1 to 21201", static_cast<double>(dimension.value));
  static_cast<void>(default_isa());  // it throws if GRAND_ISA is wrong
}

sobol::sobol(detail::any_integer dimension, std::uint64_t seed, std::uint64_t stream) : sobol(dimension) {
  seed_ = seed;
  stream_ = stream;
  is_scrambled_ = 1;
}

void sobol::seek(std::uint64_t position) {
  if (position > max_points)
    detail::reject("sobol: the position must be at most 2^53, but is " + std::to_string(position));
  position_ = position;
}

void sobol::set_isa(isa which) { isa_choice_ = detail::choose(which); }

isa sobol::active_isa() const noexcept { return detail::isa_of(isa_choice_); }

std::string sobol::save() const {
  return detail::format_state(sobol_layout, {{dimension_, is_scrambled_, seed_, stream_, position_}, 1});
}

sobol sobol::restore(std::string_view text) {
  const detail::saved_state state = detail::parse_state(sobol_layout, text);
  const auto [dimension, is_scrambled, seed, stream, position] = state.fields;
  sobol points = is_scrambled != 0 ? sobol{dimension, seed, stream} : sobol{dimension};
  points.seek(position);
  if (points.save() != detail::format_state(sobol_layout, state))
    detail::reject("saved state describes no Sobol points that this release of grand has");
  return points;
}

std::ostream& operator<<(std::ostream& out, const sobol& points) {
  return detail::write_state(out, points.save());
}

std::istream& operator>>(std::istream& in, sobol& points) {
  return detail::read_state(sobol_layout, in, [&](std::string_view text) {
    const isa own = points.active_isa();
    points = sobol::restore(text);
    points.set_isa(own);
  });
}

}  // namespace grand
