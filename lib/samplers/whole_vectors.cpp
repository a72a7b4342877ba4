#include "samplers/whole_vectors.hpp"

#include "core/errors.hpp"

#include <string>

namespace grand::detail {

void check_whole_vectors(const char* name, std::size_t d, const output_layout& out) {
  if (out.elements.size == 0) return;
  const auto fail = [&](const std::string& cause) {
    reject(name + (": out must hold whole vectors of " + std::to_string(d) + ", but " + cause));
  };
  if (out.elements.size % d != 0) fail("it has " + std::to_string(out.elements.size) + " elements");

  const traversal order = traversal_of(out.array);
  std::size_t inner = out.array.components;
  for (std::size_t k = 0; inner % d != 0; inner *= out.array.extents[order.dimensions[k++]]) {
    if (d % inner != 0) {
      fail("along its fastest dimensions it has runs of " + std::to_string(inner) +
           " elements (in C++, to go by a matrix's indices instead of its memory, pass grand::view{matrix})");
    }
  }
  if (out.grain % d != 0)
    fail("the part cuts through one, or the components of an id, from first_component on, do");
}

void reject_single_draw(const void* /*law*/, single_source& /*from*/, element /*type*/, void* /*out*/) {
  reject("a vector cannot be drawn one component at a time: draw or fill an array that holds it");
}

}  // namespace grand::detail
