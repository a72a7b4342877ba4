// The set-up of a segment_table.
#include "laws/tabulated/segment_table.hpp"

#include "core/double_order.hpp"
#include "core/elementary.hpp"
#include "core/large_arrays.hpp"
#include "laws/tabulated/cell_columns.hpp"
#include "laws/tabulated/segment_placement.hpp"
#include "samplers/real_law.hpp"

#include <algorithm>
#include <utility>

namespace grand::detail {
namespace {

/// A smaller tile would give floats only a few values, so it is left to the finish.
constexpr double least_cells = 1024;

/// The margin outweighs all rounding, two roundings to a float's 24 bits included, so that the graph stays
/// above the tiles.
float whole_cells(double cells) {
  if (cells < least_cells) return 0;
  return static_cast<float>(static_cast<std::int64_t>(cells * (1 - 0x1p-22)));
}

/// The part that takes t from 0 to `reach` to the Reals from `start` to `end`, and no further.
template <class Real>
entry<Real> part_between(Real start, Real end, Real reach, bool is_other) {
  using word = word_of<Real>;
  const auto overshoots = [&](word step) {
    const Real x = start + bits_as<Real>(step) * reach;
    return start <= end ? x > end : x < end;
  };
  word step = (bits_as<word>((end - start) / reach) & ~word{1}) | word{is_other};
  if (!in_range<Real>(static_cast<double>(bits_as<Real>(step)))) return {start, bits_as<Real>(step)};
  while (step << 1 >> 2 != 0 && overshoots(step)) step -= 2;
  return {start, bits_as<Real>(step)};
}

}  // namespace

segment_table::segment_table(data_points data) : points_(std::move(data)) {
  segment_measures given = points_.refine();
  find_support();
  const double total = sum_of(given.masses);
  log_mass_ = elementary::log(total) + points_.exponent() * elementary::ln2;

  // A direct table has a cell for each 32-bit word.
  const std::size_t tiles = points_.segments() * tiles_per_segment() + 1;
  const bool direct = tiles <= direct_limit;
  int column_bits = 1;
  while (std::size_t{1} << column_bits < tiles) ++column_bits;
  const std::size_t columns = direct ? std::size_t{1} << column_bits : tiles;
  const int cell_bits = direct ? 32 - column_bits : 24;
  const std::uint64_t cell_count = std::uint64_t{columns} << cell_bits;
  const auto all_cells = static_cast<double>(cell_count);
  cell_mass_ = total / all_cells;

  const std::uint64_t marked_cells = cell_count - share_out_cells(given.masses, std::move(given.heights));
  marked_lanes_ = static_cast<double>(marked_cells) / all_cells;
  columns_ = columns_of(cells_, marked_cells, columns, cell_bits);
  remainders_ = make_alias_table(std::move(given.masses), points_.segments());
  if (!direct) return;
  cuts_.reserve(columns);
  for (const std::uint64_t column : columns_) cuts_.push_back(static_cast<std::uint32_t>(column));
  wide_ = make_parts<double>(all_cells);
  narrow_ = make_parts<float>(all_cells);
}

// An end where the density is zero is left out.
void segment_table::find_support() {
  std::size_t first = 0;
  std::size_t last = points_.segments() - 1;
  while (points_.is_empty(first)) ++first;
  while (points_.is_empty(last)) --last;
  double lo = points_.x()[first];
  double hi = points_.x()[last + 1];
  if (!points_.is_flat() && points_.y()[first] == 0) lo = step_toward(lo, hi);
  if (!points_.is_flat() && points_.y()[last + 1] == 0 && lo < hi) hi = step_toward(hi, lo);
  support_ = {0, 1, lo, hi};
}

// It leaves in `masses` what the tiles have not taken, and returns the number of their cells.
std::uint64_t segment_table::share_out_cells(std::vector<double>& masses, std::vector<float> heights) {
  cells_ = points_.is_flat() ? array_of_zeros<float>(masses.size()) : std::move(heights);
  const double per_mass = 1 / cell_mass_;
  double all_taken = 0;
  for (std::size_t i = 0; i < masses.size(); ++i) {
    if (points_.is_empty(i)) continue;
    double taken = 0;
    if (points_.is_flat()) {
      cells_[i] = whole_cells(masses[i] * per_mass);
      taken = static_cast<double>(cells_[i]);
    } else {
      const double triangle = points_.box(i) * per_mass / 2;
      for (const std::size_t tile : {2 * i, 2 * i + 1}) {
        cells_[tile] = whole_cells(static_cast<double>(cells_[tile]) * triangle);
        taken += static_cast<double>(cells_[tile]);
      }
    }
    masses[i] -= taken * cell_mass_;
    all_taken += taken;
  }
  return static_cast<std::uint64_t>(all_taken);
}

// A part rounds to the nearest, and keeps to its segment by being narrower by one step between Reals. That
// will do only if it moves next to none of the mass. Otherwise this returns no parts.
template <class Real>
segment_table::direct_parts<Real> segment_table::make_parts(double all_cells) const {
  using limits = std::numeric_limits<Real>;
  const auto ends_of = [&](std::size_t tile) {
    const double a = points_.x()[tile / tiles_per_segment()];
    const double b = points_.x()[tile / tiles_per_segment() + 1];
    const double first = std::max(a, support_.lo);
    const double last = std::max(first, std::min(step_toward(b, a), support_.hi));
    const auto rounded = [&](double x) {
      return static_cast<Real>(segment_rounding<scalar, Real>::within(x, first, b));
    };
    return std::pair{rounded(first), rounded(last)};
  };

  direct_parts<Real> made{{}, limits::max(), -limits::max()};
  double moved_cells = 0;
  for (std::size_t tile = 0; tile < cells_.size(); ++tile) {
    if (cells_[tile] == 0) continue;
    const double* const x = &points_.x()[tile / tiles_per_segment()];
    const double size = std::max(-x[0], x[1]);
    if (size > largest<Real>) return {};
    // A step that is subnormal has lost digits.
    const double spacing =
        size * static_cast<double>(limits::epsilon()) + static_cast<double>(limits::min()) * 0x1p24;
    moved_cells += static_cast<double>(cells_[tile]) * std::min(spacing / (x[1] - x[0]), 1.0);
    made.lowest = std::min(made.lowest, ends_of(tile).first);
    made.highest = std::max(made.highest, ends_of(tile).second);
  }
  if (moved_cells > all_cells * 0x1p-10) return {};

  made.parts.assign(2 * columns_.size(), {limits::infinity(), 0});
  for (std::size_t i = 0; i < made.parts.size(); ++i) {
    const bool is_other = i % 2 == 0;
    const auto tile = is_other ? static_cast<std::size_t>(columns_[i / 2] >> 32) : i / 2;
    const double words = is_other ? 0x1p32 - cuts_[i / 2] : cuts_[i / 2];
    if (words == 0 || tile == cells_.size()) continue;
    const auto t = static_cast<Real>(words * (std::is_same_v<Real, double> ? 0x1p-32 : 0.5));
    const Real reach = points_.is_flat() ? t : static_cast<Real>(__builtin_sqrt(static_cast<double>(t)));
    auto [start, end] = ends_of(tile);
    if (!points_.is_flat() && tile % 2 == 0) std::swap(start, end);
    made.parts[i] = part_between(start, end, reach, is_other);
    const Real furthest = start + made.parts[i].step * reach;
    if (!(furthest >= std::min(start, end) && furthest <= std::max(start, end))) return {};
  }
  return made;
}

table_report segment_table::report() const {
  const auto bytes_of = [](const auto&... stores) { return (... + (stores.capacity() * sizeof stores[0])); };
  return {
      16 * epsilon, marked_lanes_,
      sizeof *this + points_.bytes() +
          bytes_of(cells_, columns_, remainders_.keep, remainders_.other, cuts_, wide_.parts, narrow_.parts)};
}

}  // namespace grand::detail
