// What each instruction set provides for Sobol points.
//
// The kernels see the points as rows of coordinates. A row is one point, or in up to 8 dimensions as many
// points as fit a vector, which are a power of two.
#pragma once

#include "kernel/isa/built.hpp"

#include <cstddef>
#include <cstdint>

namespace grand::detail {

/// A coordinate has the binary digits of a double, in two words. The high ones are those of a float.
inline constexpr int high_digits = 24, low_digits = 29, all_digits = high_digits + low_digits;

/// The points of a block, which are aligned, differ only in this many digits.
inline constexpr int choosing_digits = 5;

/// No vector has more words than this.
inline constexpr std::size_t most_columns = 16;

/// A table of lines, each with a word for every column of a row, and `most_columns` to spare.
struct direction_table {
  /// Line c < `steps` of each half is what changes in the row whose number ends in exactly c zeros.
  static constexpr std::size_t steps = all_digits + 1;
  static constexpr std::size_t first_row = steps;  // of each half too
  static constexpr std::size_t low_half = first_row + 1;
  static constexpr std::size_t dimensions = 2 * low_half;  // counted from 0
  static constexpr std::size_t lines = dimensions + 1;

  const std::uint32_t* words;
  std::size_t line_length;
  int row_shift;  // a row has 2^row_shift points
};

/// Some columns of some rows.
struct point_tile {
  std::uint64_t first_row;
  std::size_t rows, first_column, columns;
};

struct point_recipe {
  direction_table table;
  bool is_scrambled;
  std::uint32_t root[4];  // the scramble's key
};

struct sobol_kernels {
  /// Each writes a tile's uniforms, with that many elements from one row to the next. After a row of fewer
  /// than `most_columns` it may write up to that many.
  void (*wide)(const point_recipe& recipe, const point_tile& tile, double* out, std::size_t row_step);
  void (*narrow)(const point_recipe& recipe, const point_tile& tile, float* out, std::size_t row_step);
};

}  // namespace grand::detail
