// A second file with the same law. It launches no kernel, so it runs without a GPU.
#include <grand/draws.hpp>

__host__ __device__ double next_normal(grand::keyed_draws& rng);

__global__ void more_normals(grand::keyed noise, double* out) {
  grand::keyed_draws rng = noise.at(0, threadIdx.x);
  out[threadIdx.x] = rng.normal();
#if defined(__CUDACC_RDC__)
  out[threadIdx.x] += next_normal(rng);
#endif
}

int main() {
  const grand::keyed noise{42};
  for (int id = 0; id < 10'000; ++id) {
    grand::keyed_draws rng = noise.at(3, id);
    if (next_normal(rng) != noise.draw<double>(3, id, 0, grand::normal{})) return 1;
  }
}
