// The comparison method: the sample that a table gives for a word and its extra words.
#pragma once

#include "../table/entry_arithmetic.hpp"
#include "../words/extra_words.hpp"

namespace grand::detail {
namespace {

struct running_lane {
  const piece* in;
  extra_words extra;
  real64 t, h;  // u >= t settles the sample at a + (u - t) * h
  real64 u;     // the u2 of the next trial
  real64 x;     // the sample, once the lane has stopped running
};

/// 1 if x < y and 0 if not, in a form that compilers do not turn into a branch.
GRAND_INLINE std::uint64_t is_less(real64 x, real64 y) { return bits_as<std::uint64_t>(x - y) >> 63; }

GRAND_INLINE real64 recycled(const running_lane& at) { return at.in->a + (at.u - at.t) * at.h; }

template <class Table>
GRAND_ALWAYS_INLINE const piece* descend(const Table& from, const piece* at, extra_words& extra) {
  while (at->fork != 0) {
    const fork& into = from.forks[at->fork - 1];
    const std::uint64_t e = extra.next();
    const auto zeros = leading_zeros(e);
    const std::uint32_t choice = into.cut == 0 ? min_of(zeros, into.count - 1) : e < into.cut ? 0 : 1;
    at = &from.pieces[into.first + choice];
  }
  return at;
}

GRAND_INLINE void enter(running_lane& at, const piece* in) {
  at.in = in;
  at.t = static_cast<real64>(in->t);
  at.h = in->d / (1 - at.t);
}

/// Takes the lane over from the vector pass. True if it needs a trial.
template <class Real>
GRAND_ALWAYS_INLINE bool start(running_lane& at, const table& from, word_of<Real> word, extra_words extra) {
  using bits = layout<Real>;
  const entry<Real>& slot = entries_of<Real>(from).slots[slot_of(word)];
  at.in = &from.pieces[slot_of(word)];
  if (is_marked(slot, bits::sign_bit)) {  // the slot marks every word, so the word's u is not used
    enter(at, descend(from, at.in, extra));
    at.u = extra.uniform();
  } else {
    at.h = static_cast<real64>(slot.step) * h_per_step<Real>;
    at.t = 1 - at.in->d / at.h;
    const auto cell = static_cast<std::int64_t>((word ^ (bits::sign_bit - 1)) >> bits::u_shift);
    at.u =
        (static_cast<real64>(cell) + extra.uniform()) / static_cast<real64>(std::int64_t{1} << bits::u_bits);
  }
  at.extra = extra;
  at.x = recycled(at);
  return at.u < at.t;
}

/// Continues g > u2 > u3 until a uniform fails to decrease. True if the run's length is odd.
GRAND_INLINE bool long_run_is_odd(real64 u3, extra_words& extra) {
  bool odd = true;
  real64 last = u3;
  real64 u = extra.uniform();
  while (u < last) {
    odd = !odd;
    last = u;
    u = extra.uniform();
  }
  return odd;
}

/// One trial of the comparison method, and the first comparison of the next. True if that one is needed.
/// stray_g(piece, w, g) gives what to use for a g outside the piece's bounds.
template <class G, class Stray>
GRAND_ALWAYS_INLINE bool trial(running_lane& at, const G& g_at, const Stray& stray_g) {
  const piece& in = *at.in;
  const real64 w = in.a + in.d * at.extra.uniform();
  real64 g = static_cast<real32>(in.t) == 0 ? 0 : g_at(w) - in.g0;
  if (!(g >= 0 && g <= static_cast<real64>(in.t))) g = stray_g(in, w, g);

  extra_words extra = at.extra;
  const real64 u3 = extra.uniform();
  std::uint64_t even = is_less(at.u, g);
  if (!GRAND_LIKELY((even & is_less(u3, at.u)) == 0)) even = long_run_is_odd(u3, extra) ? 0 : 1;

  at.u = extra.uniform();
  at.extra = extra;
  const real64 outcomes[] = {w, recycled(at)};
  at.x = outcomes[even];
  return (even & is_less(at.u, at.t)) != 0;
}

/// The stray_g of the built-in tables. Their bounds on G are audited, so it is never needed.
GRAND_INLINE real64 never_strays(const piece& /*in*/, real64 /*w*/, real64 /*g*/) { return 0; }

/// A table's sample for a lane that its word marks.
template <class Real, class G, class Stray>
GRAND_INLINE real64 marked_table_sample(const table& from, word_of<Real> word, extra_words extra,
                                        const G& g_at, const Stray& stray_g) {
  running_lane at;
  for (bool runs = start<Real>(at, from, word, extra); runs;) runs = trial(at, g_at, stray_g);
  return with_sign(at.x, from.symmetric ? word : 0);
}

/// The same for any other word.
template <class Real>
GRAND_INLINE strict<Real> unmarked_table_sample(const table& from, word_of<Real> word) {
  return with_sign(unmarked_x(entries_of<Real>(from).slots[slot_of(word)], word),
                   word & word_of<Real>{from.symmetric});
}

}  // namespace
}  // namespace grand::detail
