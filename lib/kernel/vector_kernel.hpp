// The loops of the vector kernels, written once. An instruction set's file supplies the primitives.
#pragma once

#include "classic/wallace_pass.hpp"
#include "kernel/vector_rules.hpp"
#include "kernel/vector_words.hpp"

namespace grand::detail {
namespace {

template <class Isa, class Real>
struct vector_kernel {
  using word = word_of<Real>;
  using reals = typename Isa::template vector<Real>;
  static constexpr std::size_t row = row_size<word>;
  static constexpr std::size_t per_row = row / reals::size;

  static constexpr auto make_words = vector_words<Isa>::template make_words<word>;

  /// Applies a rule to N words, in whole rows, and calls meanwhile(i, k) beside vector k of the row at i.
  /// Returns a bit per unmarked lane. Entries are loaded one vector early: left waiting for them, the
  /// arithmetic would fill the CPU's scheduler.
  template <std::size_t N, class Rule, class Out, class Meanwhile>
  [[gnu::always_inline]] static std::uint64_t apply_rows(const Rule& rule, const word* words, Out* out,
                                                         const Meanwhile& meanwhile) {
    auto upcoming = rule.load(words);
    const auto vector = [&](std::size_t i, std::size_t k) __attribute__((always_inline)) {
      const std::size_t at = i + k * reals::size;
      const auto loaded = upcoming;
      if (at + reals::size < N) upcoming = rule.load(words + at + reals::size);
      meanwhile(i, k);
      return rule.apply(loaded, words + at, out + at);
    };
    std::uint64_t unmarked = 0;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < N; i += row) {
      if constexpr (Rule::marks) {
        std::array<decltype(vector(0, 0)), per_row> flags;
#pragma GCC unroll 4
        for (std::size_t k = 0; k < per_row; ++k) flags[k] = vector(i, k);
        unmarked |= std::uint64_t{Isa::flag_bits(flags)} << i;
      } else {
#pragma GCC unroll 4
        for (std::size_t k = 0; k < per_row; ++k) vector(i, k);
      }
    }
    return unmarked;
  }

  /// Appends the marks among n words. One group in five has a mark and few have two, so the first is written
  /// whether or not there is one, and only a second costs a branch.
  static mark* collect(std::uint64_t marked, const word* words, std::size_t n, std::size_t index, mark* end) {
    do {
      const auto lane = static_cast<std::size_t>(__builtin_ctzll(marked | std::uint64_t{1} << (n - 1)));
      *end = {words[lane], index + lane};
      std::size_t found = marked != 0 ? 1 : 0;
      __asm__("" : "+r"(found));  // or GCC makes a branch of it after all
      end += found;
      marked &= marked - 1;
    } while (__builtin_expect(marked != 0, 0));
    return end;
  }

  template <class Rule>
  [[gnu::flatten]] static void part(job<Real>& work, const word* words, std::size_t n) {
    if (n < row) {
      lane_part<Rule>(work, words, n);
      return;
    }
    const vector_rule<Isa, Rule> rule(work);
    auto* out = static_cast<typename Rule::output*>(work.out);
    std::uint64_t unmarked = 0;
    for (std::size_t i = 0; i < n; i += row) {
      const std::size_t at = i < n - row ? i : n - row;  // the last row overlaps the one before
      unmarked |= apply_rows<row>(rule, words + at, out + at, [](std::size_t, std::size_t) {}) << at;
    }
    const std::uint64_t marked = ~unmarked & ~std::uint64_t{0} >> (group_size - n);
    if constexpr (vector_rule<Isa, Rule>::marks) {
      work.marked = static_cast<std::size_t>(collect(marked, words, n, work.index, work.marks + work.marked) -
                                             work.marks);
    }
    work.out = out + n;
    work.index += n;
  }

  /// Asks for a line of output, which may lie past the array. A group's lines are asked for one at a time:
  /// all at once, they would take the buffers that the table's misses need.
  static void prefetch(std::uintptr_t line) {
    __builtin_prefetch(reinterpret_cast<void*>(line), 1);  // NOLINT(performance-no-int-to-ptr)
  }

