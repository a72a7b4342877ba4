// The other ways to draw a Dirichlet, a multinomial or a multivariate hypergeometric.
#pragma once

#include "rivals/rivals.hpp"

#include <string>
#include <vector>

namespace grand::bench {

/// Each call writes as many whole vectors as call_size elements hold.
struct composition_case {
  [[nodiscard]] std::size_t vectors() const { return call_size / entries.size(); }

  std::string law;  // as NumPy names it
  std::string name;
  std::vector<double> entries;  // a multinomial's sum to 1
  int total;
};

/// Every rival that is built in and has the law. Each may write to one of the two arrays.
std::vector<rival> composition_rivals_for(const composition_case& which, int* counts, double* reals);

/// GSL has no set-up to keep, so this is also its time with fresh parameters. It lacks the multivariate
/// hypergeometric, which is made here of its hypergeometrics.
runner gsl_compositions(const composition_case& which);

runner mkl_multinomials(const composition_case& which, int* out);

}  // namespace grand::bench
