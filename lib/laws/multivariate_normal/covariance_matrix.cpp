#include "laws/multivariate_normal/covariance_matrix.hpp"

#include "core/ieee.hpp"
#include "core/large_arrays.hpp"

namespace grand::detail {
namespace {

/// Calls visit(i, j) for each i >= j, in squares that the cache holds together with their mirror images.
template <class Visit>
void for_lower_triangle(std::size_t d, const Visit& visit) {
  constexpr std::size_t side = 8;
  for (std::size_t top = 0; top < d; top += side) {
    for (std::size_t left = 0; left <= top; left += side) {
      for (std::size_t i = top; i < std::min(top + side, d); ++i) {
        for (std::size_t j = left; j < std::min(left + side, i + 1); ++j) visit(i, j);
      }
    }
  }
}

}  // namespace

covariance_matrix::covariance_matrix(const std::vector<double>& entries, std::size_t d)
    : rows_(entries.data()), columns_(rows_), d_(d) {
  std::uint64_t differences = 0;
  for_lower_triangle(d, [&](std::size_t i, std::size_t j) {
    differences |= bits_as<std::uint64_t>(given(i, j)) ^ bits_as<std::uint64_t>(given(j, i));
  });
  if (differences == 0) return;
  transposed_ = array_of_zeros<double>(d * d);
  for_lower_triangle(d, [&](std::size_t i, std::size_t j) {
    transposed_[i * d + j] = given(j, i);
    transposed_[j * d + i] = given(i, j);
  });
  columns_ = transposed_.data();
}

}  // namespace grand::detail
