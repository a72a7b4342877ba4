#include "sobol/kernels.hpp"

#include "kernel/isa/this_isa.hpp"
#include "kernel/isa/whole_rows.hpp"
#include "sobol/scramble.hpp"

namespace grand::detail {
namespace {

/// Goes down a tile, one vector of columns at a time. Unless `Deep`, no point's number may reach 2^24, and
/// then its low digits are 0 until they are scrambled.
template <class Isa, class Real, bool Scrambled, bool Deep>
struct point_loops {
  using words = typename Isa::template vector<std::uint32_t>;
  static constexpr std::size_t width = Isa::template width<std::uint32_t>;

  struct column {
    [[nodiscard]] words line(std::size_t which) const { return Isa::load(first + which * line_length); }

    void change(coordinates<words>& x, std::size_t which) const {
      x.high = x.high ^ line(which);
      if constexpr (Deep) x.low = x.low ^ line(direction_table::low_half + which);
    }

    void step_to(std::uint64_t row, coordinates<words>& x) const {
      change(x, static_cast<std::size_t>(__builtin_ctzll(row)));
    }

    [[nodiscard]] coordinates<words> at(std::uint64_t row) const {
      coordinates<words> x{words(0), words(0)};
      change(x, direction_table::first_row);
      for (std::uint64_t gray = row ^ row >> 1; gray != 0; gray &= gray - 1) step_to(gray, x);
      return x;
    }

    const std::uint32_t* first;
    std::size_t line_length;
  };

  /// A plain loop, which the compiler turns into this instruction set's conversions.
  [[gnu::always_inline]] static void store(const coordinates<words>& x, Real* out) {
    constexpr std::size_t lanes = this_isa::width<std::uint32_t>;
    std::uint32_t high[width], low[width];
    Isa::store(high, x.high);
    Isa::store(low, x.low);
    const auto real = [](std::uint32_t digits) {
      return static_cast<Real>(static_cast<std::int32_t>(digits));
    };
#pragma GCC unroll 4
    for (std::size_t first = 0; first < width; first += lanes) {
#pragma GCC unroll 1
      for (std::size_t k = 0; k < lanes; ++k) {
        Real u = real(high[first + k]) * Real{0x1p-24F};
        if constexpr (sizeof(Real) == 8 && (Scrambled || Deep))
          u = scalar::exact_fma(real(low[first + k]), 0x1p-53, u);
        out[first + k] = u;
      }
    }
  }

  [[gnu::flatten]] static void write(const point_recipe& recipe, const point_tile& tile, Real* out,
                                     std::size_t row_step) {
    const direction_table table = recipe.table;
    const point_tile own = tile;  // or each store might change it
    const std::uint64_t end = own.first_row + own.rows;
    for (std::size_t done = 0; done < own.columns; done += width) {
      // The last vector overlaps the one before.
      const std::size_t j = done != 0 && done + width > own.columns ? own.columns - width : done;
      const column from{table.words + own.first_column + j, table.line_length};
      coordinates<words> x = from.at(own.first_row);
      Real* to = out + j;
      if constexpr (Scrambled) {
        const std::uint64_t block_mask = (1U << (choosing_digits - table.row_shift)) - 1;
        nested_scramble<Isa, Deep> scramble(recipe.root, from.line(direction_table::dimensions));
        for (std::uint64_t row = own.first_row; row != end;) {
          scramble.enter_block(x);
          for (const std::uint64_t stop = scalar::min(end, (row | block_mask) + 1); row != stop;
               to += row_step) {
            store(scramble(x), to);
            from.step_to(++row, x);
          }
        }
      } else {
        for (std::uint64_t row = own.first_row; row != end; to += row_step) {
          store(x, to);
          from.step_to(++row, x);
        }
      }
    }
  }
};

template <class Real, bool Deep>
void write_at_depth(const point_recipe& recipe, const point_tile& tile, Real* out, std::size_t row_step) {
  if (recipe.is_scrambled) return point_loops<this_isa, Real, true, Deep>::write(recipe, tile, out, row_step);
  // Plain points cost little more than their stores, which are the quicker for being side by side.
  using two = row_primitives<this_isa, 2>;
  using four = row_primitives<this_isa, 4>;
  if (tile.columns >= four::width<std::uint32_t>)
    return point_loops<four, Real, false, Deep>::write(recipe, tile, out, row_step);
  if (tile.columns >= two::width<std::uint32_t>)
    return point_loops<two, Real, false, Deep>::write(recipe, tile, out, row_step);
  point_loops<this_isa, Real, false, Deep>::write(recipe, tile, out, row_step);
}

void write_doubles(const point_recipe& recipe, const point_tile& tile, double* out, std::size_t row_step) {
  const bool is_deep = (tile.first_row + tile.rows - 1) >> (high_digits - recipe.table.row_shift) != 0;
  (is_deep ? write_at_depth<double, true> : write_at_depth<double, false>)(recipe, tile, out, row_step);
}

}  // namespace

template <>
const sobol_kernels& built_for<sobol_kernels, this_isa_id>() {
  static constexpr sobol_kernels list{write_doubles, write_at_depth<float, false>};
  return list;
}

}  // namespace grand::detail
