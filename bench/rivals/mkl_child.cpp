// Times MKL for grand-bench, on the code path that its argument names: a value of MKL_ENABLE_INSTRUCTIONS,
// or as-shipped. It answers the requests of python_rivals.py, and offers only its fastest setting.
#include "rivals/mkl.hpp"

#include <array>
#include <cstdlib>
#include <iostream>
#include <map>
#include <stdexcept>
#include <string_view>

namespace grand::bench {
namespace {

const runner& runner_for(const std::string& distribution, const std::string& type) {
  alignas(64) static std::array<double, call_size> doubles;
  alignas(64) static std::array<float, call_size> floats;
  static std::map<std::string, runner> prepared;
  runner& found = prepared[distribution + type];
  if (!found.time) found = mkl_fill(distribution, type == "float32" ? output{floats.data()} : doubles.data());
  return found;
}

void serve() {
  std::string library, distribution, type, setting;
  for (std::size_t length = 0; std::cin >> library >> distribution >> type >> length >> setting;) {
    if (length != call_size) throw std::runtime_error("unexpected length " + std::to_string(length));
    const runner& fill = runner_for(distribution, type);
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
