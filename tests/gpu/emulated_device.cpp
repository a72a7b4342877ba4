// The bodies of the kernels, compiled for the host with the headers' branch for an NVIDIA GPU.
#include <chrono>
#include <map>

#include "emulated_ptx.hpp"

#define __CUDA_ARCH__ 900
#include "cases.hpp"

static_assert(GRAND_ON_DEVICE && GRAND_ON_NVIDIA);

double grand::test::run_emulated(const std::string& name, const job& work, std::uint64_t* out) try {
#define GRAND_ENTRY(name) {#name, name::draw},
  static const std::map<std::string, void (*)(const job&, std::size_t, std::uint64_t*)> kernels{
      GRAND_GPU_CASES(GRAND_ENTRY)};
  const auto kernel = kernels.at(name);
  const auto start = std::chrono::steady_clock::now();
  for (std::size_t i = 0; i < work.ids; ++i) kernel(work, i, out);
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
} catch (const failed_assertion& failure) {
  throw kernel_stopped(failure.what());
}