  /// Making words keeps the vector units busy and the vector pass keeps the load units busy, so one loop does
  /// both. It makes them a group ahead, so that the loads of their slot fields never wait, and collects
  /// marks a group behind, so that a mispredicted branch is found out at once.
  template <class Rule>
  [[gnu::flatten]] static void groups(job<Real>& work, std::uint64_t* lanes, word* first, std::size_t count) {
    const vector_rule<Isa, Rule> rule(work);
    lane_vectors<Isa, per_row> held(lanes);
    auto* out = static_cast<typename Rule::output*>(work.out);
    const std::size_t lookahead = work.lookahead;
    std::size_t index = work.index;
    const std::size_t last = index + count * group_size;
    alignas(64) word ring[3 * group_size];
    const word* words = first;
    word* successors = ring;
    mark* marks_end = work.marks + work.marked;
    const mark* const full = work.marks + mark_limit;
    const word* previous = first;
    std::uint64_t previous_marked = 0;
    const auto collect_previous = [&] {
      if constexpr (vector_rule<Isa, Rule>::marks) {
        marks_end = collect(previous_marked, previous, group_size, index - group_size, marks_end);
      }
    };
    do {
      if constexpr (!Isa::holds_lanes) make_words(lanes, successors);
      const std::uintptr_t ahead = reinterpret_cast<std::uintptr_t>(out) + lookahead;
      const std::uint64_t unmarked =
          apply_rows<group_size>(rule, words, out, [&](std::size_t i, std::size_t k) {
            if (k == 0) prefetch(ahead + i * sizeof(Real));
            if constexpr (Isa::holds_lanes) held.step(k, successors + i);
          });
      collect_previous();
      previous = words;
      previous_marked = ~unmarked;
      out += group_size;
      index += group_size;
      words = successors;
      successors = successors == ring + 2 * group_size ? ring : successors + group_size;
    } while (index != last && marks_end <= full);
    collect_previous();
    if constexpr (Isa::holds_lanes) held.store(lanes);
#pragma GCC unroll 16
    for (std::size_t i = 0; i < group_size; i += reals::size) {
      Isa::template vector<word>::load_aligned(words + i).store_unaligned(first + i);
    }
    work.out = out;
    work.index = index;
    work.marked = static_cast<std::size_t>(marks_end - work.marks);
  }

  template <class Rule>
  static constexpr pass<Real> pass_for{part<Rule>, groups<Rule>};

  [[gnu::flatten]] static void clamp(Real* x, std::size_t n, Real lo, Real hi) {
    for (; n >= reals::size; n -= reals::size, x += reals::size) {
      const reals given = reals::load_unaligned(x);
      const reals raised = xsimd::select(given < reals(lo), reals(lo), given);
      xsimd::select(raised > reals(hi), reals(hi), raised).store_unaligned(x);
    }
    lane_clamp(x, n, lo, hi);
  }

  [[gnu::flatten]] static bool normals_fit(const Real* means, const Real* stddevs, std::size_t n) {
    constexpr Real largest = std::numeric_limits<Real>::max();
    auto fit = reals(0) == reals(0);
    std::size_t i = 0;
    for (; i + reals::size <= n; i += reals::size) {
      const reals stddev = reals::load_unaligned(stddevs + i);
      const reals room = reals(largest) - xsimd::abs(reals::load_unaligned(means + i));
      fit = fit & ((stddev >= reals(0)) & (stddev <= room * reals(Real{1} / normal_reach)));
    }
    return xsimd::all(fit) && lane_normals_fit(means + i, stddevs + i, n - i);
  }

  [[gnu::flatten]] static void place_each(Real* out, const Real* z, const Real* means, const Real* stddevs,
                                          std::size_t n) {
    std::size_t i = 0;
    for (; i + reals::size <= n; i += reals::size) {
      const reals spread = reals::load_unaligned(stddevs + i) * reals::load_unaligned(z + i);
      (reals::load_unaligned(means + i) + spread).store_unaligned(out + i);
    }
    lane_place_each(out + i, z + i, means + i, stddevs + i, n - i);
  }
};

template <class Isa>
constexpr kernels list_kernels(isa id) {
  return {
      id,
      vector_words<Isa>::seed,
      vector_words<Isa>::skip,
      list_kernel_set<vector_kernel<Isa, double>, double>(),
      list_kernel_set<vector_kernel<Isa, float>, float>(),
      list_wallace_kernels<typename Isa::template vector<double>, typename Isa::template vector<float>>()};
}

}  // namespace
}  // namespace grand::detail
