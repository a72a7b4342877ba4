// The loops of every vector pass, written once.
//
// A rule says what a pass does to words. It has the types `word` and `output`, its way of `marks`, and a
// class on<Isa>, made from the job's parameters, that takes a vector through three steps:
//
//   started = start(words)         with marking::by_sign, mark_sign(started) is negative in the marked lanes
//   advanced = advance(started)
//   store(advanced, out)           every lane, marked or not
//
// The loops run the steps of neighbouring vectors side by side: left waiting for one long chain, its
// instructions would fill the CPU's scheduler. A rule with marking::by_lookup reads its words from memory,
// to index a table with them or to keep them for the finish, and has two steps instead:
//
//   started = start(address of the words)
//   flags = apply(started, address of the words, out)      stores every lane, and flags the unmarked ones
#pragma once

#include "core/prefetch.hpp"
#include "kernel/isa/scalar.hpp"
#include "kernel/lane_vectors.hpp"
#include "kernel/pass.hpp"

#include <array>

namespace grand::detail {
namespace {

/// Stands for an engine whose words are made between the groups, and not in a loop fused with the rule.
template <class Engine>
struct in_turn {
  using engine = Engine;
};

template <class Engine>
inline constexpr bool is_in_turn = false;
template <class Engine>
inline constexpr bool is_in_turn<in_turn<Engine>> = true;

template <class Isa, class Rule>
struct pass_loops {
  using word = typename Rule::word;
  using output = typename Rule::output;
  using vector_rule = typename Rule::template on<Isa>;
  using words_vector = typename Isa::template vector<word>;
  static constexpr std::size_t width = Isa::template width<word>;
  /// Flags become bits a row at a time, or a vector at a time if that is several rows.
  static constexpr std::size_t row = width > row_size<word> ? width : row_size<word>;
  static constexpr std::size_t per_row = row / width;
  static constexpr bool looks_up = Rule::marks == marking::by_lookup;

  /// Whether words in memory get a loop over whole groups. Elsewhere it would gain too little for its size.
  static constexpr bool unrolls_groups = width > 1 && Isa::has_fma &&
                                         (!looks_up || width >= 2 * row_size<word>);

  /// Calls vector(i, k) for vector k of each row, at i, of N words. Returns a bit per marked lane.
  template <std::size_t N, class Vector>
  [[gnu::always_inline]] static std::uint64_t each_vector(const Vector& vector) {
    std::uint64_t flagged = 0;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < N; i += row) {
      if constexpr (Rule::marks != marking::none) {
        std::array<decltype(vector(0, 0)), per_row> flags;
#pragma GCC unroll 4
        for (std::size_t k = 0; k < per_row; ++k) flags[k] = vector(i, k);
        flagged |= std::uint64_t{Isa::flag_bits(flags)} << i;
      } else {
#pragma GCC unroll 4
        for (std::size_t k = 0; k < per_row; ++k) vector(i, k);
      }
    }
    return looks_up ? flagged ^ ~std::uint64_t{0} >> (group_size - N) : flagged;
  }

  /// The flags of a vector that is started, on the primitives of `On`.
  template <class On, class Started>
  [[gnu::always_inline]] static auto flags_of(const Started& started) {
    if constexpr (Rule::marks == marking::by_sign) {
      using on = typename Rule::template on<On>;
      return On::is_negative(bits_as<typename On::template vector<word>>(on::mark_sign(started)));
    } else {
      return false;
    }
  }

  /// Applies the rule to N words in memory, and calls meanwhile(i, k) beside each vector.
  template <std::size_t N, class Meanwhile>
  [[gnu::always_inline]] static std::uint64_t apply_rows(const vector_rule& rule, const word* words,
                                                         output* out, const Meanwhile& meanwhile) {
    const auto start = [&](std::size_t at) __attribute__((always_inline)) {
      if constexpr (looks_up) {
        return rule.start(words + at);
      } else {
        return rule.start(Isa::load(words + at));
      }
    };
    auto upcoming = start(0);
    return each_vector<N>([&](std::size_t i, std::size_t k) __attribute__((always_inline)) {
      const std::size_t at = i + k * width;
      const auto started = upcoming;
      if (at + width < N) upcoming = start(at + width);
      meanwhile(i, k);
      if constexpr (looks_up) {
        return rule.apply(started, words + at, out + at);
      } else {
        rule.store(rule.advance(started), out + at);
        return flags_of<Isa>(started);
      }
    });
  }

