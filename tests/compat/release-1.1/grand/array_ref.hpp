// How an array of any layout reaches the library. Nothing here is for callers: see view.hpp.
#pragma once

#include <grand/export.h>
#include <grand/law.hpp>

#include <array>
#include <cstddef>
#include <cstdint>

namespace grand {

class generator;

namespace detail {

inline constexpr std::size_t max_rank = 15;

enum class index_order : unsigned char { last_fastest, first_fastest, unknown };

/// An array of cells, each of `components` elements side by side: a complex number has two.
struct array_ref {
  void* first;  // the cell whose indices are all 0
  element type;
  index_order order;
  /// The cells are taken by rising address, and `order` only places the dimensions of extent 1.
  bool by_address;
  std::size_t components;
  std::size_t rank;  // 0 is one cell
  std::array<std::size_t, max_rank> extents;
  std::array<std::ptrdiff_t, max_rank> strides;  // in bytes
};

/// Where an array lies in a global one that has the same order. Indices count cells, from 0.
struct part_ref {
  std::size_t rank;
  std::array<std::uint64_t, max_rank> global_extents, start;
};

/// One thread's work in a parallel fill.
using share_function = void (*)(void* work, std::size_t thread, std::size_t threads) noexcept;

/// Calls share(work, t, n) on each thread t of a team of n, and returns when all have ended.
using team_function = void (*)(share_function share, void* work);

/// A shorter fill takes about as long as waking a team of threads.
inline constexpr std::size_t least_parallel_fill = 32768;

/// Throws std::invalid_argument: "grand: cannot use this range: <cause>".
[[noreturn]] GRAND_API void reject_layout(const char* cause);

/// generator::fill for any array and law. `part` may be null, and so may `team`.
GRAND_API void fill_array(generator& gen, const array_ref& out, const part_ref* part, law_ref law,
                          team_function team = nullptr);

/// generator::draw for any law: writes one sample of that type to `out`.
GRAND_API void draw_one(generator& gen, law_ref law, element type, void* out);

inline constexpr std::size_t shuffle_chunk = 512;

/// In a shuffle of `total` items, item i is swapped with one of the first i + 1. This writes those of the
/// n <= shuffle_chunk items from `first` on, and advances by n. Throws unless the stream holds all the rest.
GRAND_API void shuffle_partners(generator& gen, std::uint64_t total, std::uint64_t first, std::size_t n,
                                std::uint64_t* out);

/// Throws unless this describes one row of items that do not overlap.
GRAND_API void check_shuffled(std::size_t rank, std::size_t n, std::ptrdiff_t stride, std::size_t item_bytes,
                              const void* first);

/// generator::fill_normal for any arrays. `part` may be null.
GRAND_API void fill_normal_array(generator& gen, const array_ref& out, const part_ref* part,
                                 const array_ref& means, const array_ref& stddevs);

}  // namespace detail
}  // namespace grand
