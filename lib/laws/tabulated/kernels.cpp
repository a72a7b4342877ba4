// The vector passes of tabulated data. kernels.hpp says what they do.

#include "laws/tabulated/kernels.hpp"

#include "core/wide_product.hpp"
#include "kernel/isa/alias_lookup.hpp"
#include "kernel/isa/this_isa.hpp"
#include "kernel/pass_loops.hpp"
#include "laws/tabulated/inversion.hpp"
#include "laws/tabulated/segment_placement.hpp"

namespace grand::detail {
namespace {

template <class Real, bool Triangles>
struct direct_rule {
  using word = word_of<Real>;
  using output = Real;
  static constexpr marking marks = marking::by_lookup;

  template <class Isa>
  class on {
    using reals = typename Isa::template vector<Real>;
    using words = typename Isa::template vector<word>;

  public:
    explicit on(const void* parameters) : table_(*static_cast<const direct_parameters<Real>*>(parameters)) {}

    entry_vectors<reals> start(const word* from) const {
      return Isa::template load_entries<Real>([&](std::size_t k) __attribute__((always_inline)) {
        return &table_.parts[part_index(from + k, table_.column_mask, table_.cuts)].base;
      });
    }

    auto apply(const entry_vectors<reals>& part, const word* from, Real* out) const {
      const words complement = words(0) - (bits_as<words>(part.step) & words(1));
      const reals t = t_of(Isa::load(from) ^ complement);
      Isa::store(out, part.base + part.step * (Triangles ? Isa::sqrt(t) : t));
      constexpr word infinite = ~layout<Real>::sign_bit & ~fraction_mask<Real>;
      return Isa::is_below(bits_as<words>(part.base), words(infinite));
    }

  private:
    /// In units of the column for double, and of 2^-31 of that for float.
    static reals t_of(const words& distance) {
      if constexpr (std::is_same_v<Real, double>) {
        return bits_as<reals>((distance >> 12) | bits_as<words>(reals(1))) - reals(1);
      } else {
        return Isa::to_float(bits_as<typename Isa::template vector<std::int32_t>>(distance >> 1));
      }
    }

    direct_parameters<Real> table_;
  };
};

/// Each step has a loop of its own, so that a whole group's cache misses overlap.
template <class Real, bool Triangles>
struct indexed_loops {
  struct lanes {
    alignas(64) std::uint64_t within[group_size];  // the place in the column
    alignas(64) std::uint64_t columns[group_size];
    alignas(64) std::uint64_t tiles[group_size];
  };

  static const double* ends_of(const double* x, std::uint64_t tile) {
    return x + (Triangles ? tile / 2 : tile);
  }