  /// Appends the marks among n words. One group in five has a mark and few have two, so the first is written
  /// whether or not there is one, and only a second costs a branch.
  static mark* collect(std::uint64_t marked, const word* words, std::size_t n, std::size_t index, mark* end) {
    if constexpr (Rule::marks == marking::none) return end;
    do {
      const auto lane = static_cast<std::size_t>(__builtin_ctzll(marked | std::uint64_t{1} << (n - 1)));
      if constexpr (looks_up) end->word = words[lane];
      end->index = index + lane;
      std::size_t found = marked != 0 ? 1 : 0;
      __asm__("" : "+r"(found));  // or GCC makes a branch of it after all
      end += found;
      marked &= marked - 1;
    } while (__builtin_expect(marked != 0, 0));
    return end;
  }

  /// Uses n <= group_size words, one at a time.
  static std::uint64_t single_lanes(const void* parameters, const word* words, output* out, std::size_t n) {
    const typename Rule::template on<scalar> rule(parameters);
    std::uint64_t marked = 0;
    for (std::size_t i = 0; i < n; ++i) {
      if constexpr (looks_up) {
        if (__builtin_expect(!rule.apply(rule.start(words + i), words + i, out + i), 0))
          marked |= std::uint64_t{1} << i;
      } else {
        const auto started = rule.start(words[i]);
        rule.store(rule.advance(started), out + i);
        marked |= std::uint64_t{flags_of<scalar>(started)} << i;
      }
    }
    return marked;
  }

  /// Uses from a row to a group of words.
  static std::uint64_t rows(const void* parameters, const word* words, output* out, std::size_t n) {
    const vector_rule rule(parameters);
    std::uint64_t marked = 0;
    for (std::size_t i = 0; i < n; i += row) {
      const std::size_t at = i < n - row ? i : n - row;  // the last row overlaps the one before
      marked |= apply_rows<row>(rule, words + at, out + at, [](std::size_t, std::size_t) {}) << at;
    }
    return marked;
  }

  /// Uses n <= group_size words.
  [[gnu::flatten, gnu::noinline]] static void short_part(job& work, const word* words, std::size_t n) {
    auto* const out = static_cast<output*>(work.out);
    std::uint64_t marked = 0;
    if (width == 1 || n < row) {
      marked = single_lanes(work.parameters, words, out, n);
    } else if constexpr (width > 1) {
      marked = rows(work.parameters, words, out, n);
    }
    work.marked = static_cast<std::size_t>(collect(marked, words, n, work.index, work.marks + work.marked) -
                                           work.marks);
    work.out = out + n;
    work.index += n;
  }

  /// Uses from one to `count` whole groups, and returns the number of words.
  [[gnu::flatten, gnu::noinline]] static std::size_t long_part(job& work, const word* words,
                                                               std::size_t count) {
    if constexpr (unrolls_groups) {
      const vector_rule rule(work.parameters);
      auto* const out = static_cast<output*>(work.out);
      const std::size_t index = work.index;
      mark* marks_end = work.marks + work.marked;
      const mark* const full = work.marks + mark_limit;
      std::size_t done = 0;
      do {
        const std::uint64_t marked =
            apply_rows<group_size>(rule, words + done, out + done, [](std::size_t, std::size_t) {});
        marks_end = collect(marked, words + done, group_size, index + done, marks_end);
        done += group_size;
      } while (done != count * group_size && marks_end <= full);
      work.out = out + done;
      work.index = index + done;
      work.marked = static_cast<std::size_t>(marks_end - work.marks);
      return done;
    } else {
      short_part(work, words, group_size);
      return group_size;
    }
  }

  /// `Rest` has the loops for less than a group.
  template <class Rest = pass_loops>
  static void part(job& work, const void* given, std::size_t n) {
    const auto* words = static_cast<const word*>(given);
    while (n >= group_size && work.marked <= mark_limit) {
      const std::size_t done = long_part(work, words, n / group_size);
      words += done;
      n -= done;
    }
    if (n != 0 && work.marked <= mark_limit) Rest::short_part(work, words, n);
  }

