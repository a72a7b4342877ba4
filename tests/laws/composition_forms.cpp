// Every way to ask for a Dirichlet, a multinomial or a multivariate hypergeometric gives the same vectors.
#include <grand/grand.h>
#include <grand/draws.hpp>
#include <grand/grand.hpp>

#include "laws/matrices.hpp"
#include "support/refusals.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <cfenv>
#include <numeric>

namespace grand::test {
namespace {

using counts = std::vector<std::int64_t>;
using urn = multivariate_hypergeometric;

/// Some are 0, some below 1, and some exactly 1.
values entries_of(std::size_t n, double unit) {
  values made(n);
  for (std::size_t i = 0; i < n; ++i) made[i] = unit * static_cast<double>((4 + i * i + i / 3) % 11);
  return made;
}

// These two follow docs/design/compositions.md, with keyed draws of the laws that it builds on.

double sum_in_tree(const values& w, std::size_t first, std::size_t width) {  // NOLINT(misc-no-recursion)
  if (first >= w.size()) return 0;
  return width == 1 ? w[first]
                    : sum_in_tree(w, first, width / 2) + sum_in_tree(w, first + width / 2, width / 2);
}

template <class Left>
void share_out(const values& w, std::size_t first, std::size_t width,
               std::int64_t total,  // NOLINT(misc-no-recursion)
               const Left& left_of, counts& out) {
  const std::size_t m = first + width / 2;
  if (width == 1) return out.push_back(total);
  if (m >= w.size()) return share_out(w, first, width / 2, total, left_of, out);
  const std::int64_t left = left_of(m, sum_in_tree(w, first, width / 2), sum_in_tree(w, m, width / 2), total);
  share_out(w, first, width / 2, left, left_of, out);
  share_out(w, m, width / 2, total - left, left_of, out);
}

TEST_CASE("counts are shared out as the design page says") {
  const keyed noise{5};
  const detail::keyed_step step = detail::step_of(detail::root_of(5, 0), 3);
  for (const std::size_t d : {2U, 3U, 8U, 13U, 300U}) {
    const values w = entries_of(d, 40);
    counts drawn(20 * d);
    counts taken(20 * d);
    noise.fill(drawn, 3, std::array{9}, multinomial{5000, w});
    noise.fill(taken, 3, std::array{9}, urn{w, 300});
    counts expected_drawn;
    counts expected_taken;
    for (std::size_t first = 0; first < drawn.size(); first += d) {
      const auto sample = [&](std::size_t m, detail::each_kind kind, const detail::draw_parameters& v) {
        const detail::word_place at = detail::place_of_word(step, {9, 0, false}, first + m, 8);
        return detail::sample_in<std::int64_t>(detail::draw_from_word(
            kind, v, detail::element::i64, detail::word_at<std::uint64_t>(at), detail::extra_at(at).state()));
      };
      const auto by_binomial = [&](std::size_t m, double left, double right, std::int64_t n) {
        const double p = left + right == 0 ? 0 : std::min(left, right) / (left + right);
        const std::int64_t k = sample(m, detail::each_kind::binomial, {{static_cast<double>(n), p}});
        return right < left ? n - k : k;
      };
      const auto by_hypergeometric = [&](std::size_t m, double left, double right, std::int64_t n) {
        return sample(m, detail::each_kind::hypergeometric, {{left, right, static_cast<double>(n)}});
      };
      share_out(w, 0, 512, 5000, by_binomial, expected_drawn);
      share_out(w, 0, 512, 300, by_hypergeometric, expected_taken);
    }
    CHECK(drawn == expected_drawn);
    CHECK(taken == expected_taken);
  }
}

TEST_CASE("a Dirichlet is the gammas of its positions, divided by their sum") {
  const values alphas{0.03, 0.7, 1.5, 40, 0.4};
  values shapes(5000);
  for (std::size_t i = 0; i < shapes.size(); ++i) shapes[i] = alphas[i % 5];
  const values gammas = samples<double>(seeded, 5000, each<gamma>(shapes));
  const values x = samples<double>(seeded, 5000, dirichlet{alphas});
  double worst = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const double* const own = &gammas[i - i % 5];
    worst = std::max(worst, std::abs(x[i] / (gammas[i] / std::accumulate(own, own + 5, 0.0)) - 1));
  }
  CHECK(worst < 1e-15);

