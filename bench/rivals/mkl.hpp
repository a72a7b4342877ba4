// Intel MKL. A law is named with its shapes and without blanks: "normal", "gamma(2.5)", "beta(2,5)".
#pragma once

#include "rivals/law_cases.hpp"

#include <string>

namespace grand::bench {

/// MKL keeps its tuned code paths for Intel's CPUs, so it is told that every CPU is one. After this call,
/// which must precede any other use of MKL, it is told the truth.
void use_mkl_as_shipped();

/// The vectors of the code path that MKL takes in this process.
isa mkl_width();

/// Whether MKL can fill an array with that law, other than approximately.
inline bool mkl_has(const law_case& which) {
  if (which.per_element()) return which.law == law_id::truncated_normal;
  return which.law != law_id::discrete && which.law != law_id::shuffle;
}

/// Fills n samples by the fastest engine and method, on the code path of this process. Only the normal and
/// the exponential take another n.
runner mkl_fill(const std::string& law, output out, std::size_t n = call_size);

/// The same for a count, or a law with parameters for each element. The job must outlive the result.
/// `approximate` picks the Poisson that is made from a normal.
runner mkl_fill(const law_job& job, bool approximate);

/// It fills an array of its own, with integers of 32 bits.
runner mkl_hypergeometric(double good, double bad, double taken);

/// The faster of mkl_fill and, where that is another code path, of MKL as shipped.
runner mkl_fill_on_best_path(const std::string& law, double* out);

}  // namespace grand::bench