  /// Making words and the vector pass keep different units busy, so one loop does both. This one makes them a
  /// group ahead, so that the loads of their slot fields never wait, and collects marks a group behind, so
  /// that a mispredicted branch is found out at once. A vector of the rule may hold several of the engine.
  template <class Engine, class EngineIsa = Isa>
  [[gnu::flatten]] static void groups_through_memory(job& work, std::uint64_t* lanes, void* held_words,
                                                     std::size_t count) {
    constexpr std::size_t per_step = EngineIsa::template width<word>;
    constexpr std::size_t turns = row_size<word> / per_step;
    const vector_rule rule(work.parameters);
    lane_vectors<EngineIsa, Engine, turns> held(lanes);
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
    // The output's lines are asked for one at a time: all at once, they would take the buffers that a table's
    // misses need.
    const auto make_beside = [&](std::size_t i, std::size_t k) __attribute__((always_inline)) {
#pragma GCC unroll 4
      for (std::size_t at = i + k * width; at < i + (k + 1) * width; at += per_step) {
        if (at % row_size<word> == 0) prefetch_ahead<true>(out + at, lookahead);
        if constexpr (EngineIsa::holds_lanes)
          EngineIsa::store_words(successors + at, held.next(at / per_step % turns));
      }
    };
    do {
      if constexpr (!EngineIsa::holds_lanes) word_maker<EngineIsa, Engine>::make_words(lanes, successors);
      const std::uint64_t marked = apply_rows<group_size>(rule, words, out, make_beside);
      marks_end = collect(previous_marked, previous, group_size, index - group_size, marks_end);
      previous = words;
      previous_marked = marked;
      out += group_size;
      index += group_size;
      words = successors;
      successors = successors == ring + 2 * group_size ? ring : successors + group_size;
    } while (index != last && marks_end <= full);
    marks_end = collect(previous_marked, previous, group_size, index - group_size, marks_end);
    if constexpr (EngineIsa::holds_lanes) held.store(lanes);
#pragma GCC unroll 16
    for (std::size_t i = 0; i < group_size; i += width) Isa::store(first + i, Isa::load(words + i));
    work.out = out;
    work.index = index;
    work.marked = static_cast<std::size_t>(marks_end - work.marks);
  }

  /// Appends the marks of `count` groups, which have a bit for each lane, until they pass their limit.
  /// Returns the number of groups that it went through. A row of spare elements must follow `marked`.
  static std::size_t collect_groups(job& work, std::uint64_t* marked, std::size_t count) {
    using integers = typename Isa::integers;
    constexpr std::size_t step = Isa::template width<std::uint64_t>;
    for (std::size_t k = 0; k < per_row; ++k) Isa::store(marked + count + k * step, integers(0));
    std::uint64_t groups = 0;
    for (std::size_t first = 0; first < count; first += lane_count) {
      std::array<decltype(Isa::is_negative(integers())), per_row> flags;
#pragma GCC unroll 4
      for (std::size_t k = 0; k < per_row; ++k)
        flags[k] = is_nonzero<Isa>(Isa::load(marked + first + k * step));
      groups |= std::uint64_t{Isa::flag_bits(flags)} << first;
    }
    const std::size_t index = work.index;
    mark* end = work.marks + work.marked;
    for (; groups != 0; groups &= groups - 1) {
      const auto group = static_cast<std::size_t>(__builtin_ctzll(groups));
      if (end > work.marks + mark_limit) {
        count = group;
        break;
      }
      end = collect(marked[group], nullptr, group_size, index + group * group_size, end);
    }
    work.marked = static_cast<std::size_t>(end - work.marks);
    return count;
  }

