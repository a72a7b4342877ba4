#include "core/read_doubles.hpp"

#include <grand/detail/parameter_array.hpp>

#include "core/fp_environment.hpp"

#include <algorithm>

namespace grand::detail {

void read_doubles(const strided_array& array, element type, std::size_t index, std::size_t n, double* out) {
  odometer place(array.steps, index);
  for (std::size_t count = 0; n != 0; n -= count, out += count) {
    count = std::min(n, place.left_in_run());
    read_doubles(array.first + static_cast<std::ptrdiff_t>(place.offset()),
                 static_cast<std::ptrdiff_t>(array.steps[0].stride), type, count, out);
    place.advance(count);
  }
}

std::vector<double> doubles_in(const array_ref& numbers) {
  array_ref by_indices = numbers;
  by_indices.order = index_order::last_fastest;
  by_indices.by_address = false;
  const strided_array elements = in_order("an array of parameters", by_indices);
  std::vector<double> values(elements.size);
  const default_environment scope;  // or a caller that flushes would lose the subnormal floats
  if (!values.empty()) read_doubles(elements, numbers.type, 0, values.size(), values.data());
  return values;
}

}  // namespace grand::detail
