#include "rivals/sobol_rivals.hpp"

namespace grand::bench {

runner scipy_sobol_normals(std::size_t dimension, std::size_t n) {
  return child_fill(
      {GRAND_BENCH_PYTHON, GRAND_BENCH_SCIPY_SCRIPT}, "scipy",
      std::to_string(dimension) + "," + std::to_string(n) + "," + std::to_string(points_in_a_run),
      static_cast<double*>(nullptr));
}

}  // namespace grand::bench
