// Half of all trials reject, so a branch on the outcome would be mispredicted half the time. The lanes are
// independent of each other: they take their trials in rounds, and the outcome only selects and counts.
#include "finish/finish.hpp"

#include <grand/basic_distributions.hpp>

#include "core/errors.hpp"
#include "finish/trial.hpp"

#include <array>
#include <limits>

namespace grand::detail {
namespace {

template <class G>
void run_rounds(running_lane** running, std::size_t left, const G& g_at) {
  while (left != 0) {
    const std::size_t round = left;
    left = 0;
    for (std::size_t i = 0; i < round; ++i) {
      running_lane* at = running[i];
      running[left] = at;
      left += std::size_t{trial(*at, g_at)};
    }
  }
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

double stray_g(const piece& in, double w, double g) {
  // Under a caller's flush-to-zero, a point of a subnormal piece becomes 0, where G may have a pole.
  if ((bits_as<std::uint64_t>(w) & infinity_bits) == 0) return 0;
  reject("G is " + text_of(in.g0 + g) + " at x = " + text_of(w) + ", outside the bounds [" + text_of(in.g0) +
         ", " + text_of(in.g0 + static_cast<double>(in.t)) +
         "] found for it at set-up: give a point of interest there, and make sure that G does not change");
}

template <class Real>
void finish(const sampler<Real>& with, std::uint64_t key, const mark* marks, std::size_t count, Real* out,
            std::size_t first) {
  // Not initialised: that would cost more than the finish.
  std::array<running_lane, mark_capacity> lanes;
  std::array<running_lane*, mark_capacity> running;
  std::size_t left = 0;
  for (std::size_t i = 0; i < count; ++i) {
    running[left] = &lanes[i];
    const auto word = static_cast<word_of<Real>>(marks[i].word);
    left += std::size_t{start<Real>(lanes[i], with.from, word, {key, marks[i].index})};
  }
  // The built-in Gs are spelled out so that they are inlined: a call would spill every floating-point
  // register.
  const table& from = with.from;
  if (&from == &normal_table) {
    run_rounds(running.data(), left, [](double x) { return normal_g(nullptr, x); });
  } else if (&from == &exponential_table) {
    run_rounds(running.data(), left, [](double x) { return exponential_g(nullptr, x); });
  } else {
    run_rounds(running.data(), left, [&](double x) { return from.g(from.context, x); });
  }
  const std::uint64_t sign_mask = with.from.symmetric ? 1 : 0;
  for (std::size_t i = 0; i < count; ++i) {
    out[marks[i].index - first] = placed(with, with_sign(lanes[i].x, marks[i].word & sign_mask));
  }
}

template void finish(const sampler<double>&, std::uint64_t, const mark*, std::size_t, double*, std::size_t);
template void finish(const sampler<float>&, std::uint64_t, const mark*, std::size_t, float*, std::size_t);

}  // namespace grand::detail
