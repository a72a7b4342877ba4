// MKL on each of its code paths. A process gets only one, so each of the others takes a child.
#include "rivals/law_rivals.hpp"
#include "rivals/mkl.hpp"

namespace grand::bench {
namespace {

runner fill_in_child(const char* path, const std::string& law, output out, const char* library = "mkl") {
  return child_fill({GRAND_BENCH_MKL, path}, library, law, out);
}

/// On another vendor's CPU, MKL as shipped takes a generic path, which may be the faster one.
runner or_as_shipped(runner tuned, const std::string& law, output out, const char* library = "mkl") {
  if (__builtin_cpu_is("intel")) return tuned;
  return fastest({std::move(tuned), fill_in_child("as-shipped", law, out, library)});
}

}  // namespace

void add_mkl(const request& job, std::vector<rival>& rivals) {
  const std::string law = name_of(job.distribution);
  const output out = job.out;
  rivals.push_back({"mkl", mkl_width(), origin::library, [=] { return mkl_fill(law, out); }});
  if (mkl_width() > isa::avx2)
    rivals.push_back({"mkl", isa::avx2, origin::child, [=] { return fill_in_child("AVX2", law, out); }});
  if (mkl_width() > isa::sse2) {
    rivals.push_back({"mkl", isa::sse2, origin::child,
                      [=] { return or_as_shipped(fill_in_child("SSE4_2", law, out), law, out); }});
  }
}

void add_mkl_law(const shared_job& job, std::vector<rival>& rivals) {
  const auto add = [&](const char* name, bool approximate) {
    // The samples are in this process's array only if the child loses.
    rivals.push_back({name, mkl_width(), origin::child, [=] {
                        return or_as_shipped(mkl_fill(*job, approximate), job->name, job->reals, name);
                      }});
  };
  if (mkl_has(*job)) add("mkl", false);
  if (job->law == law_id::poisson) add(approximate_rival, true);
}

runner mkl_fill_on_best_path(const std::string& law, double* out) {
  return or_as_shipped(mkl_fill(law, out), law, out);
}

}  // namespace grand::bench
