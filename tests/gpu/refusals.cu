// A functor that makes the call CALL in a kernel. The host's own calls must compile beside it.
#include <grand/draws.hpp>

#include <array>
#include <vector>

struct functor {
  grand::keyed noise;
  const grand::density* spectrum;
  const std::vector<double>* weights;
  grand::draws* sequence;

  __host__ __device__ double operator()(unsigned id) const {
    grand::keyed_draws rng = noise.at(0, id);
    const auto [x, y] = rng.direction<2>();
    return x + y + static_cast<double>(CALL);
  }
};

__global__ void apply(functor f, double* out) { out[threadIdx.x] = f(threadIdx.x); }

double on_host(const functor& f) {
  grand::keyed_draws rng = f.noise.at(0, 0);
  const std::array<double, 3> axis = rng.direction<3>();
  const std::array<float, 2> pair{1, 2};
  return axis[rng.pick(*f.weights) + f.sequence->pick(pair)] + rng.laplace() + rng.sample(*f.spectrum);
}
