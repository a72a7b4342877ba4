// From ids to words. kernels.hpp says what each function does.
#pragma once

#include "kernel/isa/scalar.hpp"
#include "kernel/kernels.hpp"

namespace grand::detail {
namespace {

/// Two vectors that go through Philox side by side, since one alone would wait for its own products.
template <class Isa>
struct vector_pair {
  using integers = typename Isa::integers;
  integers first, second;

  vector_pair(const integers& x, const integers& y) : first(x), second(y) {}
  explicit vector_pair(std::uint64_t each) : first(each), second(each) {}

  vector_pair operator^(const vector_pair& y) const { return {first ^ y.first, second ^ y.second}; }
  vector_pair operator&(const vector_pair& y) const { return {first & y.first, second & y.second}; }
  vector_pair operator|(const vector_pair& y) const { return {first | y.first, second | y.second}; }
  vector_pair operator>>(int count) const { return {first >> count, second >> count}; }
  vector_pair operator<<(int /*32*/) const {
    return {Isa::template shift_left<32>(first), Isa::template shift_left<32>(second)};
  }

  static vector_pair multiply_low(const vector_pair& x, const vector_pair& y) {
    return {Isa::multiply_low(x.first, y.first), Isa::multiply_low(x.second, y.second)};
  }
};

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

  template <class Word>
  [[gnu::flatten]] static void words(const std::uint64_t* a, const std::uint64_t* b, std::size_t n,
                                     std::uint64_t key, std::uint64_t tweak, Word* out, std::size_t step) {
    using pair = vector_pair<Isa>;
    const std::size_t stride = step * sizeof(Word);
    auto* to = reinterpret_cast<char*>(out);
    for (std::size_t i = 0; i < n; i += 2 * width, to += 2 * width * stride) {
      const pair low(Isa::load(a + i), Isa::load(a + i + width));
      const pair high(Isa::load(b + i), Isa::load(b + i + width));
      halves<pair> made = philox<pair>(halves<pair>{low, high ^ pair(tweak)}, key);
      if constexpr (sizeof(Word) == 4 && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) {
        made = {made.low << 32 | made.low >> 32, made.high << 32 | made.high >> 32};
      }
      Isa::store_halves(to, stride, made.low.first, made.high.first);
      Isa::store_halves(to + width * stride, stride, made.low.second, made.high.second);
    }
  }

  static constexpr keyed_kernels list{widen<std::int32_t>, widen<std::uint32_t>, order_pairs,
                                      words<std::uint64_t>, words<std::uint32_t>};
};

}  // namespace
}  // namespace grand::detail
