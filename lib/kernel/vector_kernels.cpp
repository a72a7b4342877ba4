// The kernels of the laws whose samples are vectors. Every sum has one order, whatever the width of the
// instruction set. Those that are plain loops are left for the compiler to turn into vector code.

#include "kernel/vector_kernels.hpp"

#include "kernel/isa/this_isa.hpp"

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

  [[gnu::flatten]] static void correlate(const vector_parameters<Real>& law, const void* z, std::size_t count,
                                         Real* out) {
    if (law.dimension <= width) {
      by_band<1>(law, static_cast<const Real*>(z), count, out);
    } else {
      by_band<2>(law, static_cast<const Real*>(z), count, out);
    }
  }
};

template <class Real>
struct direction_loops {
  using word = word_of<Real>;
  using alias_word [[gnu::may_alias]] = word;
  static constexpr bool wide = std::is_same_v<Real, double>;
  static constexpr int word_bits = layout<Real>::word_bits;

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

  /// The middle of one of equal steps from 0 to 1, by all but the word's two lowest bits, or as many as fit.
  static Real share_of(word given) {
    if constexpr (wide) {
      return bits_as<double>(given >> 12 | 0x3ff0000000000000) - (1 - 0x1p-53);
    } else {
      return static_cast<float>(static_cast<std::int32_t>(given >> 1 | 1)) * 0x1p-31F;
    }
  }

  /// The Taylor series of the cosine from term K on, or with Odd that of sin(a) / a.
  template <int K, int Odd>
  static Real series(Real squared, double term = 1) {
    if constexpr (2 * K + Odd >= (wide ? 16 : 9)) {
      return static_cast<Real>(term);
    } else {
      const double next = -term / ((2 * K + Odd + 1) * (2 * K + Odd + 2));
      return static_cast<Real>(term) + squared * series<K + 1, Odd>(squared, next);
    }
  }

  struct pair {
    Real x, y;
  };

  /// An angle within pi / 4 of the x axis, and then the word's lowest bit turns x round and the next swaps
  /// the axes.
  static pair on_unit_circle(word given) {
    const Real angle = (share_of(given) - Real{0.5}) * static_cast<Real>(0x1.921fb54442d18p+0);
    const Real squared = angle * angle;
    const word along = bits_as<word>(series<0, 0>(squared)) ^ given << (word_bits - 1);
    const auto across = bits_as<word>(angle * series<0, 1>(squared));
    const word swap = (along ^ across) & (0 - (given >> 1 & 1));
    return {bits_as<Real>(along ^ swap), bits_as<Real>(across ^ swap)};
  }

  [[gnu::flatten]] static void on_circle(const vector_parameters<Real>& /*law*/, const void* given,
                                         std::size_t count, Real* __restrict out) {
    const auto* const words = static_cast<const alias_word*>(given);
    for (std::size_t v = 0; v < count; ++v) {
      const pair at = on_unit_circle(words[2 * v]);
      out[2 * v] = at.x;
      out[2 * v + 1] = at.y;
    }
  }

  /// The height on a sphere is uniform (Archimedes). It is taken from the nearer pole, where the radius is
  /// steep.
  [[gnu::flatten]] static void on_sphere(const vector_parameters<Real>& /*law*/, const void* given,
                                         std::size_t count, Real* __restrict out) {
    const auto* const words = static_cast<const alias_word*>(given);
    for (std::size_t v = 0; v < count; ++v) {
      const pair at = on_unit_circle(words[3 * v]);
      const Real depth = share_of(words[3 * v + 1]);
      Real radius = depth * (2 - depth);
      if constexpr (wide) {
        radius = __builtin_sqrt(radius);
      } else {
        radius = __builtin_sqrtf(radius);
      }
      out[3 * v] = radius * at.x;
      out[3 * v + 1] = radius * at.y;
      out[3 * v + 2] = bits_as<Real>(bits_as<word>(1 - depth) ^ (words[3 * v + 2] & layout<Real>::sign_bit));
    }
  }
};

template <class Real>
constexpr vector_kernel_set<Real> list_vector_kernels() {
  using directions = direction_loops<Real>;
  return {factor_loops<this_isa, Real>::correlate, directions::normalise, directions::on_circle,
          directions::on_sphere};
}

}  // namespace

template <>
const vector_kernels& built_for<vector_kernels, this_isa_id>() {
  static constexpr vector_kernels list{list_vector_kernels<double>(), list_vector_kernels<float>()};
  return list;
}

}  // namespace grand::detail
