// Times MKL for grand-bench, on the code path that its argument names: a value of MKL_ENABLE_INSTRUCTIONS,
// or as-shipped. It answers the requests of python_rivals.py, and offers only its fastest setting.
#include "rivals/law_rivals.hpp"
#include "rivals/mkl.hpp"

#include <array>
#include <cstdlib>
#include <iostream>
#include <list>
#include <map>
#include <stdexcept>
#include <string_view>

namespace grand::bench {
namespace {

const runner& runner_for(const std::string& library, const std::string& distribution,
                         const std::string& type) {
  alignas(64) static std::array<double, call_size> doubles;
  alignas(64) static std::array<float, call_size> floats;
  alignas(64) static std::array<std::int32_t, call_size> counts;
  static std::list<law_job> jobs;
  static std::map<std::string, runner> prepared;
  runner& found = prepared[library + distribution + type];
  if (found.time) return found;
  for (const law_case& which : law_cases()) {
    if (which.name != distribution) continue;
    found = mkl_fill(jobs.emplace_back(which, counts.data(), doubles.data()), library == approximate_rival);
    return found;
  }
  found = mkl_fill(distribution, type == "float32" ? output{floats.data()} : doubles.data());
  return found;
}

void serve() {
  std::string library, distribution, type, setting;
  for (std::size_t length = 0; std::cin >> library >> distribution >> type >> length >> setting;) {
    if (length != call_size) throw std::runtime_error("unexpected length " + std::to_string(length));
    const runner& fill = runner_for(library, distribution, type);
    if (setting == "settings") {
      std::cout << fill.label << std::endl;
    } else if (std::int64_t calls = 0; std::cin >> calls) {
      fill.time(1);  // another process has had the caches
      std::cout << fill.time(calls) << std::endl;
    }
  }
}

}  // namespace
}  // namespace grand::bench

int main(int argc, char** argv) try {
  if (argc != 2) throw std::runtime_error("expected AVX2, SSE4_2 or as-shipped");
  if (std::string_view(argv[1]) == "as-shipped") {
    grand::bench::use_mkl_as_shipped();
  } else {
    setenv("MKL_ENABLE_INSTRUCTIONS", argv[1], 1);
  }
  grand::bench::serve();
} catch (const std::exception& error) {
  std::cerr << "grand-bench-mkl: " << error.what() << '\n';
  return EXIT_FAILURE;
}
