// Usage: gpu-comparison [SAMPLES]
// Compares 1e9 samples of each law on a GPU with the CPU's, times some beside cuRAND, and sees that a bad
// parameter stops a kernel.
#include <cstdlib>
#include <iostream>

#include "comparison.hpp"

namespace {

using namespace grand::test;

/// This leaves the GPU unusable for the rest of the process.
bool stops_at_a_bad_parameter() {
  std::cout << "\nA kernel should stop here, and name normal(mean, stddev):" << std::endl;
  const job work = job_for({{0, -1}}, 0, 0, 1);
  std::vector<std::uint64_t> out(work.components);
  try {
    run_on_gpu("normal_double", work, out.data());
  } catch (const kernel_stopped&) {
    return true;
  }
  std::cout << "It did not stop.\n";
  return false;
}

std::uint64_t samples_in(int argc, char** argv) {
  if (argc == 1) return 1'000'000'000;
  char* end = nullptr;
  const double samples = std::strtod(argv[1], &end);
  if (argc > 2 || *end != '\0' || !(samples >= 1 && samples <= 1e15))
    throw std::invalid_argument("the only argument is a number of samples, from 1 to 1e15");
  return static_cast<std::uint64_t>(samples);
}

}  // namespace

int main(int argc, char** argv) try {
  const std::uint64_t samples = samples_in(argc, argv);
  std::cout << open_gpu() << "\n\n";
  const bool all_agree = compare_cases(run_on_gpu, samples, std::cout);
  std::cout << '\n';
  time_contests(gpu_contests(), std::cout);
  const bool passed = stops_at_a_bad_parameter() && all_agree;
  std::cout << (passed ? "Passed.\n" : "FAILED.\n");
  return passed ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "gpu-comparison: " << error.what() << '\n';
  return 2;
}
