// Loops over samples and parameters that are already in memory. kernels.hpp says what each does.
#pragma once

#include "core/prefetch.hpp"
#include "kernel/isa/scalar.hpp"
#include "kernel/kernels.hpp"

#include <cstring>
#include <limits>

namespace grand::detail {
namespace {

/// Each loop hands the elements after its last whole vector to the scalar version of itself.
template <class Isa, class Real>
struct array_loops {
  using reals = typename Isa::template vector<Real>;
  using words = typename Isa::template vector<word_of<Real>>;
  using rest = array_loops<scalar, Real>;
  static constexpr std::size_t width = Isa::template width<Real>;

  [[gnu::flatten]] static void clamp(Real* x, std::size_t n, Real lo, Real hi) {
    for (; n >= width; n -= width, x += width) {
      const reals given = Isa::load(x);
      const reals raised = Isa::select(given < reals(lo), reals(lo), given);
      Isa::store(x, Isa::select(raised > reals(hi), reals(hi), raised));
    }
    if constexpr (width > 1) rest::clamp(x, n, lo, hi);
  }

  [[gnu::flatten]] static bool normals_fit(const Real* means, const Real* stddevs, std::size_t n) {
    constexpr Real largest = std::numeric_limits<Real>::max();
    auto fit = reals(0) == reals(0);
    for (; n >= width; n -= width, means += width, stddevs += width) {
      const reals stddev = Isa::load(stddevs);
      const auto size = bits_as<reals>(bits_as<words>(Isa::load(means)) & words(~layout<Real>::sign_bit));
      fit = fit && stddev >= reals(0) && stddev <= (reals(largest) - size) * reals(Real{1} / normal_reach);
    }
    if constexpr (width > 1) {
      if (!rest::normals_fit(means, stddevs, n)) return false;
    }
    return Isa::all(fit);
  }

  [[gnu::flatten]] static void place_each(Real* out, const Real* z, const Real* means, const Real* stddevs,
                                          std::size_t n) {
    std::size_t i = 0;
    for (; i + width <= n; i += width) {
      const reals spread = Isa::load(stddevs + i) * Isa::load(z + i);
      Isa::store(out + i, Isa::load(means + i) + spread);
    }
    if constexpr (width > 1) rest::place_each(out + i, z + i, means + i, stddevs + i, n - i);
  }
};

/// A row_copier. It is quicker than a call of memcpy for each row, above all for short ones.
template <class Isa>
[[gnu::flatten]] void copy_rows(char* to, std::ptrdiff_t pitch, const char* from, std::size_t bytes,
                                std::size_t rows) {
  const auto copy_line = [](char* line, const char* packed) {
    if constexpr (Isa::template width<std::uint64_t> == 1) {
      std::memcpy(line, packed, least_copied_row);
    } else {
      for (std::size_t k = 0; k < least_copied_row; k += sizeof(typename Isa::integers)) {
        Isa::store(reinterpret_cast<std::uint64_t*>(line + k),
                   Isa::load(reinterpret_cast<const std::uint64_t*>(packed + k)));
      }
    }
  };
  const std::size_t last = bytes - least_copied_row;
  const std::uintptr_t ahead = 4 * static_cast<std::uintptr_t>(pitch);
  for (std::size_t i = 0; i < rows; ++i, from += bytes) {
    char* const row = to + static_cast<std::ptrdiff_t>(i) * pitch;
    for (std::size_t at = 0; at < last; at += least_copied_row) {
      prefetch_ahead<true>(row + at, ahead);
      copy_line(row + at, from + at);
    }
    copy_line(row + last, from + last);
  }
}

}  // namespace
}  // namespace grand::detail
