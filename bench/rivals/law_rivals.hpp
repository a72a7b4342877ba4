// The other ways to draw the cases of law_cases.hpp.
#pragma once

#include "rivals/law_cases.hpp"

#include <memory>

namespace grand::bench {

using shared_job = std::shared_ptr<const law_job>;

/// MKL's Poisson by a normal approximation. Every other rival aims at the law itself.
inline constexpr const char* approximate_rival = "mkl-approximate";

/// Every rival that is built in and has the law.
std::vector<rival> law_rivals_for(const shared_job& job);

void add_mkl_law(const shared_job& job, std::vector<rival>& rivals);
void add_boost_law(const shared_job& job, std::vector<rival>& rivals);
void add_gsl_law(const shared_job& job, std::vector<rival>& rivals);
void add_standard_law(const shared_job& job, std::vector<rival>& rivals);

}  // namespace grand::bench
