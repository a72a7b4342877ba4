// From ids to words. kernels.hpp says what each function does.
#pragma once

#include "kernel/isa/whole_rows.hpp"
#include "kernel/kernels.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct keyed_loops {
  static constexpr std::size_t width = Isa::template width<std::uint64_t>;
  static_assert(keyed_batch % (2 * width) == 0);

  // These two are plain loops, which the compiler turns into this instruction set's vectors.

  template <class Id>
  static void widen(const void* ids, std::size_t n, std::uint64_t* __restrict out) {
    for (std::size_t i = 0; i < n; ++i) out[i] = static_cast<std::uint64_t>(static_cast<const Id*>(ids)[i]);
  }

  static void order_pairs(std::uint64_t* __restrict a, std::uint64_t* __restrict b, std::size_t n) {
    for (std::size_t i = 0; i < n; ++i) {
      const std::uint64_t swap = a[i] > b[i] ? a[i] ^ b[i] : 0;
      a[i] ^= swap;
      b[i] ^= swap;
    }
  }

  /// N vectors go through Philox side by side, since one alone would wait for its own products. Returns how
  /// many counters it has used: those that fill whole groups of N vectors, or with `All` at least n.
  template <class Word, std::size_t N, bool All>
  [[gnu::flatten]] static std::size_t turns(const std::uint64_t* a, const std::uint64_t* b, std::size_t n,
                                            std::uint64_t key, std::uint64_t tweak, Word* out,
                                            std::size_t step) {
    using side_by_side = row_primitives<Isa, N>;
    using integers = typename side_by_side::integers;
    const std::size_t stride = step * sizeof(Word);
    std::size_t i = 0;
    for (; All ? i < n : i + N * width <= n; i += N * width) {
      const halves<integers> counter{side_by_side::load(a + i), side_by_side::load(b + i) ^ integers(tweak)};
      halves<integers> made = philox<side_by_side>(counter, key);
      if (step == 1) {  // all but the first word would be overwritten
        std::uint64_t firsts[N * width];
        side_by_side::store(firsts, made.low);
        for (std::size_t k = 0; k < N * width; ++k) out[i + k] = static_cast<Word>(firsts[k]);
        continue;
      }
      if constexpr (sizeof(Word) == 4 && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) {
        for (integers* half : {&made.low, &made.high})
          *half = side_by_side::template shift_left<32>(*half) | *half >> 32;
      }
#pragma GCC unroll 4
      for (std::size_t k = 0; k < N; ++k) {
        Isa::store_halves(reinterpret_cast<char*>(out + (i + k * width) * step), stride, made.low.at[k],
                          made.high.at[k]);
      }
    }
    return i;
  }

  template <class Word>
  static void words(const std::uint64_t* a, const std::uint64_t* b, std::size_t n, std::uint64_t key,
                    std::uint64_t tweak, Word* out, std::size_t step) {
    std::size_t done = 0;
    if constexpr (width > 1) done = turns<Word, 4, false>(a, b, n, key, tweak, out, step);
    if (done < n) turns<Word, 2, true>(a + done, b + done, n - done, key, tweak, out + done * step, step);
  }

  static constexpr keyed_kernels list{widen<std::int32_t>, widen<std::uint32_t>, order_pairs,
                                      words<std::uint64_t>, words<std::uint32_t>};
};

}  // namespace
}  // namespace grand::detail
