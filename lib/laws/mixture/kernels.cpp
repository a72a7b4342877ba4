#include "laws/mixture/kernels.hpp"

#include "kernel/isa/alias_lookup.hpp"
#include "kernel/isa/packing.hpp"
#include "kernel/isa/whole_rows.hpp"

namespace grand::detail {
namespace {

void choose(alias_choices table, const std::uint64_t* words, std::size_t n, std::uint32_t* __restrict out) {
  constexpr std::uint32_t none = 1 << 30;
  for (std::size_t i = 0; i < group_size; ++i) out[(n - 1) / group_size * group_size + i] = none;
  const std::size_t done =
      choose_in_registers(table.cuts, table.choices, table.column_mask + 1, words, n, out);
#pragma GCC unroll 8
  for (std::size_t i = done; i < n; ++i) {
    const std::uint64_t word =
        *static_cast<const volatile std::uint64_t*>(words + i);  // vectors would be slower
    const auto column = static_cast<std::size_t>(word & table.column_mask);
    out[i] = table.choices[2 * column + (word < table.cuts[column] ? 1 : 0)];
  }
}

template <class Isa>
[[gnu::flatten]] std::size_t sift(const std::uint32_t* choices, std::uint32_t own, const std::uint64_t* words,
                                  std::size_t n, lane_set& lanes, std::uint64_t* out) {
  using narrow_words = typename Isa::template vector<std::uint32_t>;
  constexpr std::size_t width = Isa::template width<std::uint32_t>;
  lanes = {};
  std::uint64_t* end = out;
  for (std::size_t first = 0; first < n; first += group_size) {
    std::uint64_t found = 0;
    for (std::size_t i = 0; i < group_size; i += width) {
      const auto is_own = Isa::is_negative(
          narrow_words((Isa::load(choices + first + i) ^ narrow_words(own)) - narrow_words(1)));
      if constexpr (width == 1) {
        found |= std::uint64_t{is_own} << i;
      } else {
        found |= std::uint64_t{Isa::flag_bits(std::array{is_own})} << i;
      }
    }
    lanes.groups[first / group_size] = found;
    end = pack(found, words + first, end);
  }
  return static_cast<std::size_t>(end - out);
}

template <class Real>
struct output_loops {
  /// Those of the lanes from i on.
  template <class Isa, bool OneLeaf, class T>
  static auto entries_at(const entry<T>* all, const std::uint32_t* leaves, std::size_t i) {
    using reals = typename Isa::template vector<T>;
    if (OneLeaf) return entry_vectors<reals>{reals(all->base), reals(all->step)};
    return Isa::template load_entries<T>([&](std::size_t k) { return &all[leaves[i + k]].base; });
  }

  /// Places whole vectors from i on, and returns where it stops.
  template <class Isa, bool OneLeaf>
  static std::size_t place_from(std::size_t i, leaf_targets<Real> to, const std::uint32_t* leaves,
                                const double* samples, std::size_t n, Real* __restrict out) {
    constexpr std::size_t width = Isa::template width<Real>;
    for (; i + width <= n; i += width) {
      alignas(64) double moved[width];
      for (std::size_t k = 0; k < width; k += Isa::template width<double>) {
        const auto [location, scale] = entries_at<Isa, OneLeaf>(to.places, leaves, i + k);
        Isa::store(moved + k, location + scale * Isa::load(samples + i + k));
      }
      alignas(64) Real rounded[width];
      for (std::size_t k = 0; k < width; ++k) rounded[k] = static_cast<Real>(moved[k]);
      // At a bound it gives the bound itself, so that a point keeps even the sign of its zero.
      const auto [lo, hi] = entries_at<Isa, OneLeaf>(to.bounds, leaves, i);
      const auto x = Isa::load(rounded);
      const auto lowered = Isa::select(x < hi, x, hi);
      Isa::store(out + i, Isa::select(lowered > lo, lowered, lo));
    }
    return i;
  }

  [[gnu::flatten]] static void place(leaf_targets<Real> to, const std::uint32_t* leaves,
                                     const double* samples, std::size_t n, Real* out) {
    const auto all = [&](auto one_leaf) {
      const std::size_t done =
          place_from<this_isa, decltype(one_leaf)::value>(0, to, leaves, samples, n, out);
      place_from<scalar, decltype(one_leaf)::value>(done, to, leaves, samples, n, out);
    };
    leaves == nullptr ? all(std::true_type{}) : all(std::false_type{});
  }

  [[gnu::flatten]] static void spread(const Real* samples, const lane_set& lanes, Real* out) {
    for (std::size_t first = 0; first < mixture_chunk; first += group_size) {
      const std::uint64_t own = lanes.groups[first / group_size];
      if (own != 0) samples = unpack(own, samples, out + first);
    }
  }
};

}  // namespace

template <>
const mixture_kernels& built_for<mixture_kernels, this_isa_id>() {
  static constexpr mixture_kernels list{choose,
                                        sift<whole_rows<this_isa>>,
                                        {output_loops<double>::place, output_loops<double>::spread},
                                        {output_loops<float>::place, output_loops<float>::spread}};
  return list;
}

}  // namespace grand::detail
