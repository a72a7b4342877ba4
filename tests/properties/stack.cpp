// The stack that calls need, and what happens on one that is too small.
#include <grand/draws.hpp>
#include <grand/wallace.hpp>

#include "properties/every_law.hpp"
#include "properties/fill_call.hpp"

#include <doctest/doctest.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <functional>
#include <stdexcept>

namespace grand::test {
namespace {

/// The manual's 48 KiB, less 3 for the frames that the C, Fortran and Python interfaces add.
constexpr std::size_t stack_limit = 45 * 1024;

constexpr unsigned char paint = 0xa5;

/// Painted memory for a thread's stack. A child process shares it.
class painted_stack {
public:
  static constexpr std::size_t size = 256 * 1024;

  painted_stack()
      : first_(static_cast<unsigned char*>(
            mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0))) {
    std::memset(first_, paint, size);
  }
  painted_stack(const painted_stack&) = delete;
  painted_stack& operator=(const painted_stack&) = delete;
  ~painted_stack() { munmap(first_, size); }

  /// Calls work(top) on a thread with this stack. Its frames start `top` bytes into the memory.
  void run(const std::function<void(std::size_t)>& work) {
    std::function<void()> start = [&] {
      work(static_cast<std::size_t>(static_cast<unsigned char*>(__builtin_frame_address(0)) - first_));
    };
    const auto entry = [](void* call) -> void* {
      (*static_cast<std::function<void()>*>(call))();
      return nullptr;
    };
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstack(&attributes, first_, size);
    pthread_t thread{};
    REQUIRE(pthread_create(&thread, &attributes, entry, &start) == 0);
    pthread_join(thread, nullptr);
    pthread_attr_destroy(&attributes);
  }

  void forbid(std::size_t offset, std::size_t bytes) { mprotect(first_ + offset, bytes, PROT_NONE); }

