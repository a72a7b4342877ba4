#include "rivals/composition_rivals.hpp"

#include <sstream>

namespace grand::bench {

std::vector<rival> composition_rivals_for([[maybe_unused]] const composition_case& which,
                                          [[maybe_unused]] int* counts, [[maybe_unused]] double* reals) {
  std::vector<rival> rivals;
#if defined(GRAND_BENCH_MKL)
  if (which.law == "multinomial")
    rivals.push_back({"mkl", isa::scalar, origin::library, [=] { return mkl_multinomials(which, counts); }});
#endif
#if defined(GRAND_BENCH_PYTHON)
  std::ostringstream text;  // as python_rivals.py reads it
  text.precision(17);
  text << which.law << ',' << which.total;
  for (const double entry : which.entries) text << ',' << entry;
  rivals.push_back({"numpy", isa::scalar, origin::child, [reals, law = text.str()] {
                      return child_fill({GRAND_BENCH_PYTHON, GRAND_BENCH_PYTHON_SCRIPT}, "numpy", law, reals);
                    }});
#endif
#if defined(GRAND_BENCH_GSL)
  rivals.push_back({"gsl", isa::scalar, origin::library, [=] { return gsl_compositions(which); }});
#endif
  return rivals;
}

}  // namespace grand::bench
