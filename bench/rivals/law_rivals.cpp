#include "rivals/law_rivals.hpp"

#include <sstream>

namespace grand::bench {
namespace {

#if defined(GRAND_BENCH_PYTHON)
/// As python_rivals.py reads it.
std::string described(const law_case& which) {
  constexpr const char* names[] = {"poisson",   "binomial", "geometric", "negative_binomial",
                                   "bernoulli", "integers", "choice",    "shuffle",
                                   "gamma",     "beta"};
  std::ostringstream text;
  text << names[static_cast<int>(which.law)];
  for (const parameter& each : {which.first, which.second})
    text << ',' << each.lo << ':' << each.hi << ':' << each.log_uniform;
  return text.str();
}
#endif

}  // namespace

std::vector<rival> law_rivals_for(const shared_job& job) {
  std::vector<rival> rivals;
#if defined(GRAND_BENCH_MKL)
  add_mkl_law(job, rivals);
#endif
#if defined(GRAND_BENCH_PYTHON)
  if (job->law != law_id::truncated_normal) {
    rivals.push_back({"numpy", isa::scalar, origin::child, [job] {
                        return child_fill({GRAND_BENCH_PYTHON, GRAND_BENCH_PYTHON_SCRIPT}, "numpy",
                                          described(*job), job->reals);
                      }});
  }
#endif
#if defined(GRAND_BENCH_BOOST)
  add_boost_law(job, rivals);
#endif
#if defined(GRAND_BENCH_GSL)
  add_gsl_law(job, rivals);
#endif
  add_standard_law(job, rivals);
  return rivals;
}

}  // namespace grand::bench