  const std::vector<float> floats = samples<float>(seeded, 5000, dirichlet{alphas});
  for (std::size_t i = 0; i < x.size(); ++i)
    REQUIRE(floats[i] == std::max(static_cast<float>(x[i]), 0x1p-149F));
}

/// member(rng, out, v) draws vector v, and `law` fills them all.
template <class T, class Law, class Member>
void check_members(std::size_t d, std::size_t n, const Law& law, const Member& member) {
  const keyed noise{8, 1};
  std::vector<T> filled(n * d);
  std::vector<T> drawn(n * d);
  noise.fill_pairs(filled, 2, std::array{4}, std::array{3}, law, d);
  keyed_draws own = noise.at_pair(2, 3, 4, 1);
  for (std::size_t v = 0; v < n; ++v) member(own, view{&drawn[v * d], {d}}, v);
  CHECK(drawn == filled);
  CHECK(own.component() == (n + 1) * d);
  CHECK(own.normal() == noise.draw_pair<double>(2, 3, 4, (n + 1) * d, normal{}));

  draws rng{8};
  draws other = rng;
  member(rng, view{drawn.data(), {d}}, 0);
  for (std::size_t i = 0; i < d; ++i) other();
  CHECK(rng == other);
}

TEST_CASE("each() and the members of keyed_draws agree, vector by vector") {
  for (const std::size_t d : {1U, 2U, 3U, 4U, 7U, 11U, 12U, 64U, 256U, 257U, 600U}) {
    CAPTURE(d);
    const std::size_t n = 3000 / d;
    values alphas = entries_of(n * d, 0.25);
    for (std::size_t v = 0; v < n; ++v) {
      alphas[v * d] += 1;
      for (std::size_t i = 0; i < d && v % 3 == 0; ++i)
        alphas[v * d + i] = alphas[v * d + i] * 1e-3 + (v % 2 == 0 ? 0 : 1);
    }
    values items = entries_of(n * d, 30);
    counts totals(n);
    for (std::size_t v = 0; v < n; ++v) {
      items[v * d] += 200;
      totals[v] = static_cast<std::int64_t>(v * 37 % 200);
    }
    const auto all = [&](const values& given) { return view{given.data(), {n, d}}; };
    const auto row = [&](const values& given, std::size_t v) { return view{&given[v * d], {d}}; };
    const auto shares = [&](auto& rng, auto out, std::size_t v) { rng.dirichlet(out, row(alphas, v)); };
    check_members<double>(d, n, each<dirichlet>(all(alphas)), shares);
    check_members<float>(d, n, each<dirichlet>(all(alphas)), shares);
    check_members<std::int32_t>(
        d, n, each<multinomial>(totals, all(alphas)),
        [&](auto& rng, auto out, std::size_t v) { rng.multinomial(out, totals[v], row(alphas, v)); });
    check_members<std::uint8_t>(d, n, each<urn>(row(items, 0), totals),
                                [&](auto& rng, auto out, std::size_t v) {
                                  rng.multivariate_hypergeometric(out, row(items, 0), totals[v]);
                                });
    check_members<double>(d, n, each<urn>(all(items), 150), [&](auto& rng, auto out, std::size_t v) {
      rng.multivariate_hypergeometric(out, row(items, v), 150);
    });
  }
}

TEST_CASE("each() pairs vectors by their indices, in any layout") {
  const std::vector<std::array<float, 3>> weights{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 2, 0}};
  const int trials[2][2] = {{5, 6}, {7, 8}};
  const counts expected{5, 0, 0, 0, 6, 0, 0, 0, 7, 0, 8, 0};
  counts k(12);
  generator gen = seeded;
  gen.fill(k, each<multinomial>(trials, weights));
  CHECK(k == expected);
  gen.fill(view{k.data(), {2, 2, 3}},
           each<multinomial>(view{&trials[0][0], {2, 2}, {1, 2}}, values{0, 1, 0}));
  CHECK(k == counts{0, 5, 0, 0, 7, 0, 0, 6, 0, 0, 8, 0});
  gen.fill(view{k.data(), {4, 3}, {1, 4}}, each<multinomial>(std::vector{5, 6, 7, 8}, weights));
  CHECK(k == counts{5, 0, 0, 0, 0, 6, 0, 8, 0, 0, 7, 0});
  CHECK(gen(each<multinomial>(9, values{0, 0, 1})) == counts{0, 0, 9});
  CHECK(gen.position() == 39);

