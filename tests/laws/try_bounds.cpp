// What the exactness of each<gamma>, each<beta> and each<truncated_normal> rests on, checked piece by
// piece. A fault here would bias too few samples for a fit to notice.
#include <doctest/doctest.h>

#include "laws/chosen_words.hpp"
#include "laws/gamma/definition.hpp"
#include "laws/truncated_normal/definition.hpp"
#include "support/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

namespace grand::detail {
namespace {

using gammas = gamma_steps<one_lane>;
using windows = window_steps<one_lane>;
using fit = rough_quantile;

constexpr int per_octave = 10'000;

/// Calls visit(u) on a fine grid of the rough quantile's range.
template <class Visit>
void for_places(const Visit& visit) {
  for (int octave = std::ilogb(fit::least); octave < 0; ++octave) {
    for (int k = 0; k < per_octave; ++k) visit(std::ldexp(1 + (k + 0.5) / per_octave, octave));
  }
}

std::uint64_t word_of_parts(double spare, double fraction) {
  return static_cast<std::uint64_t>(spare) << 52 | static_cast<std::uint64_t>(fraction * 0x1p52);
}

/// Marsaglia and Tsang's G, with the C library's functions.
long double true_g(const gammas::gamma_law& law, long double y) {
  return 3 * law.d * (y - y * y / 2 + y * y * y / 3 - std::log1p(y));
}

/// Each spare has a cell of the uniform that decides a try. The share `rejected` of that uniform ends
/// inside one cell, which the finish must divide there.
template <class Law>
void check_rejections(const Law& law, double fraction, double rejected) {
  constexpr std::size_t n = 20'000;
  const auto samples = [&](double spare, std::size_t count) {
    return test::samples_of<double>(erased(law), test::repeated(word_of_parts(spare, fraction), count));
  };
  const double proposed = samples(spare_count - 1, 1)[0];
  const double spare = std::floor(rejected * spare_count);
  const std::vector<double> across = samples(spare, n);
  const auto kept = static_cast<double>(std::count(across.begin(), across.end(), proposed));
  CHECK(std::abs(test::count_z(kept, n, spare + 1 - rejected * spare_count)) < test::z_limit);
}

}  // namespace

TEST_CASE("the rough quantile is continuous, and its density is within its bounds") {
  CHECK(windows::quantile(1) == 0);
  for (int octave = std::ilogb(fit::least) + 1; octave <= 0; ++octave) {
    const double u = std::ldexp(1, octave);
    CHECK(std::abs(windows::quantile(u) - windows::quantile(std::nextafter(u, 0))) < 4e-15);
  }

  double least = 1;
  double most = 0;
  double worst = 0;
  for_places([&](double u) {
    const double z = windows::quantile(u);
    const double step = 1e-5 * u;
    const double slope = (windows::quantile(u - step) - windows::quantile(u + step)) / (2 * step);
    const double share = std::exp(-z * z / 2) * slope / fit::peak;
    least = std::min(least, share);
    most = std::max(most, share);
    worst = std::max(worst, std::abs(share_kept(u) - share));
  });
  CHECK(most <= 1);
  CHECK(least > 1 - fit::unsure / spare_count);
  CHECK(worst < 1e-8);
}

TEST_CASE("the places of a window cover it") {
  int misses = 0;
  for_places([&](double u) {
    const double z = windows::quantile(u);
    misses += windows::bound(z) - fit::gap > u;
    misses += z <= fit::farthest + 1e-3 && windows::bound(z) * fit::stretch < u;
  });
  CHECK(misses == 0);
  CHECK(windows::bound(0) - fit::gap <= 1);
  CHECK(windows::bound(0) * fit::stretch >= 1);

  const double start = windows::quantile(fit::least);
  const double tail = std::exp(-start * start / 2) / (start * fit::peak);
  for (int k = 0; k <= 200; ++k) CHECK(windows::bound(start + k * 1e-3) - fit::gap <= fit::least - tail);
}

TEST_CASE("the finish thins the rough quantile down to the normal") {
  constexpr double inf = std::numeric_limits<double>::infinity();
  const windows::window whole(0, 1, -inf, inf);
  for (const double fraction : {0.003, 0.08, 0.3, 0.45, 0.7, 0.97}) {
    CAPTURE(fraction);
    const double u = windows::folded(whole.place(word_of_parts(0, fraction)));
    check_rejections(each<truncated_normal>(0, 1, -inf, inf), fraction, 1 - share_kept(u));
  }
}

TEST_CASE("the finish keeps a gamma's try with probability exp(-G), near the mode and far from it") {
  for (const double shape : {2.5, 30.0, 200.0}) {
    const gammas::gamma_law law(shape);
    for (const double fraction : {0.03, 0.25, 0.8, 0.98}) {
      const double y = law.propose(word_of_parts(0, fraction)).x;
      INFO("shape ", shape, ", y ", y);
      check_rejections(each<gamma>(shape), fraction, static_cast<double>(-std::expm1(-true_g(law, y))));
    }
  }
}

TEST_CASE("the bounds on a gamma's test settle it only as the true probability does") {
  const std::uint64_t next = word_of_parts(spare_count - 1, 0.5);  // gives y = 0
  int faults = 0;
  int settled_again = 0;
  for (const double shape : {1.0, 0.2, 2.5, 30.0, 1e4}) {
    const gammas::gamma_law law(shape);
    for (int k = 1; k < 1000; ++k) {
      const long double y = law.propose(word_of_parts(0, k / 1000.0)).x;
      const long double g = true_g(law, y);
      const double first_sure = y <= -1 ? spare_count : -spare_count * static_cast<double>(std::expm1(-g));
      for (int offset = -3; offset <= 3; ++offset) {
        const double spare = std::clamp(std::floor(first_sure) + offset, 0.0, spare_count - 1);
        const std::uint64_t word = word_of_parts(spare, k / 1000.0);
        const gammas::tried first = law.attempt(word);
        const gammas::tried second = law.attempt_again(word, next);
        faults += is_unmarked(first.marks) && spare < first_sure;
        if (is_unmarked(first.marks) || !is_unmarked(second.marks)) continue;
        ++settled_again;
        faults += second.x == first.x ? spare < first_sure : spare + 1 > first_sure;
      }
    }
  }
  CHECK(faults == 0);
  CHECK(settled_again > 1000);
}

TEST_CASE("a drop's factor is right to rounding") {
  double worst = 0;
  for (int k = -8000; k <= 8000; ++k) {
    const double drop = k * 0.09999;
    worst = std::max(worst, static_cast<double>(std::abs(gammas::lowered(1, drop) * std::exp2l(drop) - 1)));
  }
  CHECK(worst < 6e-16);
  CHECK(gammas::lowered(0.3, gammas::drop_of(1, gammas::no_drop)) == 0.3);
}

// The samples of a tiny shape that do not underflow all come from such exponentials.
TEST_CASE("a small exponential is drawn again, within its own range") {
  test::uniformity whole(20);
  for (std::uint64_t k = 0; k < 100'000; ++k) {
    const double e = marked_try({word_of_parts(0, 0.9978), extra_words(1, k)}, 0).exponential();
    whole.add(std::expm1(-e) / std::expm1(-least_plain_exponential));
  }
  CHECK(std::abs(whole.z()) < test::z_limit);
}

}  // namespace grand::detail
