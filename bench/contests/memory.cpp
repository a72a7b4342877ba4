#include "contests/contests.hpp"
#include "contests/workload.hpp"
#include "harness/machine.hpp"

#if defined(_OPENMP)
#include <grand/openmp.hpp>

#include <omp.h>
#endif

#include <cstdio>
#include <cstring>
#include <memory>

namespace grand::bench {
namespace {

constexpr std::size_t gibibyte = 1024 * mebibyte;

/// Allocated on first use, with every page touched so that no contender pays for page faults.
void* huge_array() {
  struct alignas(4096) storage {
    unsigned char bytes[gibibyte];
  };
  static const std::unique_ptr<storage> array = [] {
    auto made = std::make_unique<storage>();
    std::memset(made->bytes, 1, gibibyte);
    return made;
  }();
  return array->bytes;
}

template <class Real>
constexpr double samples_in(std::size_t bytes) {
  return static_cast<double>(bytes) / sizeof(Real);
}

/// Also reports by how much the fills have raised the process's peak memory.
template <class Workload>
contender huge_fill(const std::string& name, std::size_t bytes) {
  using real = typename Workload::real;
  return {name, samples_in<real>(bytes), [bytes] {
            const typename Workload::distribution distribution{};
            auto* const out = static_cast<real*>(huge_array());
            timed_fill(out, mebibyte, distribution).time(1);  // pages in the code and the tables
            runner fill = timed_fill(out, bytes / sizeof(real), distribution);
            const auto growth = std::make_shared<double>(0);
            fill.time = [growth, time = std::move(fill.time)](std::int64_t calls) {
              const double before = peak_resident_kib();
              const double seconds = time(calls);
              *growth += peak_resident_kib() - before;
              return seconds;
            };
            fill.facts = [growth] { return std::map<std::string, double>{{"extra_KiB", *growth}}; };
            return fill;
          }};
}

template <class Real, class Write>
contender floor_of(const std::string& name, std::size_t bytes, Write write) {
  return {name, samples_in<Real>(bytes),
          [=] { return timed([=, out = huge_array()] { write(out, bytes); }, "floor"); }};
}

void set_bytes(void* out, std::size_t bytes) { std::memset(out, 1, bytes); }

template <class Workload>
contest memory_contest() {
  using real = typename Workload::real;
  contest made = Workload::new_contest("memory", "one call on a 1 GiB array");
  made.slow = true;
  made.calls_per_round = 1;
  made.contenders = {floor_of<real>("memset", gibibyte, set_bytes), huge_fill<Workload>("grand", gibibyte),
                     huge_fill<Workload>("grand-tenth", gibibyte / 10)};
  const vector_kernels* kernels = vector_kernels_for(default_isa());
  if (kernels != nullptr && kernels->stream != nullptr) {
    made.contenders.push_back(floor_of<real>("streaming-stores", gibibyte, kernels->stream));
  }
  made.baselines = {"memset"};
  const std::string type = Workload::type_name();
  made.goals = {{type + ", 1 GiB: grand / memset",
                 {"grand"},
                 "memset",
                 bound::at_most,
                 Workload::is_double ? 1.35 : 1.6},
                {type + ": 1 GiB / a tenth of it", {"grand"}, "grand-tenth", bound::at_most, 1.05}};
  return made;
}

#if defined(_OPENMP)
void set_bytes_on_two_threads(void* out, std::size_t bytes) {
#pragma omp parallel for num_threads(2) schedule(static)
  for (std::size_t half = 0; half < 2; ++half)
    set_bytes(static_cast<char*>(out) + half * bytes / 2, bytes / 2);
}

contest parallel_contest(const std::string& size, std::size_t bytes) {
  contest made =
      workload<normal, double>::new_contest("parallel-" + size, "parallel_fill beside the serial fill");
  made.slow = bytes == gibibyte;
  made.calls_per_round = made.slow ? 1 : 16;
  const std::size_t n = bytes / sizeof(double);
  const auto on_one_thread = [n] { return timed_fill(static_cast<double*>(huge_array()), n, normal{}); };
  const auto on_two_threads = [n] {
    omp_set_num_threads(2);
    return timed([n, out = static_cast<double*>(huge_array()), gen = generator{1, leading_format}]() mutable {
      parallel_fill(gen, out, n, normal{});
    });
  };
  made.contenders = {floor_of<double>("memset/1-thread", bytes, set_bytes),
                     {"grand/1-thread", samples_in<double>(bytes), on_one_thread},
                     {"grand/2-threads", samples_in<double>(bytes), on_two_threads},
                     floor_of<double>("memset/2-threads", bytes, set_bytes_on_two_threads)};
  made.baselines = {"grand/2-threads", "memset/2-threads"};
  made.goals = {{"double, " + size + ": one thread / two",
                 {"grand/1-thread"},
                 "grand/2-threads",
                 bound::at_least,
                 1.8}};
  if (made.slow) {  // where two threads reach the memory's limit, this goal stands in for that one
    made.goals.push_back({"double, " + size + ", two threads: grand / memset",
                          {"grand/2-threads"},
                          "memset/2-threads",
                          bound::at_most,
                          1.1});
  }
  return made;
}
#endif

}  // namespace

void add_memory_contests(std::vector<contest>& contests) {
  if (physical_memory_bytes() / 2 < gibibyte) {
    std::fputs("grand-bench: leaving out the huge arrays, which need 2 GiB of memory\n", stderr);
    return;
  }
  for_each_workload([&](auto work) { contests.push_back(memory_contest<decltype(work)>()); });
#if defined(_OPENMP)
  if (omp_get_num_procs() >= 2) {
    contests.push_back(parallel_contest("8MiB", 8 * mebibyte));
    contests.push_back(parallel_contest("1GiB", gibibyte));
  }
#endif
}

}  // namespace grand::bench
