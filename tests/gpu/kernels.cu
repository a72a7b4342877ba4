// A kernel for each case. They do no arithmetic of their own on reals, so audit.py can read all of their PTX.
#include <map>

#include "cases.hpp"
#include "launch.cuh"

namespace grand::test {

#define GRAND_KERNEL(name)                                                  \
  extern "C" __global__ void draw_##name(job work, std::uint64_t* out) {    \
    if (thread_number() < work.ids) name::draw(work, thread_number(), out); \
  }
GRAND_GPU_CASES(GRAND_KERNEL)

std::string open_gpu() {
  cudaDeviceProp properties{};
  const cudaError_t status = cudaGetDeviceProperties(&properties, 0);
  if (status != cudaSuccess)
    throw std::runtime_error(std::string("there is no GPU to run on: ") + cudaGetErrorString(status));
  return properties.name + (", sm_" + std::to_string(10 * properties.major + properties.minor));
}

double run_on_gpu(const std::string& name, const job& work, std::uint64_t* out) {
#define GRAND_ENTRY(name) {#name, draw_##name},
  static const std::map<std::string, void (*)(job, std::uint64_t*)> kernels{GRAND_GPU_CASES(GRAND_ENTRY)};
  const auto kernel = kernels.at(name);
  cudaFuncAttributes attributes{};
  check(cudaFuncGetAttributes(&attributes, kernel));  // loads the kernel before the clock starts

  const std::size_t n = work.ids * work.components;
  const auto made = device_array<std::uint64_t>(n);
  check(cudaMemset(made.get(), 0xa5, n * sizeof *out));
  const double seconds = timed_launch(kernel, work.ids, work, made.get());
  check(cudaMemcpy(out, made.get(), n * sizeof *out, cudaMemcpyDeviceToHost));
  return seconds;
}

}  // namespace grand::test