  const values alphas{1, 2, 3};
  CHECK(samples<double>(seeded, 900, each<dirichlet>(alphas)) ==
        samples<double>(seeded, 900, dirichlet{1, 2, 3}));
  CHECK(generator{seeded}(dirichlet{alphas}) == samples<double>(seeded, 3, dirichlet{alphas}));
  CHECK(samples<double>(seeded, 0, each<dirichlet>(alphas)).empty());
}

TEST_CASE("a very long vector is made once, in however many pieces it is written") {
  constexpr std::size_t d = 1'000'003;
  const values ones(d, 1);
  std::vector<float> spaced(2 * d);
  generator{seeded}.fill(view{spaced.data(), {d}, {2}}, dirichlet{ones});
  const std::vector<float> dense = samples<float>(seeded, d, dirichlet{ones});
  for (std::size_t i = 0; i < d; i += 1001) REQUIRE(spaced[2 * i] == dense[i]);
  CHECK(std::accumulate(dense.begin(), dense.end(), 0.0) == doctest::Approx(1).epsilon(1e-9));
  const counts k = samples<std::int64_t>(seeded, d, multinomial{d, ones});
  CHECK(std::accumulate(k.begin(), k.end(), std::size_t{0},
                        [](std::size_t sum, auto x) { return sum + static_cast<std::size_t>(x); }) == d);
  CHECK(std::abs(count_z(static_cast<double>(std::count(k.begin(), k.end(), 0)), d, std::exp(-1))) < z_limit);
}

TEST_CASE("the members ignore the caller's rounding mode") {
  const auto drawn = [](int mode) {
    draws rng{3};
    values x(300);
    const values alphas{0.01, 1, 2.5};
    std::fesetround(mode);
    for (std::size_t i = 0; i < x.size(); i += 3) rng.dirichlet(view{&x[i], {3}}, alphas);
    std::fesetround(FE_TONEAREST);
    return x;
  };
  CHECK(drawn(FE_UPWARD) == drawn(FE_TONEAREST));
}

