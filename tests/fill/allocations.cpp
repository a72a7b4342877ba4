// Fills allocate nothing, and the memory of a table grows in proportion to its data.
#include <doctest/doctest.h>
#include <grand/draws.hpp>
#include <grand/grand.hpp>

#include "fill/destination.hpp"
#include "kernel/isa/dispatch.hpp"
#include "support/counted_memory.hpp"
#include "support/samples.hpp"

#include <numeric>
#include <optional>
#include <vector>

namespace grand::test {
namespace {

using values = std::vector<double>;

values counting(std::size_t n) {
  values x(n);
  std::iota(x.begin(), x.end(), 1.0);
  return x;
}

values rough(std::size_t n) { return samples<double>(generator{1}, n, uniform{0.01, 1}); }

/// The manual's bytes for each bin or point, and its 3 MiB.
void check_table(std::size_t n, std::optional<interpolation> rule) {
  CAPTURE(n);
  const values x = counting(rule ? n : n + 1);
  const values y = rough(n);
  std::optional<density> law;
  const memory_use use =
      memory_use_of([&] { law = rule ? density::tabulated(x, y, *rule) : density::histogram(x, y); });
  const std::size_t each = rule ? 52 : 40;
  CHECK(use.kept <= each * n + (3U << 20));
  CHECK(use.peak <= (each + 4) * n + (3U << 20));
  CHECK(use.allocations < 100);
  CHECK(static_cast<double>(law->table_bytes()) ==
        doctest::Approx(static_cast<double>(use.kept)).epsilon(0.01));
}

void check_tables(std::size_t n) {
  check_table(n, std::nullopt);
  for (int rule = 1; rule <= 5; ++rule) {
    CAPTURE(rule);
    check_table(n, interpolation{rule});
  }
}

/// Each has a power of two of columns, so up to twice as many as there are weights.
void check_choices(std::size_t n) {
  CAPTURE(n);
  const values weights = rough(n);
  const memory_use of_discrete = memory_use_of([&] { static_cast<void>(discrete{weights}); });
  CHECK(of_discrete.peak > 8 * n);
  CHECK(of_discrete.peak < 48 * n);
  CHECK(of_discrete.allocations < 20);

  const density shape = density::histogram({0, 1, 2}, {1, 2});
  std::vector<density::component> parts;
  parts.reserve(n);
  for (const double x : weights) parts.emplace_back(x, parts.size() % 2 == 0 ? shape.placed(x) : laplace{x});
  const memory_use of_mixture = memory_use_of([&] { static_cast<void>(density::mixture(parts)); });
  CHECK(of_mixture.peak < 300 * n);
  CHECK(of_mixture.allocations < 100);
}

TEST_CASE_TEMPLATE("a fill allocates nothing", Real, float, double) {
  std::vector<Real> out(1'000'003);
  const std::vector<Real> ones(out.size(), 1);
  const gamma shaped{2.5, 1};
  const std::vector<int> ids(1000, 7);
  const discrete weighted{1, 2, 3};
  const density mixed = density::mixture({{1, shaped}, {1, density::histogram({0, 1}, {1})}, {1, normal{}}});
  const multivariate_normal correlated{{0, 0}, {2, 1, 1, 2}};

  const memory_use use = memory_use_of([&] {
    generator gen{1};
    gen.fill(out, normal{});
    gen.fill(out, exponential{2});
    gen.fill(out, uniform{});
    gen.fill(out, shaped);
    gen.fill_normal(out, ones, ones);
    const view ghosted{out.data(), {300, 300}, {303, 1}};
    gen.fill(ghosted, shaped);
    gen.fill(ghosted, part{{400, 400}, {5, 6}}, normal{});
    gen.fill_normal(ghosted, ghosted, view{ones.data(), {300, 300}, {1, 300}});
    gen.fill(view{out.data(), {3, 2}, {2, 3}}, normal{});
    out[0] = gen.draw<Real>(normal{});
    const view some{out.data(), {512'000}};
    const view one{ones.data(), {512'000}};
    gen.fill(some, mixed);
    gen.fill(some, correlated);
    gen.fill(some, direction{512});
    gen.fill(some, poisson{30});
    gen.fill(some, negative_binomial{2, 0.3});
    gen.fill(some, weighted);
    gen.fill(some, each<binomial>(some, 0.3));
    gen.fill(some, each<beta>(one, 0.3));
    gen.fill(some, each<truncated_normal>(0.0, 1.0, one, 2.0));
    gen.shuffle(some);
    out[0] = gen.draw<Real>(each<gamma>(2.5));
    const keyed noise{1};
    noise.fill(some, 0, ids, shaped);
    noise.fill_pairs(some, 0, ids, ids, each<poisson>(one));
  });
  CHECK(use.allocations == 0);
}

TEST_CASE("long vectors take a buffer of at most 19, however many are filled") {
  for (const std::size_t d : {513U, 5000U}) {
    values out(100 * d);
    const memory_use use = memory_use_of([&] { generator{1}.fill(out, direction{d}); });
    CHECK(use.allocations == 1);
    CHECK(use.peak <= 19 * d * sizeof(double));
  }
}

TEST_CASE("a view takes one draw for each 2048 doubles, and a part one for each row") {
  for (const std::size_t rows : {1000U, 10000U}) {
    values memory(rows * 40);
    const view piece{memory.data(), {rows, 32}, {40, 1}};
    const detail::array_ref out = detail::cells_of(piece).erased();
    const auto draws_for = [&](const detail::part_ref* where) {
      std::size_t draws = 0;
      detail::destination(out, where)
          .write(0, rows * 32, 0, detail::kernels_of(0).copy_rows, 2048 * sizeof(double),
                 [&](std::uint64_t, void* to, std::size_t n, std::size_t) {
                   std::fill_n(static_cast<double*>(to), n, 0);
                   ++draws;
                 });
      return draws;
    };
    CHECK(draws_for(nullptr) == (rows * 32 + 2047) / 2048);
    CHECK(draws_for(place_of(part{{1U << 30, 1U << 30}, {5, 7}})) == rows);
  }
}

TEST_CASE("tables keep to their stated memory") {
  for (const std::size_t n : {3000U, 16000U, 32000U, 200'000U}) check_tables(n);
}

TEST_CASE("weights and components take memory in proportion") {
  for (const std::size_t n : {10'000U, 65'537U, 100'000U}) check_choices(n);
}

TEST_CASE("memory stays in proportion at ten million" * doctest::test_suite("long")) {
  check_tables(10'000'000);
  check_choices(10'000'000);
}

TEST_CASE("compositions and rounded floats allocate nothing, up to the lengths in the manual") {
  const values entries = counting(512);
  const view fewer{entries.data(), {192}};
  values x(512);
  const view two{x.data(), {2, 192}};
  std::vector<float> floats(5000);
  generator gen{1, format_2};
  draws rng{1};
  const auto calls = [&] {
    gen.fill(two, each<dirichlet>(fewer));
    gen.fill(two, each<multinomial>(1000, fewer));
    gen.fill(two, each<multivariate_hypergeometric>(fewer, 1000));
    gen.fill(floats, rounded(normal{}));
    rng.dirichlet(x, entries);
    rng.multinomial(x, 1000, entries);
    keyed{1}.at(2, 3).multivariate_hypergeometric(x, entries, 1000);
  };
  CHECK(memory_use_of(calls).allocations == 0);
}

}  // namespace
}  // namespace grand::test