  /// Returns a bit for each marked lane, with the last lane lowest.
  static std::uint64_t choose(const indexed_parameters& table, const std::uint64_t* words, std::size_t n,
                              lanes& to) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < n; ++i) {
      const wide_product product = times(words[i], table.column_count);
      to.tiles[i] = product.high;
      to.within[i] = product.low;
      __builtin_prefetch(table.columns + product.high);
    }
    std::uint64_t marked = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < n; ++i) {
      const std::uint64_t column = table.columns[to.tiles[i]];
      std::uint64_t is_own = 0 - std::uint64_t{to.within[i] < column << 32};
      __asm__("" : "+r"(is_own));  // or compilers make a branch of it
      const std::uint64_t tile = column >> 32 ^ ((to.tiles[i] ^ column >> 32) & is_own);
      __builtin_prefetch(ends_of(table.x, tile));
      to.tiles[i] = tile;
      to.columns[i] = column;
      marked = 2 * marked + std::uint64_t{tile >= table.mark_tile};
    }
    return marked;
  }

  template <class Isa>
  static void place(const indexed_parameters& table, const lanes& from, std::size_t i, double* out) {
    using doubles = typename Isa::template vector<double>;
    using integers = typename Isa::integers;
    const auto fraction = [](const integers& digits) {
      return bits_as<doubles>((digits >> 12) | bits_as<integers>(doubles(1))) - doubles(1);
    };
    const doubles within = fraction(Isa::load(from.within + i));
    const doubles cut = fraction(Isa::template shift_left<32>(Isa::load(from.columns + i)));
    const doubles origin = Isa::select(within < cut, doubles(0), doubles(1));
    doubles s = Isa::abs((within - origin) / (cut - origin));
    if constexpr (Triangles) {
      const integers falls = (Isa::load(from.tiles + i) & integers(1)) - integers(1);
      s = Isa::abs(bits_as<doubles>(falls & bits_as<integers>(doubles(1))) - Isa::sqrt(s));
    }
    const auto ends = Isa::template load_entries<double>(
        [&](std::size_t k) { return ends_of(table.x, from.tiles[i + k]); });
    Isa::store(out + i,
               segment_rounding<Isa, Real>::placed(table.where, !Triangles, s, ends.base, ends.step));
  }

  static std::uint64_t group(const indexed_parameters& table, const std::uint64_t* words, Real* out,
                             std::size_t n) {
    lanes chosen;
    const std::uint64_t marked = choose(table, words, n, chosen);
    const auto place_all = [&](double* to) {
      constexpr std::size_t width = this_isa::width<double>;
      std::size_t i = 0;
      for (; i + width <= n; i += width) place<this_isa>(table, chosen, i, to);
      for (; i < n; ++i) place<scalar>(table, chosen, i, to);
    };
    if constexpr (std::is_same_v<Real, double>) {
      place_all(out);
    } else {
      alignas(64) double samples[group_size];
      place_all(samples);
      for (std::size_t i = 0; i < n; ++i) out[i] = static_cast<float>(samples[i]);
    }
    return marked;
  }

  [[gnu::flatten]] static void part(job& work, const void* given, std::size_t n) {
    const indexed_parameters table = *static_cast<const indexed_parameters*>(work.parameters);
    const auto* words = static_cast<const std::uint64_t*>(given);
    do {
      const std::size_t count = n < group_size ? n : group_size;
      auto* const out = static_cast<Real*>(work.out);
      for (std::uint64_t marked = group(table, words, out, count); marked != 0; marked &= marked - 1)
        work.marks[work.marked++].index =
            work.index + count - 1 - static_cast<std::size_t>(__builtin_ctzll(marked));
      work.out = out + count;
      work.index += count;
      words += count;
      n -= count;
    } while (n != 0 && work.marked <= mark_limit);
  }
};

/// Plain loops, which the compiler turns into vectors. Each is short, so that the CPU can overlap its turns.
[[gnu::flatten]] void invert(steep_lanes& lanes, std::size_t n, bool has_log_x) {
  using math = elementary::in_range;
  alignas(64) double k[group_size];
  alignas(64) double log_growths[group_size];
  for (std::size_t i = 0; i < n; ++i) k[i] = math::log(lanes.ratios[i]);
  for (std::size_t i = 0; i < n && has_log_x; ++i) {
    log_growths[i] = log_of_one_plus<math>(lanes.growths[i]);
    k[i] += log_growths[i];
  }
  for (std::size_t i = 0; i < n; ++i) lanes.shares[i] = share_along<math>(k[i], lanes.shares[i]);
  for (std::size_t i = 0; i < n && has_log_x; ++i)
    lanes.shares[i] = share_of_x<math>(lanes.shares[i], lanes.growths[i], log_growths[i]);
}

template <class Real, bool Triangles>
constexpr segment_passes list_passes() {
  return {pass_of<this_isa, direct_rule<Real, Triangles>, xoshiro, sfc>(),
          {sizeof(std::uint64_t), indexed_loops<Real, Triangles>::part, {}}};
}

}  // namespace

template <>
const segment_kernels& built_for<segment_kernels, this_isa_id>() {
  static constexpr segment_kernels list{{list_passes<double, false>(), list_passes<float, false>()},
                                        {list_passes<double, true>(), list_passes<float, true>()},
                                        invert};
  return list;
}

}  // namespace grand::detail
