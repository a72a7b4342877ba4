// A fill with Sobol points: it cuts the destination's runs into tiles, and takes each through a quantile.
#include "sobol/fill.hpp"

#include "core/errors.hpp"
#include "kernel/isa/dispatch.hpp"
#include "samplers/count_output.hpp"
#include "sobol/directions.hpp"
#include "words/single_philox.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {
namespace {

point_recipe recipe_of(const sobol& points) {
  constexpr std::uint64_t purpose = 0x736f626f6c2d3031;  // "sobol-01"
  const halves<std::uint64_t> key = single_philox({points.seed(), points.stream()}, purpose);
  const auto half = [](std::uint64_t both, int shift) { return static_cast<std::uint32_t>(both >> shift); };
  return {directions_for(points.dimension()),
          points.is_scrambled(),
          {half(key.low, 0), half(key.low, 32), half(key.high, 0), half(key.high, 32)}};
}

class point_sampler final : public sampler {
public:
  point_sampler(const sobol& points, const kernels& kernel, const quantile_map& law)
      : recipe_(recipe_of(points)),
        kernels_(built_for<sobol_kernels>(kernel.fused_id)),
        law_(law),
        dimension_(points.dimension()),
        first_point_(points.position()),
        row_length_(dimension_ << recipe_.table.row_shift) {
    while (2 * most_rows_ * row_length_ <= buffer_size) most_rows_ *= 2;
  }

  void draw(word_source& /*from*/, std::uint64_t offset, void* out, std::size_t n,
            std::size_t /*index*/) const override {
    const std::uint64_t point = first_point_ + offset / dimension_;
    std::uint64_t row = point >> recipe_.table.row_shift;
    auto column = static_cast<std::size_t>((point - (row << recipe_.table.row_shift)) * dimension_ +
                                           offset % dimension_);
    for (std::size_t done = 0; done < n; column = 0) {
      const std::size_t columns = std::min(n - done, row_length_ - column);
      const auto to_edge = static_cast<std::size_t>(most_rows_ - (row & (most_rows_ - 1)));
      const std::size_t rows = columns == row_length_ ? std::min((n - done) / columns, to_edge) : 1;
      write({row, rows, column, columns}, element_at(out, done, law_.type()));
      row += rows;
      done += rows * columns;
    }
  }

private:
  /// It holds 64 columns of a whole block.
  static constexpr std::size_t buffer_size = std::size_t{64} << choosing_digits;

  void write(const point_tile& tile, void* out) const {
    if (!law_.is_identity() || tile.columns < most_columns) return write_through_buffer(tile, out);
    if (law_.type() == element::f64)
      return kernels_.wide(recipe_, tile, static_cast<double*>(out), tile.columns);
    kernels_.narrow(recipe_, tile, static_cast<float*>(out), tile.columns);
  }

  [[gnu::noinline]] void write_through_buffer(const point_tile& tile, void* out) const {
    alignas(64) std::array<double, buffer_size + quantile_batch> u;  // written before it is read
    const std::size_t widest = tile.rows * tile.columns <= buffer_size
                                   ? tile.columns
                                   : buffer_size / tile.rows / most_columns * most_columns;
    for (std::size_t done = 0; done < tile.columns; done += widest) {
      const std::size_t columns = std::min(tile.columns - done, widest);
      kernels_.wide(recipe_, {tile.first_row, tile.rows, tile.first_column + done, columns}, u.data(),
                    columns);
      const std::size_t runs = columns == tile.columns ? 1 : tile.rows;
      law_.write_points(u.data(), runs, tile.rows * columns / runs, element_at(out, done, law_.type()),
                        tile.columns);
    }
  }

  point_recipe recipe_;
  const sobol_kernels& kernels_;
  const quantile_map& law_;
  std::size_t dimension_;
  std::uint64_t first_point_;
  std::size_t row_length_;
  std::size_t most_rows_ = std::size_t{1} << choosing_digits;  // of a tile, which ends at a multiple of this
};

/// A column-major matrix with a row for each point would get its coordinates mixed up.
void check_holds_points(const destination& to, const part_ref* part, std::size_t dimension) {
  const array_ref& out = to.array();
  if (to.offsets() % dimension != 0) {
    reject("sobol: out must hold whole points of dimension " + std::to_string(dimension) + ", but has " +
           std::to_string(to.offsets()) + " elements");
  }
  const traversal order = traversal_of(out);
  std::uint64_t inner = out.components;
  for (std::size_t k = 0; k < out.rank && inner < dimension; ++k) {
    const std::size_t d = order.dimensions[k];
    const std::uint64_t extent = part != nullptr ? part->global_extents[d] : out.extents[d];
    if (inner == out.components && inner * extent == to.offsets()) return;  // it is flat
    inner *= extent;
  }
  if (inner == dimension || out.components % dimension == 0 || to.size() == 0) return;
  reject("sobol: each point's " + std::to_string(dimension) +
         " coordinates must run along the fastest dimensions of out (in C++, to go by a matrix's indices "
         "instead of its memory, pass grand::view{matrix})");
}

}  // namespace

void run_point_fill(sobol& points, const array_ref& out, const part_ref* part, const quantile_law& law,
                    fill_runner runner) {
  const destination to(out, part);
  check_holds_points(to, part, points.dimension());
  const std::uint64_t count = to.offsets() / points.dimension();
  if (count > sobol::max_points - points.position()) {
    reject("sobol: there are 2^53 points, and " + std::to_string(count) + " more from position " +
           std::to_string(points.position()) + " would pass the last");
  }
  const kernels& kernel = kernels_for(points.active_isa());
  fill_by_quantile(kernel, to, law, runner,
                   [&](const quantile_map& map, function_ref<void(const sampler&)> use) {
                     use(point_sampler(points, kernel, map));
                   });
  points.seek(points.position() + count);
}

void fill_points(sobol& points, const array_ref& out, const part_ref* part, const quantile_law& law,
                 team_function team) {
  run_point_fill(points, out, part, law, on_team{team});
}

}  // namespace grand::detail