  /// Here words go from the engine to the rule in registers, two vectors ahead of the store. So each turn
  /// makes the first two vectors of the next group, and leaves them in `held_words` in case it is the last.
  /// Flags go straight to memory, and become marks afterwards.
  template <class Engine>
  [[gnu::flatten]] static void groups_in_registers(job& work, std::uint64_t* lanes, void* held_words,
                                                   std::size_t count) {
    auto* const kept = static_cast<word*>(held_words);
    long_part(work, kept, 1);
    --count;

    const vector_rule rule(work.parameters);
    lane_vectors<Isa, Engine, per_row> held(lanes);
    const auto make = [&](std::size_t at) __attribute__((always_inline)) {
      const auto made = bits_as<words_vector>(held.next(at / width % per_row));
      if (at >= group_size) Isa::store(kept + at - group_size, made);
      return made;
    };
    auto started = rule.start(make(group_size));
    [[maybe_unused]] auto flags = flags_of<Isa>(started);
    auto advanced = rule.advance(started);
    started = rule.start(make(group_size + width));

    auto* out = static_cast<output*>(work.out);
    const std::size_t lookahead = work.lookahead;
    std::uint64_t marked[block_size / group_size + lane_count];  // written before it is read
    for (std::uint64_t* bits = marked; bits != marked + count; ++bits, out += group_size) {
#pragma GCC unroll 8
      for (std::size_t i = 0; i < group_size; i += row) {
        prefetch_ahead<true>(out + i, lookahead);
        [[maybe_unused]] std::array<decltype(flags), per_row> row_flags;
#pragma GCC unroll 4
        for (std::size_t k = 0; k < per_row; ++k) {
          if constexpr (Rule::marks != marking::none) row_flags[k] = flags;
          rule.store(advanced, out + i + k * width);
          flags = flags_of<Isa>(started);
          advanced = rule.advance(started);
          started = rule.start(make(i + (k + 2) * width));
        }
        if constexpr (Rule::marks != marking::none)
          Isa::store_flag_bits(reinterpret_cast<char*>(bits) + i / 8, row_flags);
      }
    }
#pragma GCC unroll 16
    for (std::size_t at = 2 * width; at < group_size; at += width) make(group_size + at);

    std::size_t used = count;
    if constexpr (Rule::marks != marking::none) used = collect_groups(work, marked, count);
    if (__builtin_expect(used == count, 1)) {
      held.store(lanes);
    } else {
      word_maker<Isa, Engine>::skip(lanes, used * group_size / row);
      word_maker<Isa, Engine>::make_words(lanes, kept);
    }
    work.out = static_cast<output*>(work.out) + used * group_size;
    work.index += used * group_size;
  }

  /// Makes the words and applies the rule in separate loops. This is for single lanes, which gain nothing
  /// from fusing the two, and for passes that are not worth the code.
  template <class Engine, class EngineIsa = Isa>
  static void groups_in_turn(job& work, std::uint64_t* lanes, void* held_words, std::size_t count) {
    auto* const words = static_cast<word*>(held_words);
    for (; count != 0 && work.marked <= mark_limit; --count) {
      long_part(work, words, 1);
      word_maker<EngineIsa, Engine>::make_words(lanes, words);
    }
  }

  template <class Engine>
  static constexpr auto groups_on() {
    if constexpr (std::is_void_v<Engine>) {
      return nullptr;
    } else if constexpr (is_in_turn<Engine>) {
      return groups_in_turn<typename Engine::engine>;
    } else if constexpr (width == 1) {
      return groups_in_turn<Engine>;
    } else if constexpr (looks_up || !Isa::holds_lanes) {
      return groups_through_memory<Engine>;
    } else {
      return groups_in_registers<Engine>;
    }
  }
};

/// A rule's pass. It has a loop fused with each format's engine, or none for a format whose engine is given
/// as void.
template <class Isa, class Rule, class... Engines>
constexpr pass pass_of() {
  using loops = pass_loops<Isa, Rule>;
  return {sizeof(typename Rule::word), loops::template part<>, {loops::template groups_on<Engines>()...}};
}

/// The pass of a rule whose whole groups run on the primitives of `On`, and less on those of `Rest`. Isa
/// still makes its words.
template <class Isa, class On, class Rest, class Rule>
constexpr pass pass_on() {
  using loops = pass_loops<On, Rule>;
  pass made{sizeof(typename Rule::word),
            loops::template part<pass_loops<Rest, Rule>>,
            {loops::template groups_in_turn<xoshiro, Isa>, loops::template groups_in_turn<sfc, Isa>}};
  if constexpr (loops::unrolls_groups) made.groups[1] = loops::template groups_through_memory<sfc, Isa>;
  return made;
}

}  // namespace
}  // namespace grand::detail