TEST_CASE("bad parameters of a composition are refused, with nothing changed") {
  const double nan = std::nan("");
  CHECK_REFUSED((dirichlet{1, -1}), "dirichlet: alphas[1] must be from 0 to 1e300, but is -1");
  CHECK_REFUSED((dirichlet{nan, 1}), "alphas[0]");
  CHECK_REFUSED((dirichlet{1, 2e300}), "alphas[1]");
  CHECK_REFUSED((dirichlet{0, 0}), "all 0");
  CHECK_REFUSED(dirichlet{values{}}, "no alphas");
  CHECK_REFUSED(dirichlet{values(2'000'000, 1e300)}, "sum");
  CHECK_REFUSED((multinomial{-1, {1, 2}}), "trials must be a whole number");
  CHECK_REFUSED((multinomial{std::uint64_t{1} << 53, {1, 2}}), "below 2^53");
  CHECK_REFUSED((multinomial{3, {1, HUGE_VAL}}), "weights[1] must be finite");
  CHECK_REFUSED((multinomial{3, {0, 0}}), "all 0");
  CHECK_REFUSED((urn{{3, 4}, 8}), "taken must be at most the sum");
  CHECK_REFUSED((urn{{3, -4}, 1}), "counts[1]");
  CHECK_REFUSED((urn{{3, 0.5}, 1}), "whole number");
  CHECK_REFUSED((urn{{0x1p52, 0x1p52}, 1}), "sum of the counts");

  generator gen = seeded;
  values x(600, 77);
  std::vector<std::int8_t> small(6, 77);
  values alphas(600, 1);
  alphas[599] = -1;
  const values three{1, 2, 3};
  CHECK_REFUSED(gen.fill(x, each<dirichlet>(view{alphas.data(), {200, 3}})), "vector 199: alphas[2]");
  CHECK_REFUSED(gen.fill(x, each<dirichlet>(view{alphas.data(), {100, 3}})), "but has 300");
  CHECK_REFUSED(gen.fill(view{x.data(), {100, 6}}, each<dirichlet>(view{alphas.data(), {200, 3}})),
                "out has 6");
  CHECK_REFUSED(gen.fill(x, each<dirichlet>(2.0)), "must be an array");
  CHECK_REFUSED(gen.fill(x, each<dirichlet>(x)), "overlaps out");
  CHECK_REFUSED(gen.fill(x.data(), 10, dirichlet{three}), "whole vectors of 3");
  CHECK_REFUSED(gen.draw<double>(dirichlet{three}), "one component at a time");
  CHECK_REFUSED(gen.fill(x, each<multinomial>(counts(199), three)), "each of the 200 vectors");
  CHECK_REFUSED(gen.fill(small, each<multinomial>(values{1, 2.5}, three)), "vector 1: trials");
  CHECK_REFUSED(gen.fill(small, each<multinomial>(counts{127, 128}, three)), "int8 cannot hold");
  CHECK_REFUSED(gen.fill(small, urn{{100, 128, 5}, 200}), "int8 cannot hold");
  CHECK(gen == seeded);

  draws rng{1};
  keyed_draws own = keyed{1}.at(2, 3, 1);
  CHECK_REFUSED(rng.dirichlet(x, alphas), "alphas[599]");
  CHECK_REFUSED(rng.dirichlet(x, three), "600 elements for 3 alphas");
  CHECK_REFUSED(rng.dirichlet(view{x.data(), {3}, {0}}, three), "overlap");
  CHECK_REFUSED(rng.dirichlet(x, view{alphas.data(), {200, 3}}), "one row");
  CHECK_REFUSED(own.multinomial(view{small.data(), {3}}, 128, three), "int8 cannot hold");
  CHECK_REFUSED(own.multivariate_hypergeometric(view{x.data(), {3}}, three, -1), "taken");
  CHECK_REFUSED(keyed{1}.at(2, 3, (std::uint64_t{1} << 56) - 2).dirichlet(view{x.data(), {3}}, three),
                "component");
  CHECK(rng == draws{1});
  CHECK(own.component() == 1);
  CHECK(x == values(600, 77));
  CHECK(small == std::vector<std::int8_t>(6, 77));
}

TEST_CASE("counts on both sides of 2^31 keep their high bits") {
  for (const std::int64_t n : {0x7fffffffLL, 0x80000000LL, 0x100000005LL}) {
    CHECK(samples<std::int64_t>(seeded, 2, multinomial{n, {0, 1}}) == counts{0, n});
    CHECK(samples<std::int64_t>(seeded, 2, urn{counts{n, 1}, n + 1}) == counts{n, 1});
  }
}

TEST_CASE("a total of -0 gives counts of +0") {
  const values totals{-0.0, -0.0};
  const values entries{1, 2};
  for (const double k : samples<double>(seeded, 4, each<multinomial>(totals, entries)))
    CHECK(!std::signbit(k));
  for (const float k : samples<float>(seeded, 4, each<urn>(entries, totals))) CHECK(!std::signbit(k));
}

