// The comparison method on one marked lane.
#pragma once

#include "table/entry_arithmetic.hpp"
#include "words/extra_words.hpp"

#include <algorithm>
#include <array>

namespace grand::detail {

struct running_lane {
  const piece* in;
  extra_words extra;
  double t, h;  // u >= t settles the sample at a + (u - t) * h
  double u;     // the u2 of the next trial
  double x;     // the sample, once the lane has stopped running
};

/// 1 if x < y and 0 if not, in a form that compilers do not turn into a branch.
inline std::uint64_t is_less(double x, double y) { return bits_as<std::uint64_t>(x - y) >> 63; }

inline double recycled(const running_lane& at) { return at.in->a + (at.u - at.t) * at.h; }

template <class Table>
[[gnu::always_inline]] inline const piece* descend(const Table& from, const piece* at, extra_words& extra) {
  while (at->fork != 0) {
    const fork& into = from.forks[at->fork - 1];
    const std::uint64_t e = extra.next();
    const auto zeros = static_cast<std::uint32_t>(e == 0 ? 64 : __builtin_clzll(e));
    const std::uint32_t choice = into.cut == 0 ? std::min(zeros, into.count - 1) : e < into.cut ? 0 : 1;
    at = &from.pieces[into.first + choice];
  }
  return at;
}

inline void enter(running_lane& at, const piece* in) {
  at.in = in;
  at.t = static_cast<double>(in->t);
  at.h = in->d / (1 - at.t);
}

/// Takes the lane over from the vector pass. True if it needs a trial.
template <class Real>
[[gnu::always_inline]] inline bool start(running_lane& at, const table& from, word_of<Real> word,
                                         extra_words extra) {
  using bits = layout<Real>;
  const entry<Real>& slot = entries_of<Real>(from).slots[slot_of(word)];
  at.in = &from.pieces[slot_of(word)];
  if (is_marked(slot, bits::sign_bit)) {  // every word is marked, so this one's u says nothing
    enter(at, descend(from, at.in, extra));
    at.u = extra.uniform();
  } else {
    at.h = static_cast<double>(slot.step) * h_per_step<Real>;
    at.t = 1 - at.in->d / at.h;
    const auto cell = static_cast<std::int64_t>((word ^ (bits::sign_bit - 1)) >> bits::u_shift);
    at.u =
        (static_cast<double>(cell) + extra.uniform()) / static_cast<double>(std::int64_t{1} << bits::u_bits);
  }
  at.extra = extra;
  at.x = recycled(at);
  return at.u < at.t;
}

/// What a trial uses for a g outside its piece's bounds, in the one case where that is no error.
[[gnu::cold]] double stray_g(const piece& in, double w, double g);

/// Continues g > u2 > u3 until a uniform fails to decrease. True if the run's length is odd.
inline bool long_run_is_odd(double u3, extra_words& extra) {
  bool odd = true;
  double last = u3;
  double u = extra.uniform();
  while (u < last) {
    odd = !odd;
    last = u;
    u = extra.uniform();
  }
  return odd;
}

/// One trial of the comparison method, and the first comparison of the next. True if that one is needed.
template <class G>
[[gnu::always_inline]] inline bool trial(running_lane& at, const G& g_at) {
  const piece& in = *at.in;
  const double w = in.a + in.d * at.extra.uniform();
  double g = in.t == 0 ? 0 : g_at(w) - in.g0;
  if (!(g >= 0 && g <= static_cast<double>(in.t))) g = stray_g(in, w, g);

  extra_words extra = at.extra;
  const double u3 = extra.uniform();
  std::uint64_t even = is_less(at.u, g);
  if (__builtin_expect((even & is_less(u3, at.u)) != 0, 0)) even = long_run_is_odd(u3, extra) ? 0 : 1;

  at.u = extra.uniform();
  at.extra = extra;
  const std::array<double, 2> outcomes{w, recycled(at)};
  at.x = outcomes[even];
  return (even & is_less(at.u, at.t)) != 0;
}

}  // namespace grand::detail
