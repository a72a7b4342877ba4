// A program of its own, because it replaces operator new.
#include <doctest/doctest.h>

#include <grand/grand.hpp>

#include <cstdlib>
#include <new>
#include <vector>

namespace {
std::size_t allocations = 0;
}

[[gnu::noinline]] void* operator new(std::size_t size) {
  ++allocations;
  if (void* memory = std::malloc(size + 1)) return memory;
  throw std::bad_alloc();
}
[[gnu::noinline]] void operator delete(void* memory) noexcept { std::free(memory); }
[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept { std::free(memory); }

TEST_CASE_TEMPLATE("a fill allocates nothing", Real, float, double) {
  const std::size_t at_start = allocations;
  std::vector<Real> out(1'000'003);
  const std::vector<Real> ones(out.size(), 1);
  const grand::gamma shaped{2.5, 1};
  const std::vector<int> ids(1000, 7);
  const grand::discrete weighted{1, 2, 3};
  REQUIRE(allocations > at_start);

  const std::size_t before = allocations;
  grand::generator gen{1};
  gen.fill(out, grand::normal{});
  gen.fill(out, grand::exponential{2});
  gen.fill(out, grand::uniform{});
  gen.fill(out, shaped);
  gen.fill_normal(out, ones, ones);
  const grand::view ghosted{out.data(), {300, 300}, {303, 1}};
  gen.fill(ghosted, shaped);
  gen.fill(ghosted, grand::part{{400, 400}, {5, 6}}, grand::normal{});
  gen.fill_normal(ghosted, ghosted, grand::view{ones.data(), {300, 300}, {1, 300}});
  gen.fill(grand::view{out.data(), {3, 2}, {2, 3}}, grand::normal{});
  out[0] = gen.draw<Real>(grand::normal{});
  const grand::view some{out.data(), {3000}};
  const grand::view one{ones.data(), {3000}};
  gen.fill(some, grand::poisson{30});
  gen.fill(some, grand::negative_binomial{2, 0.3});
  gen.fill(some, weighted);
  gen.fill(some, grand::each<grand::binomial>(some, 0.3));
  gen.fill(some, grand::each<grand::beta>(one, 0.3));
  gen.fill(some, grand::each<grand::truncated_normal>(0.0, 1.0, one, 2.0));
  gen.shuffle(some);
  out[0] = gen.draw<Real>(grand::each<grand::gamma>(2.5));
  const grand::keyed noise{1};
  noise.fill(some, 0, ids, shaped);
  noise.fill_pairs(some, 0, ids, ids, grand::each<grand::poisson>(one));
  CHECK(allocations == before);
}
