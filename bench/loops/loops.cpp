#include "loops/loops.hpp"

#include "rivals/data_rivals.hpp"

#if defined(GRAND_BENCH_GSL)
#include "rivals/gsl_engines.hpp"
#endif

#include <new>

namespace grand::bench {
namespace {

void add_c_loops(const loop_arrays& v, std::vector<loop>& loops) {
  const auto add = [&](const char* call, void (*run)(grand_draws*, loop_arrays)) {
    loops.push_back({call, "c", "grand", v.n, [=] {
                       const std::shared_ptr<grand_draws> rng(grand_draws_create(2, 0), grand_draws_destroy);
                       if (!rng) throw std::bad_alloc();
                       return timed([=] { run(rng.get(), v); });
                     }});
  };
  add("normal", c_next_normal);
  add("exponential", c_next_exponential);
  add("uniform", c_next_uniform);
}

#if defined(GRAND_BENCH_FORTRAN)
void add_fortran_loops(const loop_arrays& v, std::vector<loop>& loops) {
  const auto add = [&](const char* call, const char* contender, fortran_loop run) {
    loops.push_back({call, "fortran", contender, v.n, [=] { return timed_fortran(run, v); }});
  };
  add("normal", "grand", fortran_next_normal);
  add("exponential", "grand", fortran_next_exponential);
  add("uniform", "grand", fortran_next_uniform);
  add("uniform", "random_number", fortran_random_number);
}
#endif

#if defined(GRAND_BENCH_GSL)
/// GSL's loop for that call, or nothing. Its work is done in its library, so one loop serves every build.
std::function<runner()> gsl_loop(const loop_inputs& in, const std::string& call) {
  const auto from_c = [v = in.arrays()](const char* method, void (*run)(gsl_rng*, loop_arrays)) {
    return [=] { return best_engine(method, [=](gsl_rng* rng) { run(rng, v); }); };
  };
  if (call == "normal") return from_c("ziggurat", c_gsl_normal);
  if (call == "exponential") return from_c("inversion", c_gsl_exponential);
  if (call == "uniform") return from_c("gsl_rng_uniform", c_gsl_uniform);
  if (call == "normal-and-uniform") return from_c("ziggurat", c_gsl_normal_and_uniform);
  if (call == "exponential-and-uniform") return from_c("inversion", c_gsl_exponential_and_uniform);
  if (call == "direction-2") return [&in] { return gsl_directions(2, in.reals); };
  if (call == "direction-3") return [&in] { return gsl_directions(3, in.reals); };
  std::vector<rival> found;
  for (const shared_job& job : in.laws) {
    if (job->name == call) add_gsl_law(job, found);
  }
  return found.empty() ? nullptr : found.front().prepare;
}

void add_gsl_loops(const loop_inputs& in, std::vector<loop>& loops) {
  for (const loop& ours : std::vector<loop>(loops)) {
    if (ours.contender != "grand") continue;
    if (const auto prepare = gsl_loop(in, ours.call))
      loops.push_back({ours.call, ours.build, "gsl", ours.turns, prepare});
  }
}
#endif

}  // namespace

loop_inputs::loop_inputs(std::int32_t* count_array, double* real_array)
    : ids(shuffled_ids()), counts(count_array), reals(real_array) {
  xoshiro engine{2};  // the rivals' own engines start from 1
  a = values_of({0, 1}, call_size, engine);
  b = values_of({1, 2}, call_size, engine);
  weights = values_of({0, 1}, call_size + 7, engine);
  for (const law_case& which : law_cases()) {
    if (which.per_element()) laws.push_back(std::make_shared<const law_job>(which, counts, reals));
  }
}

std::vector<loop> all_loops(const loop_inputs& in) {
  std::vector<loop> loops;
#if defined(GRAND_BENCH_NATIVE)
  add_native_loops(in, loops);
#endif
  add_plain_loops(in, loops);
  add_c_loops(in.arrays(), loops);
#if defined(GRAND_BENCH_FORTRAN)
  add_fortran_loops(in.arrays(), loops);
#endif
#if defined(GRAND_BENCH_GSL)
  add_gsl_loops(in, loops);
#endif
  return loops;
}

#if defined(GRAND_BENCH_FORTRAN)
runner timed_fortran(fortran_loop run, const loop_arrays& v) {
  fortran_start();
  return timed([=] { run(v.n, v.a, v.b, v.out); });
}
#endif

}  // namespace grand::bench
