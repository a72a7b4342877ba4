// A fill: block by block, the vector pass and then the finish.
#pragma once

#include "core/errors.hpp"
#include "fill/word_source.hpp"
#include "finish/finish.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {

/// Fills of more bytes than this are taken to miss the cache. They prefetch their output a page ahead, where
/// the CPU's own prefetcher stops.
inline constexpr std::size_t large_fill = std::size_t{1} << 18;
inline constexpr std::size_t page_size = 4096;

inline void check_fill(const generator& gen, const void* out, std::size_t n) {
  if (out == nullptr && n != 0) reject("n", "0 when out is a null pointer", static_cast<double>(n));
  if (n > end_of_stream - gen.position()) reject_end_of_stream(gen.position(), n);
}

/// Runs a pass over n words from `position`. settle(out, count, index, key, marks, marked) is called for each
/// stretch of a block that it has written.
template <class Real, class Settle>
void run_pass(generator& gen, std::uint64_t position, const pass<Real>& with, job<Real> work, std::size_t n,
              const Settle& settle) {
  word_source<Real> source(gen);

  std::array<mark, mark_capacity> marks;  // written before it is read
  work.marks = marks.data();
  work.lookahead = n > large_fill / sizeof(Real) ? page_size : 0;
  while (n != 0) {
    void* const out = work.out;
    const auto first = static_cast<std::size_t>(position % block_size);
    const std::size_t end = first + std::min(n, block_size - first);
    work.index = first;
    work.marked = 0;
    do {
      const word_of<Real>* words = source.at(position + (work.index - first));
      const std::size_t offset = work.index % group_size;
      const std::size_t groups = (std::min(end, block_size - 1) - work.index) / group_size;
      if (offset == 0 && groups != 0) {
        source.run_groups(with, work, groups);
      } else {
        with.part(work, words, std::min(end - work.index, group_size - offset));
      }
    } while (work.index != end && work.marked <= mark_limit);
    const std::size_t count = work.index - first;
    settle(static_cast<Real*>(out), count, first, source.key(), marks.data(), work.marked);
    position += count;
    n -= count;
  }
}

template <class Real>
void fill_blocks(generator& gen, std::uint64_t position, Real* out, std::size_t n,
                 const sampler<Real>& with) {
  const kernel_set<Real>& kernel = set_of<Real>(generator_access::kernels_of(gen));
  const entries<Real>& entries = entries_of<Real>(with.from);
  const bool placed = with.location != 0 || with.scale != 1;
  const pass<Real>& chosen = with.from.symmetric ? (placed ? kernel.placed_with_sign : kernel.with_sign)
                                                 : (placed ? kernel.placed : kernel.plain);
  // Rounding is monotonic, so if the two extreme results are inside the support then all of them are.
  const auto outside = [&](Real x) { return with.placed(x) != with.location + with.scale * x; };
  const bool must_clamp = outside(entries.lowest) || outside(entries.highest);

  job<Real> work{entries.slots, with.location, with.scale, 0, out, 0, nullptr, 0, 0};
  run_pass(gen, position, chosen, work, n,
           [&](Real* stretch, std::size_t count, std::size_t first, std::uint64_t key, const mark* marks,
               std::size_t marked) {
             if (must_clamp) kernel.clamp(stretch, count, with.lo, with.hi);
             if (marked != 0) finish(with, key, marks, marked, stretch, first);
           });
}

template <class Real>
void fill_blocks(generator& gen, std::uint64_t position, Real* out, std::size_t n,
                 const interval<Real>& within) {
  job<Real> work{nullptr, within.lo, within.span, within.top, out, 0, nullptr, 0, 0};
  run_pass(gen, position, set_of<Real>(generator_access::kernels_of(gen)).uniform, work, n, [](auto&&...) {});
}

}  // namespace grand::detail
