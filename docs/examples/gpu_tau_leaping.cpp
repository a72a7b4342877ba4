// Tau-leaping of 0 -> A and A -> 0 in many cells. The step is written once, and runs on one thread, under
// OpenMP and, if nvcc compiles this file, on a GPU. It fails unless all give the same trajectory.
//
//   nvcc -std=c++17 -x cu -Xcompiler -fopenmp gpu_tau_leaping.cpp $(pkg-config --cflags --libs grand)
#include <grand/draws.hpp>

#include <cstdint>
#include <iostream>
#include <stdexcept>
#include <vector>

#ifdef __CUDACC__
#define HOST_DEVICE __host__ __device__
#else
#define HOST_DEVICE
#endif

namespace {

constexpr int cells = 4096;
constexpr int steps = 50;

struct leap {
  grand::keyed noise;  // made on the host, and passed by value
  int step;
  std::int64_t* molecules;

  HOST_DEVICE void operator()(int cell) const {
    auto rng = noise.at(step, cell);
    const auto births = rng.poisson(0.01 * cell);
    const auto decays = rng.binomial(molecules[cell], 0.05);
    molecules[cell] += births - decays;
  }
};

/// Hashes the counts after every step. `molecules` starts at 0, and `run` calls a leap for each cell.
template <class Run>
std::uint64_t hash_of_trajectory(std::int64_t* molecules, const Run& run) {
  const grand::keyed noise{2024};
  std::uint64_t hash = 0;
  for (int step = 0; step < steps; ++step) {
    run(leap{noise, step, molecules});
    for (int cell = 0; cell < cells; ++cell)
      hash = (hash ^ static_cast<std::uint64_t>(molecules[cell])) * 0x100000001b3 + 1;
  }
  return hash;
}

std::uint64_t on_cpu([[maybe_unused]] int threads) {
  std::vector<std::int64_t> molecules(cells);
  return hash_of_trajectory(molecules.data(), [&](const leap& one) {
#pragma omp parallel for num_threads(threads)
    for (int cell = 0; cell < cells; ++cell) one(cell);
  });
}

#ifdef __CUDACC__
__global__ void for_each_cell(leap one) { one(blockIdx.x * blockDim.x + threadIdx.x); }

void check(cudaError_t status) {
  if (status != cudaSuccess) throw std::runtime_error(cudaGetErrorString(status));
}

std::uint64_t on_gpu() {
  std::int64_t* molecules = nullptr;
  check(cudaMallocManaged(&molecules, cells * sizeof *molecules));
  check(cudaMemset(molecules, 0, cells * sizeof *molecules));
  const std::uint64_t hash = hash_of_trajectory(molecules, [](const leap& one) {
    for_each_cell<<<cells / 128, 128>>>(one);
    check(cudaGetLastError());
    check(cudaDeviceSynchronize());
  });
  check(cudaFree(molecules));
  return hash;
}
#endif

}  // namespace

int main() {
  const std::uint64_t first = on_cpu(1);
  bool all_agree = true;
  const auto show = [&](const char* where, std::uint64_t hash) {
    std::cout << std::hex << hash << " on " << where << '\n';
    all_agree = all_agree && hash == first;
  };
  show("1 thread", first);
  show("2 threads", on_cpu(2));
#ifdef __CUDACC__
  int gpus = 0;
  if (cudaGetDeviceCount(&gpus) == cudaSuccess && gpus > 0) {
    show("the GPU", on_gpu());
  } else {
    std::cout << "There is no GPU, so the kernel was not run.\n";
  }
#endif
  return all_agree ? 0 : 1;
}
