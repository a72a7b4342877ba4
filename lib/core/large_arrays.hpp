// Memory for large tables and matrices, which are not read in order.
#pragma once

#include "core/system.hpp"

#include <cstddef>
#include <vector>

namespace grand::detail {

/// Empty, with room for n.
template <class T>
std::vector<T> array_with_room(std::size_t n) {
  std::vector<T> made;
  made.reserve(n);
  prefer_huge_pages(made.data(), n * sizeof(T));
  return made;
}

template <class T>
std::vector<T> array_of_zeros(std::size_t n) {
  std::vector<T> made = array_with_room<T>(n);
  made.resize(n);
  return made;
}

}  // namespace grand::detail
