// What each instruction set provides for tabulated data.
//
// A word picks a column of an alias table, and one of its two parts. A part gives a tile: the box of a
// segment, or its rising or falling triangle. One more tile stands for all the mass above those, and marks
// its lanes. The word's distance from the column's end, as a share t of the part, is the place in a box, and
// sqrt(t) in a triangle.
#pragma once

#include "kernel/isa/built.hpp"
#include "kernel/pass.hpp"
#include "table/table.hpp"

namespace grand::detail {

/// For a table that fits in the cache. The word's low bits pick the column. If its top 32 are below the cut,
/// the part is parts[2 * column + 1] and t is the word; if not, the one before and the word's complement,
/// which the last bit of its step says too. x = base + step * t or sqrt(t), and a mark has an infinite base.
template <class Real>
struct direct_parameters {
  const std::uint32_t* cuts;
  const entry<Real>* parts;
  std::uint32_t column_mask;
};

/// x becomes location + scale * x, held within [lo, hi], which are values of the samples' type.
struct segment_placement {
  double location, scale, lo, hi;
};

/// For any table, and always on 64-bit words. Tile i lies on segment i if they are boxes, and otherwise on
/// segment i / 2, rising if i is odd.
struct indexed_parameters {
  const std::uint64_t* columns;  // the other tile, above 32 bits of the cut
  std::uint32_t column_count;
  std::uint32_t mark_tile;  // the last
  const double* x;          // with a segment for the mark too
  segment_placement where;
};

struct segment_passes {
  pass direct, indexed;
};

/// Marked lanes on steep segments, whose heights are within a factor of 1e280.
struct steep_lanes {
  alignas(64) double ratios[group_size];
  alignas(64) double growths[group_size];  // only on a log axis of x
  alignas(64) double shares[group_size];   // each lane's uniform, and then its place in the segment
};

struct segment_kernels {
  struct of_tiles {
    segment_passes wide, narrow;
  } boxes, triangles;

  /// segment::draw_above(), but for the clamp.
  void (*invert)(steep_lanes& lanes, std::size_t n, bool has_log_x);
};

}  // namespace grand::detail
