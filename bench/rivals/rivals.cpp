#include "rivals/rivals.hpp"

namespace grand::bench {

std::vector<rival> rivals_for(const request& job) {
  std::vector<rival> rivals;
  add_vector_rivals(job, rivals);
#if defined(GRAND_BENCH_MKL)
  // A process has one code path of MKL, so each narrower one takes a child. On AMD CPUs there is none.
  rivals.push_back(mkl_rival(job));
  if (rivals.back().width > isa::avx2)
    rivals.push_back(child_rival({GRAND_BENCH_MKL, "AVX2"}, "mkl", isa::avx2, job));
  if (rivals.back().width > isa::sse2)
    rivals.push_back(child_rival({GRAND_BENCH_MKL, "SSE4_2"}, "mkl", isa::sse2, job));
#endif
#if defined(GRAND_BENCH_PYTHON)
  const command python{GRAND_BENCH_PYTHON, GRAND_BENCH_PYTHON_SCRIPT};
#if defined(GRAND_BENCH_RANDOMPACK)
  // randompack picks its own instruction set, and is counted at the widest.
  rivals.push_back(child_rival(python, "randompack", available_isas().back(), job));
#endif
  rivals.push_back(child_rival(python, "numpy", isa::scalar, job));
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
