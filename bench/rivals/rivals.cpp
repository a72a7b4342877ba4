#include "rivals/rivals.hpp"

#include "rivals/mkl.hpp"

namespace grand::bench {

std::vector<rival> long_rivals_for(const request& job) {
  std::vector<rival> rivals;
  add_long_inlined(job, rivals);
#if defined(GRAND_BENCH_MKL)
  rivals.push_back({"mkl", mkl_width(), origin::library,
                    [job] { return mkl_fill(name_of(job.distribution), job.out, long_call_size); }});
#endif
  return rivals;
}

std::vector<rival> rivals_for(const request& job) {
  std::vector<rival> rivals;
  add_vector_rivals(job, rivals);
#if defined(GRAND_BENCH_MKL)
  add_mkl(job, rivals);
#endif
#if defined(GRAND_BENCH_PYTHON)
  const auto add_python = [&](const char* library, isa width) {
    rivals.push_back({library, width, origin::child, [job, library] {
                        return child_fill({GRAND_BENCH_PYTHON, GRAND_BENCH_PYTHON_SCRIPT}, library,
                                          name_of(job.distribution), job.out);
                      }});
  };
#if defined(GRAND_BENCH_RANDOMPACK)
  // randompack picks its own instruction set, and is counted at the widest.
  add_python("randompack", available_isas().back());
#endif
  add_python("numpy", isa::scalar);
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
