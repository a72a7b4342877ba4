// Half of all trials reject, so a branch on the outcome would be mispredicted half the time. The lanes are
// independent of each other: they take their trials in rounds, and the outcome only selects and counts.
#include "methods/table_finish.hpp"

#include <grand/basic_distributions.hpp>

#include "core/errors.hpp"
#include "methods/comparison.hpp"

#include <array>

namespace grand::detail {
namespace {

/// Called for a G outside its piece's bounds. It throws, except at a subnormal w.
[[gnu::cold, gnu::noinline]] double stray_g(const piece& in, double w, double g) {
  // A subnormal w has too few digits to stay clear of a pole at 0.
  if ((bits_as<std::uint64_t>(w) & infinity_bits) == 0) return 0;
  reject("G is " + text_of(in.g0 + g) + " at x = " + text_of(w) + ", outside the bounds [" + text_of(in.g0) +
         ", " + text_of(in.g0 + static_cast<double>(in.t)) +
         "] found for it at set-up: give a point of interest there, and make sure that G does not change");
}

template <class G>
void run_rounds(running_lane** running, std::size_t left, const G& g_at) {
  while (left != 0) {
    const std::size_t round = left;
    left = 0;
    for (std::size_t i = 0; i < round; ++i) {
      running_lane* at = running[i];
      running[left] = at;
      left += std::size_t{trial(*at, g_at, stray_g)};
    }
  }
}

template <class Real>
void finish_together(const placed_table<Real>& with, const mark* marks, std::size_t count, Real* out) {
  // Not initialised: that would cost more than the finish.
  std::array<running_lane, finish_batch> lanes;
  std::array<running_lane*, finish_batch> running;
  std::size_t left = 0;
  for (std::size_t i = 0; i < count; ++i) {
    running[left] = &lanes[i];
    const auto word = static_cast<word_of<Real>>(marks[i].word);
    left += std::size_t{start<Real>(lanes[i], with.from, word, marks[i].extra)};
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
    out[marks[i].index] = with.placed_from_double(with_sign(lanes[i].x, marks[i].word & sign_mask));
  }
}

}  // namespace

template <class Real>
void finish(const placed_table<Real>& with, const mark* marks, std::size_t count, Real* out) {
  by_batch(marks, count, [&](const mark* batch, std::size_t n) { finish_together(with, batch, n, out); });
}

template <class Real>
double finish_one(const table& from, word_of<Real> word, extra_words extra) {
  return marked_table_sample<Real>(
      from, word, extra, [&](double x) { return from.g(from.context, x); }, stray_g);
}

template double finish_one<double>(const table&, std::uint64_t, extra_words);
template double finish_one<float>(const table&, std::uint32_t, extra_words);
template void finish(const placed_table<double>&, const mark*, std::size_t, double*);
template void finish(const placed_table<float>&, const mark*, std::size_t, float*);

}  // namespace grand::detail
