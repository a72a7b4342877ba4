// The public headers under nvcc. Host code runs, and with one of the macros a kernel that would call the
// library does not compile.
#include "every_header.hpp"

#include <array>
#include <vector>

template <class Functor>
__global__ void apply(Functor functor, double* out) {
  out[threadIdx.x] = functor(threadIdx.x);
}

struct kick {
  grand::keyed noise;
#if defined(KEYED_DRAW_IN_KERNEL)
  __host__ __device__ double operator()(unsigned id) const {
    return noise.draw<double>(0, id, 0, grand::normal{});
  }
#elif defined(C_CALL_IN_KERNEL)
  __host__ __device__ double operator()(unsigned /*id*/) const { return grand_density_lo(nullptr); }
#else
  __host__ __device__ double operator()(unsigned id) const { return id; }
#endif
};

// It is never called, so the test needs no GPU.
void launch(const grand::keyed& noise, double* out) { apply<<<1, 32>>>(kick{noise}, out); }

int main() {
  const grand::keyed noise{42};
  const std::vector<int> ids{7, 3};
  double kicks[2][3];
  noise.fill(kicks, 5, ids, grand::normal{});

  grand::generator gen{42, grand::format_2};
  const std::vector<double> means{0, 1e6};
  std::array<int, 2> counts{};
  gen.fill(grand::view{counts}, grand::each<grand::poisson>(means));
  const bool is_right = kicks[1][2] == noise.draw<double>(5, 3, 2, grand::normal{}) && counts[0] == 0 &&
                        counts[1] > 990'000 && gen(grand::direction{3}).size() == 3;
  return is_right ? 0 : 1;
}
