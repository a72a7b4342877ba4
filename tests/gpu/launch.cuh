// Errors, memory and timing with the CUDA runtime.
#pragma once

#include <cuda_runtime.h>

#include <memory>

#include "device.hpp"

namespace grand::test {

inline void check(cudaError_t status) {
  if (status == cudaErrorAssert) throw kernel_stopped(cudaGetErrorString(status));
  if (status != cudaSuccess) throw std::runtime_error(cudaGetErrorString(status));
}

template <class T>
std::unique_ptr<T, cudaError_t (*)(void*)> device_array(std::size_t n) {
  void* memory = nullptr;
  check(cudaMalloc(&memory, n * sizeof(T)));
  return {static_cast<T*>(memory), cudaFree};
}

inline std::unique_ptr<CUevent_st, cudaError_t (*)(cudaEvent_t)> new_event() {
  cudaEvent_t event = nullptr;
  check(cudaEventCreate(&event));
  return {event, cudaEventDestroy};
}

inline __device__ std::size_t thread_number() { return std::size_t{blockIdx.x} * blockDim.x + threadIdx.x; }

/// Runs at least that many threads, waits for them, and gives the seconds that they took. Blocks of 128
/// threads fit whatever the kernel's number of registers.
template <class... Parameters, class... Arguments>
double timed_launch(void (*kernel)(Parameters...), std::size_t threads, const Arguments&... arguments) {
  constexpr unsigned block = 128;
  const auto start = new_event();
  const auto end = new_event();
  check(cudaEventRecord(start.get()));
  kernel<<<static_cast<unsigned>((threads + block - 1) / block), block>>>(arguments...);
  check(cudaGetLastError());
  check(cudaEventRecord(end.get()));
  check(cudaEventSynchronize(end.get()));
  float milliseconds = 0;
  check(cudaEventElapsedTime(&milliseconds, start.get(), end.get()));
  return 1e-3 * milliseconds;
}

}  // namespace grand::test
