// Half of all trials reject, so a branch on the outcome would be mispredicted half the time. The lanes are
// independent of each other: they take their trials in rounds, and the outcome only selects and counts.
#include "finish/finish.hpp"

#include "bits/extra_words.hpp"
#include "generator/reject.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace grand::detail {
namespace {

struct lane {
  const piece* in;
  extra_words extra;
  double t, h;  // u >= t settles the sample at a + (u - t) * h
  double u;     // the u2 of the next trial
  double x;     // the sample, once the lane has stopped running
};

/// 1 if x < y and 0 if not, in a form that compilers do not turn into a branch.
std::uint64_t is_less(double x, double y) { return bits_as<std::uint64_t>(x - y) >> 63; }

double recycled(const lane& at) { return at.in->a + (at.u - at.t) * at.h; }

[[gnu::always_inline]] inline const piece* descend(const table& from, const piece* at, extra_words& extra) {
  while (at->fork != 0) {
    const fork& into = from.forks[at->fork - 1];
    const std::uint64_t e = extra.next();
    const auto zeros = static_cast<std::uint32_t>(e == 0 ? 64 : __builtin_clzll(e));
    const std::uint32_t choice = into.cut == 0 ? std::min(zeros, into.count - 1) : e < into.cut ? 0 : 1;
    at = &from.pieces[into.first + choice];
  }
  return at;
}

/// Takes the lane over from the vector pass. True if it needs a trial.
template <class Real>
bool start(lane& at, const table& from, word_of<Real> word, extra_words extra) {
  using bits = layout<Real>;
  const entry<Real>& slot = entries_of<Real>(from).slots[slot_of(word)];
  at.in = &from.pieces[slot_of(word)];
  if (is_marked(slot, bits::sign_bit)) {  // every word is marked, so this one's u says nothing
    at.in = descend(from, at.in, extra);
    at.t = static_cast<double>(at.in->t);
    at.h = at.in->d / (1 - at.t);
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

[[noreturn, gnu::cold]] void reject_g(const piece& in, double w, double g) {
  reject("G is " + text_of(in.g0 + g) + " at x = " + text_of(w) + ", outside the bounds [" + text_of(in.g0) +
         ", " + text_of(in.g0 + static_cast<double>(in.t)) +
         "] found for it at set-up: give a point of interest there, and make sure that G does not change");
}

/// Continues g > u2 > u3 until a uniform fails to decrease. True if the run's length is odd.
bool long_run_is_odd(double u3, extra_words& extra) {
  bool odd = true;
  for (double last = u3, u = extra.uniform(); u < last; last = u, u = extra.uniform()) odd = !odd;
  return odd;
}

/// One trial of the comparison method, and the first comparison of the next. True if that one is needed.
[[gnu::always_inline]] inline bool trial(lane& at, const table& from) {
  const piece& in = *at.in;
  const double w = in.a + in.d * at.extra.uniform();
  const double g = in.t == 0 ? 0 : from.g(from.context, w) - in.g0;
  if (!(g >= 0 && g <= static_cast<double>(in.t))) reject_g(in, w, g);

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

/// An x that float cannot hold is placed first and rounded after, since the scale may bring it into range.
template <class Real>
Real placed(const sampler<Real>& with, double x) {
  using limits = std::numeric_limits<Real>;
  const auto magnitude = bits_as<double>(bits_as<std::uint64_t>(x) & ~layout<double>::sign_bit);
  if (magnitude >= static_cast<double>(limits::min()) && magnitude <= static_cast<double>(limits::max())) {
    return with.placed(static_cast<Real>(x));
  }
  return static_cast<Real>(clamped<double>(with.exact_location + with.exact_scale * x, with.lo, with.hi));
}

}  // namespace

template <class Real>
void finish(const sampler<Real>& with, std::uint64_t key, const mark* marks, std::size_t count, Real* out,
            std::size_t first) {
  // Not initialised: that would cost more than the finish.
  std::array<lane, mark_capacity> lanes;
  std::array<lane*, mark_capacity> running;
  std::size_t left = 0;
  for (std::size_t i = 0; i < count; ++i) {
    running[left] = &lanes[i];
    const auto word = static_cast<word_of<Real>>(marks[i].word);
    left += std::size_t{start<Real>(lanes[i], with.from, word, {key, marks[i].index})};
  }
  while (left != 0) {
    const std::size_t round = left;
    left = 0;
    for (std::size_t i = 0; i < round; ++i) {
      lane* at = running[i];
      running[left] = at;
      left += std::size_t{trial(*at, with.from)};
    }
  }
  const std::uint64_t sign_mask = with.from.symmetric ? 1 : 0;
  for (std::size_t i = 0; i < count; ++i) {
    out[marks[i].index - first] = placed(with, with_sign(lanes[i].x, marks[i].word & sign_mask));
  }
}

template void finish(const sampler<double>&, std::uint64_t, const mark*, std::size_t, double*, std::size_t);
template void finish(const sampler<float>&, std::uint64_t, const mark*, std::size_t, float*, std::size_t);

}  // namespace grand::detail
