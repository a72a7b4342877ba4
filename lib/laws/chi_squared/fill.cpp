// The fill of each<chi_squared>.
#include "laws/gamma/fill.hpp"
#include "laws/chi_squared/definition.hpp"

namespace grand::detail {
namespace {

void draw_chi_squared(const chunk_to_draw& chunk) {
  alignas(64) stage_array shapes;
  alignas(64) stage_array scales;
  for (std::size_t i = 0; i < chunk.parameters.in_whole_rows(); ++i) {
    shapes[i] = definition<chi_squared>::shape_for(chunk.parameters[0][i]);
    scales[i] = 2;
  }
  draw_gammas({chunk.from,
               chunk.offset,
               {{shapes.data(), scales.data()}, chunk.parameters.n},
               chunk.request,
               chunk.out});
}

}  // namespace

template <>
const law_type& each_type<chi_squared>() noexcept {
  return each_type_with<chi_squared, draw_chi_squared>();
}

}  // namespace grand::detail