  [[nodiscard]] std::size_t lowest_written() const {
    return static_cast<std::size_t>(std::find_if(first_, first_ + size, [](auto x) { return x != paint; }) -
                                    first_);
  }

private:
  unsigned char* first_;
};

std::size_t stack_of(const std::function<void()>& call) {
  painted_stack stack;
  std::size_t start = 0;
  stack.run([&](std::size_t top) {
    start = top;
    call();
  });
  return start - stack.lowest_written();
}

/// A fill whose output, parameters and ids all have gaps, and so pass through buffers.
fill_call scattered_fill(const law_case& law, element type, std::size_t owners, std::size_t id_arrays) {
  choices in(owners);
  const auto with_gaps = [&](const sizes& extents, element of) {
    test_array made({extents}, of, layout::range, in);
    while (made.declared.strides[made.declared.rank - 1] == static_cast<std::ptrdiff_t>(width_of(of)))
      made = {{extents}, of, layout::range, in};
    return made;
  };
  const sizes extents{owners, 2 * law.dimension, 1};
  fill_call call(with_gaps(extents, type));
  call.fixed = law.fixed;
  call.kind = law.kind;
  for (const std::vector<double>& values : law.arguments) {
    test_array given =
        with_gaps(extents, law.kind == detail::each_kind::uniform_int ? element::i32 : element::f64);
    for (std::size_t i = 0; i < given.size(); ++i)
      store(given.type(), given.at(i), values[i % values.size()]);
    call.arguments.push_back({given, false});
  }
  for (std::size_t k = 0; k < id_arrays; ++k) {
    call.ids.push_back(with_gaps({owners, 1}, element::i32));
    for (std::size_t i = 0; i < owners; ++i)
      store(element::i32, call.ids[k].at(i), static_cast<long double>(i + k));
  }
  call.first_component = law.dimension;
  return call;
}

void team_of_one(detail::share_function share, void* work) { share(work, 0, 1); }

TEST_CASE("making any law fits the stack limit") {
  CHECK(stack_of([] { every_law(); }) <= stack_limit);
}

TEST_CASE("fills and draws of every law, from every source, fit the stack limit") {
  std::size_t most = 0;
  for (const law_case& law : every_law()) {
    for (const element type : {law.types.front(), law.types[1], law.types.back()}) {
      for (const std::size_t source : {0U, 1U, 2U, 3U}) {  // formats 1 and 2, ids and pairs
        CAPTURE(law.name);
        CAPTURE(type);
        CAPTURE(source);
        const bool has_team = source == 1 && type == law.types.front();
        const std::size_t size = has_team ? detail::least_parallel_fill : 4096;
        fill_call call = scattered_fill(law, type, size / 2 / law.dimension + 1, source < 2 ? 0 : source - 1);
        call.gen = generator{source, source == 0 ? format_1 : format_2};
        call.team = has_team ? team_of_one : nullptr;
        const std::size_t used = stack_of([&] {
          call.run();
          for (std::size_t i = 0; i < 64 && !law.is_vector; ++i) call.draw(i);
        });
        CHECK(used <= stack_limit);
        most = std::max(most, used);
      }
    }
  }
  MESSAGE("the most is ", most, " bytes");
}

TEST_CASE("the other calls, and errors, fit the stack limit") {
  std::vector<double> x(20000, 1);
  const view spaced{x.data(), {10000}, {2}};
  generator gen{1, format_2};
  wallace pools{1};
  draws rng{1};
  bool is_broken = false;
  const density fickle{[&](double y) { return is_broken ? 1e3 : y * y; }, -9, 9};
  const std::function<void()> calls[] = {
      [&] { gen.fill_normal(x, x, x); },
      [&] { gen.shuffle(x); },
      [&] { gen = generator::restore(gen.save()); },
      [&] { rng = draws::restore(rng.save()); },
      [&] {
        for (int i = 0; i < 20000; ++i) x[0] = rng.normal() + rng.exponential() + rng.maxwell();
      },
      [&] { CHECK_THROWS_AS(rng.normal(0, -1), std::invalid_argument); },
      [&] { x[0] = keyed{1}.at(2, 3).cauchy(); },
      [&] {
        const std::vector<double> entries(512, 100);
        rng.multinomial(view{x.data(), {512}}, 9000, entries);
        rng.multivariate_hypergeometric(view{x.data(), {512}}, entries, 9000);
        keyed{1}.at(2, 3).dirichlet(view{x.data(), {512}}, entries);
      },
      [&] { pools.fill(spaced, normal{}); },
      [&] {
        sobol points{100, 1};
        points.seek(1 << 30);
        points.fill(spaced, uniform{});
        quantile(normal{}, spaced, spaced);
        points.fill(spaced, normal{});
      },
      [&] { CHECK_THROWS_AS(gen.fill(spaced, each<binomial>(spaced, 2)), std::invalid_argument); },
      [&] {
        const density mixed = density::mixture({{1, fickle}, {1, normal{}}});
        is_broken = true;
        CHECK_THROWS_AS(keyed{1}.fill(spaced, 0, std::array{1}, mixed), std::invalid_argument);
      }};
  for (const auto& call : calls) CHECK(stack_of(call) <= stack_limit);
}

/// Runs the call in a child whose stack has `room` bytes, then a guard page, and then other memory. Returns
/// whether the child died at the guard, and checks that it wrote nothing beyond.
bool overflows(fill_call& call, std::size_t room) {
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  painted_stack stack;
  std::size_t guard = 0;
  stack.run([&](std::size_t top) { guard = (top - room) / page * page - page; });
  const pid_t child = fork();
  if (child == 0) {
    const rlimit no_core{0, 0};
    setrlimit(RLIMIT_CORE, &no_core);
    std::signal(SIGSEGV, SIG_DFL);
    stack.forbid(guard, page);
    stack.run([&](std::size_t /*top*/) { call.run(); });
    _exit(0);
  }
  int status = 0;
  waitpid(child, &status, 0);
  CHECK(stack.lowest_written() >= guard + page);
  return WIFSIGNALED(status);
}

TEST_CASE("a stack that is too small ends at its guard page") {
  int overflowed = 0;
  for (const law_case& law : every_law()) {
    if (law.name != "mixture" && law.name != "each binomial" && law.name != "normal") continue;
    fill_call call = scattered_fill(law, element::f64, 8, 1);
    for (std::size_t room = 4096; room < stack_limit; room += 4096)
      overflowed += overflows(call, room) ? 1 : 0;
    CHECK(!overflows(call, stack_limit));
  }
  CHECK(overflowed > 0);
}

}  // namespace
}  // namespace grand::test
