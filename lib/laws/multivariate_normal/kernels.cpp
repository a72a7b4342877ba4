#include "laws/multivariate_normal/kernels.hpp"

#include "kernel/isa/this_isa.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct product_loops {
  using doubles = typename Isa::template vector<double>;
  static constexpr std::size_t width = Isa::template width<double>;

  /// The sums of a tile, of so many rows and partners, stay in registers.
  static constexpr std::size_t height = 4, breadth = width == sums_per_dot ? 4 : 2;

  /// Makes the sums from k on, as many as a vector holds, and meanwhile fetches the row `upcoming`.
  static void tile(const double* const* entries, const std::size_t* rows, const row_partner* partners,
                   std::size_t k, std::size_t length, const double* upcoming) {
    doubles sums[height * breadth];
    for (doubles& sum : sums) sum = doubles(0);
    for (std::size_t at = k; at < length; at += sums_per_dot) {
      __builtin_prefetch(upcoming + at, 0, 2);
#pragma GCC unroll 16
      for (std::size_t t = 0; t < height * breadth; ++t)
        sums[t] =
            sums[t] + Isa::load(entries[t / breadth] + at) * Isa::load(partners[t % breadth].entries + at);
    }
#pragma GCC unroll 16
    for (std::size_t t = 0; t < height * breadth; ++t)
      Isa::store(partners[t % breadth].sums + rows[t / breadth] * sums_per_dot + k, sums[t]);
  }

  [[gnu::flatten]] static void partial_sums(const double* matrix, std::size_t pitch, const std::size_t* rows,
                                            std::size_t n, const row_partner* partners, std::size_t length) {
    const auto row_at = [=](std::size_t i) { return rows[scalar::min(i, n - 1)]; };
    for (std::size_t first = 0; first < n; first += height) {
      std::size_t own[height];
      const double* entries[height];
      for (std::size_t i = 0; i < height; ++i) {
        own[i] = row_at(first + i);
        entries[i] = matrix + own[i] * pitch;
      }
      for (std::size_t j = 0; j < partner_batch; j += breadth) {
        const double* const upcoming = matrix + row_at(first + height + j * height / partner_batch) * pitch;
        for (std::size_t k = 0; k < sums_per_dot; k += width)
          tile(entries, own, partners + j, k, length, upcoming);
      }
    }
  }
};

}  // namespace

template <>
const product_kernels& built_for<product_kernels, this_isa_id>() {
  static constexpr product_kernels list{product_loops<this_isa>::partial_sums};
  return list;
}

}  // namespace grand::detail
