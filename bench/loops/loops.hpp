// Loops that draw one sample at a time, with new parameters in every call: grand's and its rivals'.
#pragma once

#include "loops/foreign_loops.h"
#include "rivals/law_rivals.hpp"

namespace grand::bench {

/// What the loops read and write. It must outlive them.
struct loop_inputs {
  /// Each array has room for call_size samples.
  loop_inputs(std::int32_t* count_array, double* real_array);

  [[nodiscard]] loop_arrays arrays() const { return {call_size, a.data(), b.data(), reals}; }

  std::vector<double> a, b;      // as in loop_arrays
  std::vector<double> weights;   // turn i picks among the 8 from i on
  std::vector<shared_job> laws;  // those of law_cases() that have parameters for each element
  const std::int32_t* ids;
  std::int32_t* counts;
  double* reals;
};

struct loop {
  std::string call;   // what a turn draws
  std::string build;  // native, plain, c or fortran
  std::string contender;
  std::size_t turns;
  std::function<runner()> prepare;
};

/// Every loop that is built in.
std::vector<loop> all_loops(const loop_inputs& in);

/// The two builds of inline_loops.cpp.
void add_plain_loops(const loop_inputs& in, std::vector<loop>& loops);
[[gnu::visibility("default")]] void add_native_loops(const loop_inputs& in, std::vector<loop>& loops);

using fortran_loop = void (*)(std::size_t, const double*, const double*, double*);
runner timed_fortran(fortran_loop run, const loop_arrays& v);

}  // namespace grand::bench
