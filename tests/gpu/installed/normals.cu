// A file whose only law is the normal.
#include <grand/draws.hpp>

__host__ __device__ double next_normal(grand::keyed_draws& rng) { return rng.normal(); }

__global__ void normals(grand::keyed noise, double mean, double stddev, double* wide, float* narrow) {
  grand::keyed_draws rng = noise.at(0, threadIdx.x);
  wide[threadIdx.x] = rng.normal(mean, stddev);
  narrow[threadIdx.x] = rng.normal<float>(mean, stddev);
}
