// The loops over runs of whole blocks give what block after block gives, wherever the output lies.
#include <doctest/doctest.h>

#include "kernel/isa/dispatch.hpp"
#include "sources/streaming.hpp"

#include <grand/generator.hpp>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace grand::detail {
namespace {

/// Fills this short take no run.
template <class T, class Fill>
std::vector<T> in_short_fills(generator gen, std::size_t n, const Fill& fill) {
  std::vector<T> out(n);
  for (std::size_t i = 0; i < n; i += block_size) fill(gen, out.data() + i, std::min(n - i, block_size));
  return out;
}

template <class T, class Fill>
void check_long_fill(isa which, std::uint64_t position, std::size_t n, const Fill& fill) {
  generator gen{7, 3, format_2};
  gen.set_isa(which);
  gen.seek(position);
  std::vector<T> expected = in_short_fills<T>(gen, n + 100, fill);
  expected.insert(expected.begin(), T{99});
  expected.push_back(T{99});

  std::vector<T> out(n + 102, T{99});
  fill(gen, &out[1], n);
  fill(gen, &out[n + 1], 100);
  CHECK(out == expected);
}

template <class Law>
auto fill_of(const Law& law) {
  return [law](generator& gen, auto* out, std::size_t n) { gen.fill(out, n, law); };
}

template <class Real>
struct run_result {
  std::vector<Real> memory;  // with a line to spare at each end
  std::vector<std::size_t> marked;
  std::size_t used;
};

/// A run of exponentials that starts `lag` elements into a cache line, with `taken` of the marks in use.
template <class Real>
run_result<Real> run_at(const kernels& kernel, pass::run_function run, std::size_t lag, std::size_t taken) {
  constexpr std::size_t line = 64 / sizeof(Real);
  std::vector<Real> memory(run_size + 4 * line, -99);
  Real* const out =
      &memory[2 * line - reinterpret_cast<std::uintptr_t>(memory.data()) % 64 / sizeof(Real) + lag];
  seeded_run seeded{};
  kernel.seed_run(seeded, name_block<word_of<Real>>(1, 2, 0, 2));
  std::array<mark, mark_capacity> marks{};
  const curve_parameters<Real> parameters{0, 1};
  job work{&parameters, out, 0, marks.data(), taken, 0};
  run(work, seeded.lanes);
  CHECK(work.out == out + work.index);

  run_result<Real> result{{out - line, out + run_size + line}, {}, work.index};
  for (std::size_t i = taken; i < work.marked; ++i) result.marked.push_back(marks[i].index);
  return result;
}

}  // namespace

TEST_SUITE("bits") {
  TEST_CASE_TEMPLATE("a long fill gives the samples of many short ones", Real, double, float) {
    constexpr std::size_t n = 2 * run_size + 2 * block_size + 5;
    for (const isa which : available_isas()) {
      INFO(std::string(name(which)));
      for (const std::uint64_t position :
           {std::uint64_t{0}, std::uint64_t{77}, ~std::uint64_t{0} - n - 100}) {
        check_long_fill<Real>(which, position, n, fill_of(normal{}));
        check_long_fill<Real>(which, position, n, fill_of(exponential{3}));
        check_long_fill<Real>(which, position, n, fill_of(uniform{-1, 2}));
        check_long_fill<word_of<Real>>(which, position, n, [](generator& gen, auto* out, std::size_t count) {
          gen.fill_bits(out, count);
        });
      }
    }
  }

  TEST_CASE_TEMPLATE("a streamed run writes what a plain one does, from every place in a line", Real, double,
                     float) {
    for (const isa which : available_isas()) {
      const kernels& kernel = kernels_for(which);
      const pass& exponentials = set_of<Real>(kernel).fused.exponential.plain;
      if (exponentials.streamed_run == nullptr) continue;
      const run_result<Real> plain = run_at<Real>(kernel, exponentials.run, 0, 0);
      CHECK(std::count(plain.memory.begin(), plain.memory.end(), Real{-99}) == 2 * 64 / sizeof(Real));
      for (std::size_t lag = 0; lag < 64 / sizeof(Real); ++lag) {
        INFO("lag ", lag);
        const run_result<Real> streamed = run_at<Real>(kernel, exponentials.streamed_run, lag, 0);
        CHECK(streamed.memory == plain.memory);
        CHECK(streamed.marked == plain.marked);
      }
    }
  }

  TEST_CASE_TEMPLATE("a run with too many marks keeps all those before the place where it stops", Real,
                     double, float) {
    for (const isa which : available_isas()) {
      const kernels& kernel = kernels_for(which);
      const pass::run_function run = set_of<Real>(kernel).fused.exponential.plain.run;
      if (run == nullptr) continue;
      const run_result<Real> whole = run_at<Real>(kernel, run, 0, 0);
      CHECK(whole.used == run_size);
      for (std::size_t room = 0; room + 4 < whole.marked.size(); ++room) {
        const run_result<Real> cut = run_at<Real>(kernel, run, 0, mark_limit - room);
        CHECK(cut.used < run_size);
        const auto end = std::lower_bound(whole.marked.begin(), whole.marked.end(), cut.used);
        CHECK(cut.marked == std::vector<std::size_t>(whole.marked.begin(), end));
      }
    }
  }
}

#if defined(__linux__)
TEST_CASE("only memory that is in use and exceeds the cache is streamed, and its samples are right") {
  const cache_sizes& caches = sizes_of_caches();
  if (caches.one_core > std::size_t{1} << 29)
    return;  // the CPU does not say, or the test would take too long
  const std::size_t bytes = std::max(caches.one_core, std::size_t{1} << 20) + 4096;
  void* const fresh = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  REQUIRE(fresh != MAP_FAILED);
  CHECK_FALSE(pays_to_stream(fresh, bytes, 0));
  std::fill_n(static_cast<char*>(fresh), bytes, 1);
  CHECK(pays_to_stream(fresh, bytes, 0));
  CHECK_FALSE(pays_to_stream(fresh, caches.one_core, caches.all_cores));
  CHECK(pays_to_stream(fresh, std::size_t{1} << 20, caches.all_cores + 1));
  munmap(fresh, bytes);
  if (set_of<double>(kernels_for(default_isa())).bits.streamed_run != nullptr)
    check_long_fill<double>(default_isa(), 5, bytes / sizeof(double), fill_of(normal{1, 2}));
}
#endif

}  // namespace grand::detail
