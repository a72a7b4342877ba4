#include "rivals/rivals.hpp"

namespace grand::bench {

std::vector<rival> rivals_for(const request& job) {
  std::vector<rival> rivals;
  add_vector_rivals(job, rivals);
#if defined(GRAND_BENCH_MKL)
  add_mkl(job, rivals);
#endif
#if defined(GRAND_BENCH_PYTHON)
  add_python_rivals(job, rivals);
#endif
#if defined(GRAND_BENCH_BOOST)
  add_boost(job, rivals);
#endif
#if defined(GRAND_BENCH_ABSEIL)
  add_abseil(job, rivals);
#endif
#if defined(GRAND_BENCH_GSL)
  add_gsl(job, rivals);
#endif
  add_standard_library(job, rivals);
  return rivals;
}

}  // namespace grand::bench
