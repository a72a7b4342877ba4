#include "laws/uniform/fill.hpp"

#include "core/errors.hpp"
#include "samplers/placed_each.hpp"

namespace grand::detail {
namespace {

void draw_uniforms(const chunk_to_draw& chunk) {
  draw_and_place(chunk, erased(uniform{}),
                 [p = chunk.parameters, flushes = chunk.request.caller_flushes](auto u, std::size_t i) {
                   return uniform_at(interval_of<decltype(u)>(p[0][i], p[1][i], flushes), u);
                 });
}

}  // namespace

void reject_uniform(const uniform& law, const char* type, bool empty) {
  const std::string text = "uniform: [lo, hi) = [" + text_of(law.lo()) + ", " + text_of(law.hi()) + ")";
  if (empty) reject(text + " holds no " + type);
  reject_range(text + " or its width", type);
}

law_ref erased(const uniform& law) noexcept {
  return {&type_of_class<uniform, prepare_reals<uniform>, &uniform::lo, &uniform::hi>, &law};
}

template <>
const law_type& each_type<uniform>() noexcept {
  return each_type_with<uniform, draw_uniforms, 512>();
}

}  // namespace grand::detail