TEST_CASE("C has the compositions of C++") {
  const values w{1.5, 0.25, 3};
  const counts items{50, 20, 70};
  const std::vector<std::int32_t> totals{3, 100, 0, 40};
  grand_generator* const g = grand_create_with_format(seeded.seed(), 0, 2);
  const auto in_c = [&](grand_law law) {
    values x(12);
    grand_seek(g, 0);
    CHECK(grand_fill(g, grand_array(x.data(), x.size(), GRAND_F64), law) == GRAND_OK);
    return x;
  };
  const grand_view w_view = grand_array(w.data(), 3, GRAND_F64);
  const grand_view item_view = grand_array(items.data(), 3, GRAND_I64);
  const grand_view total_view = grand_array(totals.data(), 4, GRAND_I32);
  CHECK(in_c(grand_law_dirichlet(w.data(), 3)) == samples<double>(seeded, 12, dirichlet{w}));
  for (const std::int64_t n : {std::int64_t{9}, std::int64_t{1} << 50})
    CHECK(in_c(grand_law_multinomial(n, w.data(), 3)) == samples<double>(seeded, 12, multinomial{n, w}));
  CHECK(in_c(grand_law_multivariate_hypergeometric(items.data(), 3, 60)) ==
        samples<double>(seeded, 12, urn{items, 60}));
  CHECK(in_c(grand_law_each_dirichlet(grand_elements(&w_view))) == samples<double>(seeded, 12, dirichlet{w}));
  CHECK(in_c(grand_law_each_multinomial(grand_elements(&total_view), grand_elements(&w_view))) ==
        samples<double>(seeded, 12, each<multinomial>(totals, w)));
  CHECK(in_c(grand_law_each_multivariate_hypergeometric(grand_elements(&item_view),
                                                        grand_elements(&total_view))) ==
        samples<double>(seeded, 12, each<urn>(items, totals)));
  counts k(3);
  for (const grand_law& bad :
       {grand_law_dirichlet(w.data(), 3), grand_law_multinomial(1, nullptr, 3),
        grand_law_multinomial(1, w.data(), 0), grand_law_multinomial(1, w.data(), SIZE_MAX)})
    CHECK(grand_fill(g, grand_array(k.data(), 3, GRAND_I64), bad) == GRAND_INVALID_ARGUMENT);
  grand_destroy(g);

  const auto check = [&](auto* handle, auto own, auto shares, auto float_shares, auto trials, auto taken) {
    std::array<values, 2> x{values(3), values(3)};
    std::array<std::array<float, 3>, 2> y{};
    std::array<counts, 2> n{counts(6), counts(6)};
    shares(handle, x[0].data(), w.data(), 3);
    float_shares(handle, y[0].data(), w.data(), 3);
    trials(handle, n[0].data(), 1000, w.data(), 3);
    taken(handle, n[0].data() + 3, items.data(), 3, 60);
    own.dirichlet(x[1], w);
    own.dirichlet(y[1], w);
    own.multinomial(view{n[1].data(), {3}}, 1000, w);
    own.multivariate_hypergeometric(view{n[1].data() + 3, {3}}, items, 60);
    CHECK((x[0] == x[1] && y[0] == y[1] && n[0] == n[1]));
  };
  grand_draws* const rng = grand_draws_create(1, 2);
  check(rng, draws{1, 2}, grand_next_dirichlet, grand_next_dirichlet_f32, grand_next_multinomial,
        grand_next_multivariate_hypergeometric);
  grand_draws_destroy(rng);
  grand_keyed noise;
  REQUIRE(grand_keyed_init(&noise, 1, 2, nullptr) == GRAND_OK);
  grand_keyed_draws own = grand_keyed_at(&noise, 3, 4, 0);
  check(&own, keyed{1, 2}.at(3, 4), grand_keyed_next_dirichlet, grand_keyed_next_dirichlet_f32,
        grand_keyed_next_multinomial, grand_keyed_next_multivariate_hypergeometric);
}

}  // namespace
}  // namespace grand::test
