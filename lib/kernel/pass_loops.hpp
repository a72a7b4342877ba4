// The loops of every vector pass, written once.
//
// A rule says what a pass does to words. It has the types `word` and `output`, the flag `marks`, and a class
// `on<Isa>`, made from the job's parameters, with two steps for a vector of words:
//
//   start(words)                 does the first part of the work, which the loops run a vector early
//   apply(started, words, out)   stores every lane and, if the rule marks, flags the unmarked ones
#pragma once

#include "kernel/isa/scalar.hpp"
#include "kernel/lane_vectors.hpp"
#include "kernel/pass.hpp"

#include <array>

namespace grand::detail {
namespace {

template <class Isa, class Rule>
struct pass_loops {
  using word = typename Rule::word;
  using output = typename Rule::output;
  using vector_rule = typename Rule::template on<Isa>;
  static constexpr std::size_t width = Isa::template width<word>;
  static constexpr std::size_t row = row_size<word>;
  static constexpr std::size_t per_row = row / width;

  /// Applies the rule to N words, in whole rows, and calls meanwhile(i, k) beside vector k of the row at i.
  /// Returns a bit per unmarked lane. Each vector is started one early: left waiting for that, the rest of
  /// its arithmetic would fill the CPU's scheduler.
  template <std::size_t N, class Meanwhile>
  [[gnu::always_inline]] static std::uint64_t apply_rows(const vector_rule& rule, const word* words,
                                                         output* out, const Meanwhile& meanwhile) {
    auto upcoming = rule.start(words);
    const auto vector = [&](std::size_t i, std::size_t k) __attribute__((always_inline)) {
      const std::size_t at = i + k * width;
      const auto started = upcoming;
      if (at + width < N) upcoming = rule.start(words + at + width);
      meanwhile(i, k);
      return rule.apply(started, words + at, out + at);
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
      end->word = words[lane];
      end->index = index + lane;
      std::size_t found = marked != 0 ? 1 : 0;
      __asm__("" : "+r"(found));  // or GCC makes a branch of it after all
      end += found;
      marked &= marked - 1;
    } while (__builtin_expect(marked != 0, 0));
    return end;
  }

  /// Uses n <= group_size words, one at a time.
  static void single_lanes(job& work, const word* words, std::size_t n) {
    const typename Rule::template on<scalar> rule(work.parameters);
    auto* const out = static_cast<output*>(work.out);
    for (std::size_t i = 0; i < n; ++i) {
      if constexpr (Rule::marks) {
        if (rule.apply(rule.start(words + i), words + i, out + i)) continue;
        mark& next = work.marks[work.marked++];
        next.word = words[i];
        next.index = work.index + i;
      } else {
        rule.apply(rule.start(words + i), words + i, out + i);
      }
    }
  }

  /// Uses from a row to a group of words.
  static void rows(job& work, const word* words, std::size_t n) {
    const vector_rule rule(work.parameters);
    auto* const out = static_cast<output*>(work.out);
    std::uint64_t unmarked = 0;
    for (std::size_t i = 0; i < n; i += row) {
      const std::size_t at = i < n - row ? i : n - row;  // the last row overlaps the one before
      unmarked |= apply_rows<row>(rule, words + at, out + at, [](std::size_t, std::size_t) {}) << at;
    }
    if constexpr (Rule::marks) {
      const std::uint64_t marked = ~unmarked & ~std::uint64_t{0} >> (group_size - n);
      work.marked = static_cast<std::size_t>(collect(marked, words, n, work.index, work.marks + work.marked) -
                                             work.marks);
    }
  }

  [[gnu::flatten]] static void part(job& work, const void* given, std::size_t n) {
    const auto* words = static_cast<const word*>(given);
    do {
      const std::size_t count = n < group_size ? n : group_size;
      if (width == 1 || count < row) {
        single_lanes(work, words, count);
      } else if constexpr (width > 1) {
        rows(work, words, count);
      }
      work.out = static_cast<output*>(work.out) + count;
      work.index += count;
      words += count;
      n -= count;
    } while (n != 0 && work.marked <= mark_limit);
  }

  /// Asks for a line of output, which may lie past the array. A group's lines are asked for one at a time:
  /// all at once, they would take the buffers that the table's misses need.
  static void prefetch(std::uintptr_t line) {
    __builtin_prefetch(reinterpret_cast<void*>(line), 1);  // NOLINT(performance-no-int-to-ptr)
  }

  /// Making words and the vector pass keep different units busy, so one loop does both. It makes them a
  /// group ahead, so that the loads of their slot fields never wait, and collects marks a group behind, so
  /// that a mispredicted branch is found out at once.
  template <class Engine>
  [[gnu::flatten]] static void groups(job& work, std::uint64_t* lanes, void* held_words, std::size_t count) {
    const vector_rule rule(work.parameters);
    lane_vectors<Isa, Engine, per_row> held(lanes);
    auto* const first = static_cast<word*>(held_words);
    auto* out = static_cast<output*>(work.out);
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
      if constexpr (Rule::marks) {
        marks_end = collect(previous_marked, previous, group_size, index - group_size, marks_end);
      }
    };
    do {
      if constexpr (!Isa::holds_lanes) word_maker<Isa, Engine>::make_words(lanes, successors);
      const std::uintptr_t ahead = reinterpret_cast<std::uintptr_t>(out) + lookahead;
      const std::uint64_t unmarked =
          apply_rows<group_size>(rule, words, out, [&](std::size_t i, std::size_t k) {
            if (k == 0) prefetch(ahead + i * sizeof(output));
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
    for (std::size_t i = 0; i < group_size; i += width) Isa::store(first + i, Isa::load(words + i));
    work.out = out;
    work.index = index;
    work.marked = static_cast<std::size_t>(marks_end - work.marks);
  }

  template <class Engine>
  static constexpr auto groups_on() {
    if constexpr (width == 1 || std::is_void_v<Engine>) {
      return nullptr;
    } else {
      return groups<Engine>;
    }
  }
};

/// A rule's pass. It has a loop fused with each format's engine, except where void stands for that.
template <class Isa, class Rule, class... Engines>
constexpr pass pass_of() {
  using loops = pass_loops<Isa, Rule>;
  return {sizeof(typename Rule::word), loops::part, {loops::template groups_on<Engines>()...}};
}

}  // namespace
}  // namespace grand::detail
