// grand-bench: grand beside its rivals. docs/design/performance.md explains the output.
#include "contests/contests.hpp"
#include "contests/workload.hpp"
#include "harness/machine.hpp"
#include "harness/rounds.hpp"
#include "harness/table_reporter.hpp"

#include <grand/isa.hpp>

#include <benchmark/benchmark.h>

#include <charconv>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace grand::bench {
namespace {

constexpr const char* usage = R"(usage: grand-bench [options]

Times grand beside its rivals, in interleaved rounds. Benchmarks are named
<kind>/<distribution>/<type>/<contender>/round:<n>. The kinds are fill, long, cold, short-1, short-3,
short-16, length, seek, memory, elementwise, parallel-8MiB, parallel-1GiB, density, setup,
keyed, sobol, quantile, composition, rounded, law, fresh,
view, count, each, data, data-setup, vector, loop, single and program. For a loop, the
type is its build: native (-O2 -march=native), plain (-O2), c or fortran. For a program it is
the language.
The contender grand is stream format 2, and grand-1 is format 1.

  --rounds=N                  rounds per contender (default 15; a third of that on huge arrays)
  --goals                     also judge the ratios that grand's developers aim for
  --benchmark_filter=REGEX    for example ^fill/normal/double or '^fill.*avx2'
  --benchmark_out=FILE        also write JSON, which bench/report pools and charts
  --benchmark_format=json     print JSON in place of the tables
  --benchmark_min_time=TIME   the least time of one turn (default 0.002 seconds)
  --benchmark_list_tests      print the names

Google Benchmark's other options work too. The kinds fill and cold run on every instruction set;
the rest use the default one, or the one that GRAND_ISA names.
)";

struct options {
  int rounds = 15;
  bool tables = true;
  bool goals = false;
  std::vector<std::string> passed_on;
};

int parse_rounds(std::string_view text) {
  int rounds = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), rounds);
  if (error != std::errc{} || end != text.data() + text.size() || rounds < 1 || rounds > 1000) {
    throw std::invalid_argument("--rounds must be from 1 to 1000, but is '" + std::string(text) + "'");
  }
  return rounds;
}

options parse(int argc, char** argv) {
  constexpr std::string_view rounds_option = "--rounds=";
  options parsed;
  parsed.tables = std::getenv("BENCHMARK_FORMAT") == nullptr;
  parsed.passed_on = {argv[0], "--benchmark_min_time=0.002" GRAND_BENCH_SECONDS_SUFFIX};
  for (int i = 1; i < argc; ++i) {
    const std::string_view argument = argv[i];
    if (argument.rfind(rounds_option, 0) == 0) {
      parsed.rounds = parse_rounds(argument.substr(rounds_option.size()));
      continue;
    }
    if (argument == "--goals") {
      parsed.goals = true;
      continue;
    }
    if (argument.rfind("--benchmark_format=", 0) == 0) parsed.tables = false;
    parsed.passed_on.emplace_back(argument == "-h" ? "--help" : argument);
  }
  return parsed;
}

int run(options chosen) {
  std::vector<char*> arguments;
  arguments.reserve(chosen.passed_on.size());
  for (std::string& argument : chosen.passed_on) arguments.push_back(argument.data());
  int count = static_cast<int>(arguments.size());
  benchmark::Initialize(&count, arguments.data(), [] { std::fputs(usage, stdout); });
  if (benchmark::ReportUnrecognizedArguments(count, arguments.data())) return EXIT_FAILURE;

  benchmark::AddCustomContext("cpu", cpu_name());
  benchmark::AddCustomContext("compiler", compiler_name());
  benchmark::AddCustomContext("isas", isa_names());
  benchmark::AddCustomContext("default_isa", name(default_isa()));
  benchmark::AddCustomContext("format", std::to_string(static_cast<int>(leading_format)));

  std::vector<contest> contests;
  add_fill_contests(contests);
  add_call_contests(contests);
  add_memory_contests(contests);
  add_density_contests(contests);
  add_keyed_contests(contests);
  add_sobol_contests(contests);
  add_view_contests(contests);
  add_law_contests(contests);
  add_table_free_contests(contests);
  add_data_and_vector_contests(contests);
  add_composition_contests(contests);
  add_rounded_contests(contests);
  add_loop_contests(contests);
  add_single_draw_contests(contests);
  add_program_contests(contests);
  std::vector<std::string> failures;
  register_rounds(contests, chosen.rounds, failures);
  export_goals(contests);

  table_reporter tables(contests, chosen.rounds, chosen.goals);
  const std::size_t matched =
      chosen.tables ? benchmark::RunSpecifiedBenchmarks(&tables) : benchmark::RunSpecifiedBenchmarks();
  benchmark::Shutdown();
  for (const std::string& failure : failures) std::fprintf(stderr, "grand-bench: %s\n", failure.c_str());
  return matched > 0 && failures.empty() ? EXIT_SUCCESS : EXIT_FAILURE;
}

}  // namespace
}  // namespace grand::bench

int main(int argc, char** argv) {
  try {
    return grand::bench::run(grand::bench::parse(argc, argv));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "grand-bench: %s\n", error.what());
    return EXIT_FAILURE;
  }
}
