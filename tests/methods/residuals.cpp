// Format 2's finish on its own, and what whole fills would look like with a wrong one.
#include <doctest/doctest.h>

#include "kernel/isa/dispatch.hpp"
#include "laws/exponential/fill.hpp"
#include "laws/normal/fill.hpp"
#include "quality/curve_laws.hpp"
#include "support/forced_words.hpp"
#include "support/samples.hpp"

#include <vector>

namespace grand::detail {

using test::count_z;
using test::curve_law;
using test::key_for;
using test::uniformity;
using test::z_limit;

namespace {

constexpr std::uint64_t last_slot = 2 * (slot_count - 1);  // in its place in a word

template <class Fit, class Real = double>
Real finished(std::uint64_t key) {
  using distribution = typename curve_law<Fit>::distribution;
  const mark lane{0, 0, {key, 0}};
  Real x = 0;
  finish_from_residual<Fit>(real_law<distribution>::template placement_in<Real>({}, false), &lane, 1, &x);
  return x;
}

/// The z-score of a chi-square on cells of |x| an eighth wide, from the true density.
template <class Fit>
double cells_z(const std::vector<double>& samples) {
  using law = curve_law<Fit>;
  const std::size_t cells = law::is_normal ? 33 : 73;
  std::vector<double> counts(cells);
  for (const double x : samples) ++counts[std::min(static_cast<std::size_t>(8 * std::abs(x)), cells - 1)];
  double sum = 0;
  for (std::size_t i = 0; i < cells; ++i) {
    const auto lo = static_cast<double>(i) / 8;
    const double p = law::beyond(lo) - (i + 1 < cells ? law::beyond(lo + 0.125) : 0);
    const double expected = p * static_cast<double>(samples.size());
    sum += (counts[i] - expected) * (counts[i] - expected) / expected;
  }
  return test::chi_square_z(sum, static_cast<double>(cells - 1));
}

}  // namespace

TEST_CASE_TEMPLATE("the residual's finish gives what the curve lacks", Fit, normal_fit, exponential_fit) {
  using law = curve_law<Fit>;
  constexpr int n = 1'000'000;
  generator keys{1, format_2};
  uniformity coarse(32);
  uniformity fine(4 * slot_count);
  for (int i = 0; i < n; ++i) {
    const std::uint64_t key = keys();
    const double x = finished<Fit>(key);
    if (i % 16 == 0) REQUIRE(finished<Fit, float>(key) == static_cast<float>(x));
    const double p = law::residual_cdf(std::abs(x));
    const double with_sign = law::is_normal ? (1 + std::copysign(p, x)) / 2 : p;
    coarse.add(with_sign);
    fine.add(with_sign);
  }
  CHECK(std::abs(coarse.z()) < z_limit);
  CHECK(std::abs(fine.z()) < z_limit);
}

// Most slots are nearly flat, so those that are not get a test of their own.
TEST_CASE_TEMPLATE("steep and forked slots of a residual have their shape", Fit, normal_fit,
                   exponential_fit) {
  using law = curve_law<Fit>;
  std::vector<std::size_t> steep;
  for (std::size_t slot = 0; slot < slot_count; ++slot) {
    const piece& in = (law::is_normal ? normal_residual : exponential_residual).pieces[slot];
    if (in.fork != 0 || in.t > 0.4F) steep.push_back(slot);
  }
  REQUIRE(steep.size() > 10);

  // The exponential's slots run down the curve, from the seam to 0, and then up the tail.
  const double at_seam = law::residual_cdf(law::seam());
  generator words{2, format_2};
  const auto count = static_cast<double>(steep.size());
  uniformity fit(8 * steep.size());
  for (std::size_t i = 0; i < 1'500'000 / steep.size() * steep.size(); ++i) {
    const std::size_t slot = steep[i % steep.size()];
    const double x = finished<Fit>(key_for((words() & ~last_slot) | 2 * slot));
    const double p = law::residual_cdf(std::abs(x));
    const double place = (law::is_normal || p > at_seam ? p : at_seam - p) * slot_count;
    const double within = place - static_cast<double>(slot);
    if (!(within > -1e-8 && within < 1 + 1e-8)) FAIL("a sample left slot ", slot);
    fit.add((static_cast<double>(i % steep.size()) + std::clamp(within, 0.0, 1.0)) / count);
  }
  CHECK(std::abs(fit.z()) < z_limit);
}

// A marked lane has 64 bits of state. A sample with less than 2^-64 beyond it needs the last slot from its
// first extra word, and 43 or more leading zeros from its second: so this finds every state that gives one.
TEST_CASE_TEMPLATE("the states of a finish fill the tail down to 2^-64, and end near 2^-73", Fit, normal_fit,
                   exponential_fit) {
  using law = curve_law<Fit>;
  REQUIRE(law::marked / slot_count * 0x1p-43 > 0x1p-64);
  double count = 0;
  double least = 1;
  for (std::uint64_t second = 0; second < std::uint64_t{1} << 21; ++second) {
    const std::uint64_t key = key_for(second, 2);
    if ((extra_words(key, 0).next() & last_slot) != last_slot) continue;
    const double beyond = law::beyond(std::abs(finished<Fit>(key)));
    count += beyond < 0x1p-64 ? 1 : 0;
    least = std::min(least, beyond);
  }
  INFO(count, " states, of ", 1 / law::marked, " expected; the last has 2^", std::log2(least));
  CHECK(std::abs(count_z(count, 0x1p64, 0x1p-64 / law::marked)) < z_limit);
  CHECK(least < 0x1p-73);
  CHECK(least > 0x1p-74);
}

TEST_CASE("the residual's least exponential is above 0") {
  using law = curve_law<exponential_fit>;
  const auto slot = static_cast<std::uint64_t>(law::residual_cdf(law::seam()) * slot_count);
  double least = 1;
  for (std::uint64_t below_top = 0; below_top < 10'000; ++below_top) {
    const std::uint64_t key = key_for(~below_top << 12 | 2 * slot);
    least = std::min(least, finished<exponential_fit>(key));
    REQUIRE(finished<exponential_fit, float>(key) > 0x1p-54F);
  }
  CHECK(least > 0x1p-54);
  CHECK(least < 0x1p-50);
}

TEST_CASE_TEMPLATE("whole fills fit, but not without the finish or with only its tail", Fit, normal_fit,
                   exponential_fit) {
  using law = curve_law<Fit>;
  const generator gen{3, format_2};
  const auto filled = test::samples<double>(gen, 4'000'000, typename law::distribution{});
  CHECK(std::abs(cells_z<Fit>(filled)) < z_limit);

  std::vector<std::uint64_t> words(filled.size());
  generator(gen).fill_bits(words);
  generator keys{4, format_2};
  std::vector<double> unfinished;
  std::vector<double> dropped;
  std::vector<double> tail_alone = filled;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const curve_sample<double> lane = curve_sampler<Fit, double>::kernels_in(kernels_of(0)).of_word(words[i]);
    unfinished.push_back(lane.x);
    if (!lane.marked) dropped.push_back(lane.x);
    while (lane.marked && std::abs(tail_alone[i]) < law::seam()) tail_alone[i] = finished<Fit>(keys());
  }
  const auto n = static_cast<double>(words.size());
  CHECK(std::abs(count_z(n - static_cast<double>(dropped.size()), n, law::marked)) < z_limit);
  CHECK(cells_z<Fit>(unfinished) > 2 * z_limit);
  CHECK(cells_z<Fit>(dropped) > 2 * z_limit);
  CHECK(cells_z<Fit>(tail_alone) > 2 * z_limit);
}

}  // namespace grand::detail
