// A law's array of parameters, from a range of any numbers. Not for users.
#pragma once

#include <grand/export.h>
#include <grand/view.hpp>

#include <cstddef>
#include <initializer_list>
#include <type_traits>
#include <vector>

namespace grand::detail {

/// The array's elements, with the last index fastest.
GRAND_API std::vector<double> doubles_in(const array_ref& numbers);

/// The cells of a range that holds parameters.
template <class Range>
auto parameter_cells(const Range& range) {
  using number = scalar_of<cell_of<const Range>>;
  static_assert(
      is_real<number> || (std::is_integral_v<number> && (sizeof(number) == 4 || sizeof(number) == 8)),
      "grand: parameters are float, double, or integers of 32 or 64 bits");
  return cells_of(range);
}

/// A copy of numbers in braces, or of any range that a fill accepts. A matrix is read row by row, whatever
/// its layout.
///
/// A function that takes this beside one that takes a std::vector<double> must be a template. The other is
/// then chosen where both would do.
struct parameter_array {
  parameter_array(std::initializer_list<double> given) : values(given) {}

  template <class Integer, class = if_integer<Integer>>
  parameter_array(std::initializer_list<Integer> given) {
    for (const Integer k : given) values.push_back(static_cast<double>(k));
  }

  template <class Range, class = std::enable_if_t<is_view<Range> || has<size_call, const Range>>>
  parameter_array(const Range& given) : parameter_array(parameter_cells(given).erased()) {}

  std::vector<double> values;
  std::size_t rows = 0;  // if it was given as a matrix
  bool were_floats = false;

private:
  explicit parameter_array(const array_ref& given)
      : values(doubles_in(given)),
        rows(given.rank + (given.components > 1 ? 1 : 0) > 1 ? given.extents[0] : 0),
        were_floats(given.type == element::f32) {}
};

}  // namespace grand::detail
