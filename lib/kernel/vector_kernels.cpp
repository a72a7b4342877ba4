// The kernels of the laws whose samples are vectors. Every sum has one order, whatever the width of the
// instruction set.

#include "kernel/vector_kernels.hpp"

#include "kernel/isa/this_isa.hpp"
#include "methods/direction.hpp"

namespace grand::detail {
namespace {

template <class Isa, class Real>
struct factor_loops {
  using reals = typename Isa::template vector<Real>;
  static constexpr std::size_t width = Isa::template width<Real>;

  /// Some rows of the factor.
  struct band {
    const Real* entries;
    const Real* mean;
    column_range range;
  };

  /// Registers * width components of each of Vectors vectors. The mean comes last, and is never -0, so that
  /// it makes no difference which of a row's zeros are added.
  template <std::size_t Registers, std::size_t Vectors>
  static void tile(const band& rows, std::size_t d, const Real* z, Real* out) {
    reals sums[Vectors][Registers];
    for (auto& of_vector : sums) {
      for (reals& sum : of_vector) sum = reals(0);
    }
    for (std::size_t j = rows.range.first; j < rows.range.end; ++j) {
#pragma GCC unroll 4
      for (std::size_t v = 0; v < Vectors; ++v) {
        const reals normal(z[v * d + j]);
#pragma GCC unroll 2
        for (std::size_t r = 0; r < Registers; ++r)
          sums[v][r] = sums[v][r] + Isa::load(rows.entries + j * panel_rows + r * width) * normal;
      }
    }
#pragma GCC unroll 4
    for (std::size_t v = 0; v < Vectors; ++v) {
#pragma GCC unroll 2
      for (std::size_t r = 0; r < Registers; ++r)
        Isa::store(out + v * d + r * width, sums[v][r] + Isa::load(rows.mean + r * width));
    }
  }

  /// The last band spills into the vectors that follow. So it comes first, and goes through them in order.
  template <std::size_t Registers>
  static void by_band(const vector_parameters<Real>& law, const Real* z, std::size_t count, Real* out) {
    constexpr std::size_t height = Registers * width;
    const std::size_t d = law.dimension;
    for (std::size_t row = (d + height - 1) / height * height; row != 0;) {
      row -= height;
      band rows{law.panels + row / panel_rows * panel_rows * d + row % panel_rows, law.mean + row, {d, 0}};
      for (const column_range* own = law.ranges + row; own != law.ranges + row + height; ++own) {
        if (own->first < rows.range.first) rows.range.first = own->first;
        if (own->end > rows.range.end) rows.range.end = own->end;
      }
      std::size_t v = 0;
      for (; v + 4 <= count; v += 4) tile<Registers, 4>(rows, d, z + v * d, out + v * d + row);
      for (; v < count; ++v) tile<Registers, 1>(rows, d, z + v * d, out + v * d + row);
    }
  }

  static void by_column(const vector_parameters<Real>& law, const Real* z, std::size_t count, Real* out) {
    if (law.dimension <= width) {
      by_band<1>(law, z, count, out);
    } else {
      by_band<2>(law, z, count, out);
    }
  }

  /// Short vectors would leave lanes idle. So this takes a lower triangle's as one long vector, whose factor
  /// has D diagonals. It reads the vector before the first too, and their count must be a multiple of the
  /// width.
  template <std::size_t D>
  static void by_diagonal(const vector_parameters<Real>& law, const Real* z, std::size_t count, Real* out) {
    alignas(64) Real entries[D + 1][D * width];
    for (std::size_t i = 0; i < D * width; ++i) {
      const std::size_t row = i % D;
      for (std::size_t k = 0; k < D; ++k)
        entries[k][i] = k <= row ? law.panels[(row - k) * panel_rows + row] : 0;
      entries[D][i] = law.mean[row];
    }
    for (const Real* const end = z + count * D; z != end; z += D * width, out += D * width) {
#pragma GCC unroll 4
      for (std::size_t i = 0; i < D * width; i += width) {
        const auto term = [&](std::size_t k) { return Isa::load(entries[k] + i) * Isa::load(z + i - k); };
        reals sum = term(D - 1);
        for (std::size_t k = 2; k <= D; ++k) sum = sum + term(D - k);
        Isa::store(out + i, sum + Isa::load(entries[D] + i));
      }
    }
  }

  [[gnu::flatten]] static void correlate(const vector_parameters<Real>& law, const void* given,
                                         std::size_t count, Real* out) {
    const auto* z = static_cast<const Real*>(given);
    const std::size_t d = law.dimension;
    bool is_short_triangle = width > 1 && d <= 4 && count > 32;
    for (std::size_t i = 0; i < d && is_short_triangle; ++i) is_short_triangle = law.ranges[i].end <= i + 1;
    std::size_t done = 0;
    if (is_short_triangle) {
      by_column(law, z, 1, out);
      constexpr decltype(&by_column) loops[] = {by_diagonal<1>, by_diagonal<2>, by_diagonal<3>,
                                                by_diagonal<4>};
      done = 1 + (count - 1) / width * width;
      loops[d - 1](law, z + d, done - 1, out + d);
    }
    by_column(law, z + done * d, count - done, out + done * d);
  }
};

template <class Real>
struct length_loops {
  /// Four sums side by side, of at most 16 terms each. Longer vectors are halved, so that rounding does not
  /// grow with them.
  static double sum_of_squares(const Real* z, std::size_t n) {  // NOLINT(misc-no-recursion)
    if (n > 64) return sum_of_squares(z, n / 2) + sum_of_squares(z + n / 2, n - n / 2);
    const auto square = [&](std::size_t i) { return static_cast<double>(z[i]) * static_cast<double>(z[i]); };
    double sums[4] = {};
    std::size_t i = 0;
    for (; i + 4 <= n; i += 4) {
      for (std::size_t k = 0; k < 4; ++k) sums[k] += square(i + k);
    }
    double rest = 0;
    for (; i < n; ++i) rest += square(i);
    return ((sums[0] + sums[2]) + (sums[1] + sums[3])) + rest;
  }

