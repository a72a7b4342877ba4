// grand beside cuRAND's device API on Philox. Each thread starts from its id, and sums its samples, four at a
// time. cuRAND gets its calls for several samples at once, which are its fastest.
#include <curand_kernel.h>
#include <grand/draws.hpp>

#include "launch.cuh"

namespace grand::test {
namespace {

using philox = curandStatePhilox4_32_10_t;

template <class Four>
__device__ auto sum_of(const Four& x) {
  return (x.x + x.y) + (x.z + x.w);
}

struct float_normals {
  __device__ float ours(keyed_draws& rng) const { return rng.normal<float>(); }
  __device__ float four(philox* state) const { return sum_of(curand_normal4(state)); }
};

struct double_normals {
  __device__ double ours(keyed_draws& rng) const { return rng.normal(); }
  __device__ double four(philox* state) const {
    const double2 a = curand_normal2_double(state);
    const double2 b = curand_normal2_double(state);
    return (a.x + a.y) + (b.x + b.y);
  }
};

// cuRAND has no exponential, so its users take the logarithm of a uniform.
struct float_exponentials {
  __device__ float ours(keyed_draws& rng) const { return rng.exponential<float>(); }
  __device__ float four(philox* state) const {
    const float4 u = curand_uniform4(state);
    return -((logf(u.x) + logf(u.y)) + (logf(u.z) + logf(u.w)));
  }
};

struct double_exponentials {
  __device__ double ours(keyed_draws& rng) const { return rng.exponential(); }
  __device__ double four(philox* state) const {
    const double2 a = curand_uniform2_double(state);
    const double2 b = curand_uniform2_double(state);
    return -((::log(a.x) + ::log(a.y)) + (::log(b.x) + ::log(b.y)));
  }
};

struct poissons {
  double mean;
  __device__ unsigned ours(keyed_draws& rng) const { return static_cast<unsigned>(rng.poisson(mean)); }
  __device__ unsigned four(philox* state) const { return sum_of(curand_poisson4(state, mean)); }
};

/// Every sum must be made, since the compiler cannot know that `never` is never met.
template <class T>
__device__ void keep(T sum, float never, float* out) {
  if (static_cast<float>(sum) == never) *out = never;
}

template <class Law>
__global__ void by_grand(Law law, keyed noise, int each, float never, float* out) {
  keyed_draws rng = noise.at(1, thread_number());
  decltype(law.ours(rng)) sum = 0;
  for (int done = 0; done < each; done += 4) {
#pragma unroll(std::is_same_v<Law, poissons> ? 1 : 4)
    for (int k = 0; k < 4; ++k) sum += law.ours(rng);
  }
  keep(sum, never, out);
}

template <class Law>
__global__ void by_curand(Law law, std::uint64_t seed, int each, float never, float* out) {
  philox state;
  curand_init(seed, thread_number(), 0, &state);
  decltype(law.four(&state)) sum = 0;
  for (int done = 0; done < each; done += 4) sum += law.four(&state);
  keep(sum, never, out);
}

template <class Law, class Seed>
timed_kernel timed(void (*kernel)(Law, Seed, int, float, float*), Law law) {
  return [=](std::size_t threads, int each) {
    const auto out = device_array<float>(1);
    return timed_launch(kernel, threads, law, Seed{2024}, each, -1e30F, out.get());
  };
}

template <class Law>
contest contest_of(const char* name, Law law) {
  return {name, timed(by_grand<Law>, law), timed(by_curand<Law>, law)};
}

}  // namespace

std::vector<contest> gpu_contests() {
  return {contest_of("float normal", float_normals{}),
          contest_of("double normal", double_normals{}),
          contest_of("float exponential", float_exponentials{}),
          contest_of("double exponential", double_exponentials{}),
          contest_of("Poisson of mean 4", poissons{4}),
          contest_of("Poisson of mean 100", poissons{100}),
          contest_of("Poisson of mean 10000", poissons{10'000})};
}

}  // namespace grand::test
