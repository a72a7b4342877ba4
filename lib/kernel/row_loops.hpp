// The loops of row_kernels.
#pragma once

#include "kernel/further_word_loops.hpp"
#include "kernel/kernels.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct scan_loops {
  using doubles = typename Isa::template vector<double>;
  static constexpr std::size_t width = Isa::template width<double>;

  static void narrow(const double* x, std::size_t n, float* out) {
    for (std::size_t i = 0; i < n; ++i) out[i] = static_cast<float>(x[i]);
  }

  static void narrow_within(const double* x, std::size_t n, float lo, float hi, float* out) {
    for (std::size_t i = 0; i < n; ++i) out[i] = scalar::min(hi, scalar::max(lo, static_cast<float>(x[i])));
  }

  /// Two vectors at a time, since each has a chain of its own. The last may overlap those before.
  [[gnu::flatten]] static extremes extremes_of(const double* x, std::size_t n) {
    if constexpr (width > 1) {
      if (n < 2 * width) return scan_loops<scalar>::extremes_of(x, n);
    }
    doubles least(x[0]);
    doubles most(x[0]);
    auto ordered = least == most;
    for (std::size_t i = 0; i < n; i += 2 * width) {
      const doubles first = Isa::load(x + (i + width <= n ? i : n - width));
      const doubles second = Isa::load(x + (i + 2 * width <= n ? i + width : n - width));
      least = Isa::min(least, Isa::min(first, second));
      most = Isa::max(most, Isa::max(first, second));
      ordered = ordered && first == first && second == second;  // NOLINT(misc-redundant-expression)
    }
    if (!Isa::all(ordered)) return {__builtin_nan(""), __builtin_nan("")};
    double lanes[2][width];
    Isa::store(lanes[0], least);
    Isa::store(lanes[1], most);
    extremes found{x[0], x[0]};
    for (std::size_t k = 0; k < width; ++k)
      found = {scalar::min(found.least, lanes[0][k]), scalar::max(found.most, lanes[1][k])};
    return found;
  }
};

// These are plain loops, which the compiler turns into this instruction set's vectors.

template <class T, class Count>
void store_as(const Count& count, std::size_t n, std::uint64_t base, void* given) {
  T* __restrict const out = static_cast<T*>(given);
  if constexpr (std::is_floating_point_v<T>) {
    const auto from = static_cast<double>(static_cast<std::int64_t>(base));
    for (std::size_t i = 0; i < n; ++i) out[i] = static_cast<T>(from + count(i));
  } else {
    for (std::size_t i = 0; i < n; ++i)
      out[i] = static_cast<T>(static_cast<T>(base) + static_cast<T>(count(i)));
  }
}

/// count(i) gives the i-th as an int32.
template <class Count>
void store_each(Count count, std::size_t n, std::uint64_t base, element type, void* out) {
  if (type == element::f64) return store_as<double>(count, n, base, out);
  if (type == element::f32) return store_as<float>(count, n, base, out);
  if (type == element::u64 || type == element::i64) return store_as<std::uint64_t>(count, n, base, out);
  if (type == element::u32 || type == element::i32) return store_as<std::uint32_t>(count, n, base, out);
  store_as<unsigned char>(count, n, base, out);
}

[[gnu::flatten]] inline void store_counts(const std::int32_t* counts, std::size_t n, std::uint64_t base,
                                          element type, void* out) {
  store_each([=](std::size_t i) { return counts[i]; }, n, base, type, out);
}

[[gnu::flatten]] inline void store_floors(const double* x, std::size_t n, double scale, element type,
                                          void* out) {
  store_each([=](std::size_t i) { return static_cast<std::int32_t>(x[i] * scale); }, n, 0, type, out);
}

template <class Isa>
constexpr row_kernels list_row_kernels() {
  return {further_word_loops<Isa>::further_words,
          scan_loops<Isa>::narrow,
          scan_loops<Isa>::narrow_within,
          scan_loops<Isa>::extremes_of,
          store_counts,
          store_floors};
}

}  // namespace
}  // namespace grand::detail