  static void normalise(const vector_parameters<Real>& law, const void* given, std::size_t count,
                        Real* __restrict out) {
    const std::size_t d = law.dimension;
    const auto* z = static_cast<const Real*>(given);
    for (std::size_t n = 0; count != 0; count -= n) {
      n = count < group_size ? count : group_size;
      alignas(64) double scales[group_size];
      for (std::size_t v = 0; v < n; ++v) scales[v] = sum_of_squares(z + v * d, d);
      for (std::size_t v = 0; v < n; ++v) scales[v] = 1 / __builtin_sqrt(scales[v]);
      for (std::size_t v = 0; v < n; ++v, z += d, out += d) {
        if (__builtin_expect(scales[v] > 0x1p500, 0)) {  // every normal is 0
          for (std::size_t i = 0; i < d; ++i) out[i] = i == 0 ? 1 : 0;
        } else {
          for (std::size_t i = 0; i < d; ++i)
            out[i] = static_cast<Real>(static_cast<double>(z[i]) * scales[v]);
        }
      }
    }
  }
};

/// Writes the bits of each lane's first and second, side by side, `stride` elements after the last lane's.
template <class Isa, class Real, class Words>
void scatter_pairs(Real* to, std::size_t stride, const Words& first, const Words& second) {
  if constexpr (std::is_same_v<Real, double>) {
    Isa::store_halves(reinterpret_cast<char*>(to), stride * sizeof(Real), first, second);
  } else {
    constexpr std::size_t width = Isa::template width<Real>;
    alignas(64) std::uint32_t pairs[2 * width];
    if constexpr (width == 1) {
      pairs[0] = first;
      pairs[1] = second;
    } else {
      // Each 64-bit lane holds an even lane and an odd one.
      using integers = typename Isa::integers;
      const integers low_half(0xffffffff);
      const auto a = bits_as<integers>(first);
      const auto b = bits_as<integers>(second);
      Isa::store_words(pairs, (a & low_half) | Isa::template shift_left<32>(b));
      Isa::store_words(pairs + width, (a >> 32) | (b & ~low_half));
    }
    for (std::size_t k = 0; k < width; ++k)
      std::memcpy(to + k * stride, pairs + k % 2 * width + k / 2 * 2, 2 * sizeof(Real));
  }
}

template <class Isa, class Real, std::size_t D>
struct sphere_loops {
  using word = word_of<Real>;
  using reals = typename Isa::template vector<Real>;
  using words = typename Isa::template vector<word>;
  static constexpr std::size_t width = Isa::template width<Real>;
  using steps = direction_steps<Isa, Real>;

  /// Two short loops, so that many turns of each overlap.
  [[gnu::flatten]] static void run([[maybe_unused]] const vector_parameters<Real>& law, const void* given,
                                   std::size_t count, Real* out) {
    constexpr std::size_t batch = 128;
    const auto* from = static_cast<const Real*>(given);
    for (std::size_t n = 0; count >= width; count -= n, from += D * n, out += D * n) {
      n = count < batch ? count - count % width : batch;
      alignas(64) word turns[batch];
      alignas(64) Real sines[batch];
      [[maybe_unused]] alignas(64) Real radii[batch];
      [[maybe_unused]] alignas(64) Real heights[batch];
      for (std::size_t v = 0; v < n; v += width) {
        const auto both = Isa::template load_entries<Real>([&](std::size_t k) { return from + D * (v + k); });
        const auto turn = bits_as<words>(both.base);
        Isa::store(turns + v, turn);
        Isa::store(sines + v, steps::sine_at(turn));
        if constexpr (D == 3) {
          Isa::store(radii + v, steps::radius_at(bits_as<words>(both.step)));
          Isa::store(heights + v, steps::height_at(bits_as<words>(both.step)));
        }
      }
      for (std::size_t v = 0; v < n; v += width) {
        const auto point = steps::template point_at<D>(Isa::load(turns + v), Isa::load(sines + v),
                                                       D == 3 ? Isa::load(radii + v) : reals(1));
        scatter_pairs<Isa>(out + D * v, D, point.x, point.y);
        if constexpr (D == 3) {
          for (std::size_t k = 0; k < width; ++k) out[3 * (v + k) + 2] = heights[v + k];
        }
      }
    }
    if constexpr (width > 1) sphere_loops<scalar, Real, D>::run(law, from, count, out);
  }
};

template <class Real>
constexpr vector_kernel_set<Real> list_vector_kernels() {
  return {factor_loops<this_isa, Real>::correlate, length_loops<Real>::normalise,
          sphere_loops<this_isa, Real, 2>::run, sphere_loops<this_isa, Real, 3>::run};
}

}  // namespace

template <>
const vector_kernels& built_for<vector_kernels, this_isa_id>() {
  static constexpr vector_kernels list{list_vector_kernels<double>(), list_vector_kernels<float>()};
  return list;
}

}  // namespace grand::detail
