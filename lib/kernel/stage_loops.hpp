// Runs steps over a chunk, some rows at a time, and collects the lanes that they mark.
#pragma once

#include "kernel/isa/whole_rows.hpp"
#include "kernel/stages.hpp"

namespace grand::detail {
namespace {

template <class Isa, std::size_t Rows>
struct stage_rows : row_primitives<Isa, Rows * lane_count / Isa::template width<double>> {
  static constexpr std::size_t per_row = lane_count / Isa::template width<double>;

  template <class Doubles>
  static Doubles exponent_of(const Doubles& x) {
    return across([](const auto& part) { return Isa::exponent_of(part); }, x);
  }
  template <class Real>
  static constexpr int exponent_bias = Isa::template exponent_bias<Real>;

  /// Writes a byte for each row, which holds the top bits of its words.
  template <class Words>
  static void store_top_bits(std::uint8_t* to, const Words& words) {
    for (std::size_t row = 0; row < Rows; ++row) {
      std::array<decltype(Isa::is_negative(words.at[0])), per_row> flags;
      for (std::size_t k = 0; k < per_row; ++k) flags[k] = Isa::is_negative(words.at[row * per_row + k]);
      to[row] = static_cast<std::uint8_t>(Isa::flag_bits(flags));
    }
  }
};

/// The values of some lanes, side by side in whole rows.
template <class T>
struct packed {
  packed(const T* all, const marked_list& lanes) {
    for (std::size_t row = 0; row < lanes.count; row += lane_count) {
      for (std::size_t k = row; k < row + lane_count; ++k)
        at[k] = all[lanes.at[scalar::min(k, lanes.count - 1)]];
    }
  }

  alignas(64) T at[stage_chunk];
};

/// A bit for each lane of a chunk.
struct marked_bits {
  std::uint8_t rows[stage_chunk / lane_count] = {};
  std::size_t size = 0;

  /// After a stage has run on the packed values of the listed lanes, this copies each result to its own lane.
  /// Only those that are still marked stay in the list.
  void unpack(const double* values, double* out, marked_list& lanes) const {
    for (std::size_t k = 0; k < size; ++k) out[lanes.at[k]] = values[k];
    marked_list left;
    list(left);
    lanes.count = left.count;
    for (std::size_t k = 0; k < left.count; ++k) lanes.at[k] = lanes.at[left.at[k]];
  }

  /// The same after stages have run on the whole chunk again, to settle what others marked.
  void replace(const double* values, double* out, marked_list& lanes) const {
    std::size_t count = 0;
    for (const std::uint16_t i : lanes) {
      out[i] = values[i];
      lanes.at[count] = i;
      count += has(i) ? 1U : 0U;
    }
    lanes.count = count;
  }

  [[nodiscard]] bool has(std::size_t i) const { return (rows[i / lane_count] >> i % lane_count & 1) != 0; }

  void list(marked_list& out) const {
    std::size_t count = 0;
    for (std::size_t first = 0; first < size; first += 64) {
      std::uint64_t found = 0;
      std::memcpy(&found, rows + first / lane_count, sizeof found);
      if constexpr (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__) found = __builtin_bswap64(found);
      if (size - first < 64) found &= (std::uint64_t{1} << (size - first)) - 1;
      for (; found != 0; found &= found - 1)
        out.at[count++] =
            static_cast<std::uint16_t>(first + static_cast<std::size_t>(__builtin_ctzll(found)));
    }
    out.count = count;
  }
};

/// Where the registers allow, two rows go side by side.
template <class Isa>
constexpr std::size_t rows_abreast = Isa::template width<double> == lane_count ? 2 : 1;

template <class Isa, std::size_t Rows, class Step>
void for_rows(std::size_t n, const Step& step) {
  if constexpr (Isa::template width<double> == 1) {
    for (std::size_t i = 0; i < n; ++i) step(Isa{}, i);
  } else {
    std::size_t i = 0;
    for (; i + (Rows - 1) * lane_count < n; i += Rows * lane_count) step(stage_rows<Isa, Rows>{}, i);
    if constexpr (Rows > 1) {
      for (; i < n; i += lane_count) step(stage_rows<Isa, 1>{}, i);
    }
  }
}

/// A stage(on, i) works from lane i with the primitives `on`, and returns a value and its mark. Each has a
/// loop of its own, which leaves its values in `out` for the next: the CPU can overlap short chains of
/// dependent steps, but not a long one. The result has the marks of them all.
template <class Isa, std::size_t Rows = rows_abreast<Isa>, class... Stages>
marked_bits in_stages(std::size_t n, double* out, const Stages&... stages) {
  alignas(64) std::uint64_t so_far[stage_chunk];  // written before it is read
  marked_bits found;
  found.size = n;
  const auto run = [&](const auto& stage, bool is_first, bool is_last) {
    for_rows<Isa, Rows>(n, [&](auto on, std::size_t i) {
      const auto made = stage(on, i);
      on.store(out + i, made.x);
      const auto marks = is_first ? made.marks : made.marks | on.load(so_far + i);
      if (!is_last) {
        on.store(so_far + i, marks);
      } else if constexpr (std::is_same_v<decltype(on), scalar>) {
        found.rows[i / lane_count] |= static_cast<std::uint8_t>(marks >> 63 << i % lane_count);
      } else {
        on.store_top_bits(found.rows + i / lane_count, marks);
      }
    });
  };
  std::size_t done = 0;
  ((run(stages, done == 0, done + 1 == sizeof...(stages)), ++done), ...);
  return found;
}

}  // namespace
}  // namespace grand::detail
