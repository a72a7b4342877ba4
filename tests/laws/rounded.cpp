// rounded(law).
#include <grand/grand.h>
#include <grand/draws.hpp>
#include <grand/grand.hpp>

#include "laws/matrices.hpp"
#include "support/refusals.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <limits>

namespace grand::test {
namespace {

using floats = std::vector<float>;

constexpr float tiniest = std::numeric_limits<float>::denorm_min();
constexpr float greatest = std::numeric_limits<float>::max();
const float below_one = std::nextafter(1.0F, 0.0F);

floats nearest_within(const values& x, float lo, float hi) {
  floats nearest;
  for (const double one : x) nearest.push_back(static_cast<float>(std::clamp(one, double{lo}, double{hi})));
  return nearest;
}

/// Returns how many samples lie at a bound.
template <class Law>
std::ptrdiff_t check_fills(const Law& law, float lo = -greatest, float hi = greatest, std::size_t n = 9000) {
  const values doubles = samples<double>(seeded, n, law);
  const floats expected = nearest_within(doubles, lo, hi);
  CHECK(samples<float>(seeded, n, rounded(law)) == expected);
  CHECK(samples<float>(seeded, n, rounded(rounded(law))) == expected);
  CHECK(samples<double>(seeded, n, rounded(law)) == doubles);
  return std::count(expected.begin(), expected.end(), lo) + std::count(expected.begin(), expected.end(), hi);
}

template <class Law>
std::ptrdiff_t check_draws(const Law& law, float lo = -greatest, float hi = greatest) {
  const keyed noise{3};
  values doubles(200);
  noise.fill(doubles, 1, std::array{2}, law);
  const floats by_key = nearest_within(doubles, lo, hi);
  const floats in_order = nearest_within(samples<double>(seeded, 200, law), lo, hi);
  generator gen = seeded;
  keyed_draws own = noise.at(1, 2);
  for (std::size_t i = 0; i < doubles.size(); ++i) {
    REQUIRE(gen(rounded(law)) == in_order[i]);
    REQUIRE(noise.draw<float>(1, 2, i, rounded(law)) == by_key[i]);
    REQUIRE(own.sample(rounded(law)) == by_key[i]);
  }
  return check_fills(law, lo, hi);
}

TEST_CASE("rounded floats are the law's doubles") {
  check_draws(normal{1, 2});
  check_draws(exponential{3}, tiniest);
  check_draws(each<normal>(1, 2));
  check_draws(density::mixture({{1, normal{}}, {1, cauchy{}}}));
  check_fills(each<normal>(random_matrix(9000, 1), floats(9000, 2)));
  check_fills(direction{3});
  check_fills(direction{3000});
  check_fills(multivariate_normal{{1, 2}, {2, 1, 1, 2}});
  CHECK(samples<float>(seeded, 900, rounded(dirichlet{1e-3, 0, 1e-3})) ==
        samples<float>(seeded, 900, dirichlet{1e-3, 0, 1e-3}));
  CHECK(generator{seeded}(rounded(direction{3})) ==
        nearest_within(samples<double>(seeded, 3, direction{3}), -1, 1));

  draws rng{5};
  draws same = rng;
  for (int i = 0; i < 100; ++i) REQUIRE(rng.sample(rounded(each<gamma>(0.01))) == same.gamma<float>(0.01));
}

TEST_CASE("rounded floats stay within the support") {
  // The nearest floats to these bounds lie outside them.
  const double lo = 1 + 0x1p-25;
  const double hi = 1 + 0x1p-21;
  const float first = 1 + 0x1p-23F;
  const float last = 1 + 0x3p-23F;
  CHECK(check_draws(uniform{lo, hi}, first, last) > 0);
  CHECK(check_draws(each<uniform>(lo, hi), first, last) > 0);
  CHECK(check_fills(each<uniform>(values(9000, lo), hi), first, last) > 0);
  CHECK(check_draws(density::histogram({lo, hi - 0x1p-25}, {1}), first, last) > 0);
  CHECK(check_draws(each<truncated_normal>(0, 1, lo, hi - 0x1p-25), first, last) > 0);
  CHECK(check_draws(gamma{1e-3}, tiniest) > 0);
  CHECK(check_draws(each<gamma>(1e-3), tiniest) > 0);
  CHECK(check_draws(beta{0.01, 0.01}, tiniest, below_one) > 0);
  CHECK(check_fills(each<beta>(values(9000, 0.01), 0.01), tiniest, below_one) > 0);
  CHECK(check_draws(each<rayleigh>(1e-45), tiniest) > 0);
  CHECK(check_draws(each<cauchy>(0, 1e37)) > 0);
}

TEST_CASE("rounded refuses what a fill of floats refuses") {
  floats x(10, 77);
  generator gen = seeded;
  CHECK_REFUSED(gen.fill(x, rounded(normal{0, 1e300})), "out of range for float");
  CHECK_REFUSED(gen(rounded(normal{0, 1e300})), "out of range for float");
  CHECK_REFUSED(gen.fill(x, rounded(uniform{1 + 1e-12, 1 + 2e-12})), "holds no float");
  CHECK_REFUSED(gen.fill(x, rounded(each<gamma>(values(10, 1e60)))), "could not hold");
  CHECK_REFUSED(gen.fill(x, rounded(direction{3})), "whole vectors");
  CHECK(gen == seeded);
  CHECK(x == floats(10, 77));
}

TEST_CASE("C has rounded laws") {
  grand_generator* const g = grand_create_with_format(seeded.seed(), 0, 2);
  floats x(300);
  CHECK(grand_draw(g, x.data(), GRAND_F32, grand_law_rounded(grand_law_exponential(2))) == GRAND_OK);
  CHECK(grand_fill(g, grand_array(&x[1], 299, GRAND_F32), grand_law_rounded(grand_law_exponential(2))) ==
        GRAND_OK);
  CHECK(x == samples<float>(seeded, 300, rounded(exponential{2})));
  grand_destroy(g);

  grand_keyed noise;
  REQUIRE(grand_keyed_init(&noise, 1, 0, nullptr) == GRAND_OK);
  const grand_law law = grand_law_rounded(grand_law_each_normal(grand_real(1), grand_int(2)));
  CHECK(grand_keyed_draw(&noise, x.data(), GRAND_F32, 2, 3, 4, law, nullptr) == GRAND_OK);
  CHECK(x[0] == static_cast<float>(keyed{1}.draw<double>(2, 3, 4, normal{1, 2})));
}

TEST_SUITE("long") {
  TEST_CASE("rounded exponentials pass the tests that format 2's floats fail") {
    // A cell may hold as few as 86 floats, so one more or less would show, however well they were rounded.
    // Each sample is therefore spread over the reals that round to it.
    const auto z_of = [](const auto& law, std::size_t n) {
      uniformity cells(std::size_t{1} << 18);
      draws spread{1};
      visit_samples<float>(seeded, n, law, [&](double x) {
        const double spacing =
            detail::bits_as<double>(detail::bits_as<std::uint64_t>(x) >> 52 << 52) * 0x1p-23;
        cells.add(exponential_cdf(std::max(0.0, x + spread.uniform(-0.5, 0.5) * spacing)));
      });
      return cells.z();
    };
    CHECK(std::abs(z_of(rounded(exponential{}), 1'000'000'000)) < z_limit);
    CHECK(z_of(exponential{}, 200'000'000) > z_limit);

    // A race between a million weights of 1e-8 and one of 1.
    constexpr int races = 10000;
    generator gen = seeded;
    floats times(1'000'001);
    double wins = 0;
    for (int race = 0; race < races; ++race) {
      gen.fill(times, rounded(exponential{}));
      wins += double{*std::min_element(times.begin() + 1, times.end())} / 1e-8 < double{times[0]} ? 1 : 0;
    }
    CHECK(std::abs(count_z(wins, races, 0.01 / 1.01)) < z_limit);
  }
}

}  // namespace
}  // namespace grand::test
