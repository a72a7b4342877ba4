// Exact samples of the named distributions whose shape would need a table, for shapes that change with each
// element. They use the library's own exp and log, so that their bits too are the same everywhere.
#pragma once

#include "laws/each/further_words.hpp"

namespace grand::python::table_free {

// A result may overflow or underflow; the caller holds it within the support.

double lognormal(double mean, double sigma, const detail::further_words& words);
double weibull(double shape, const detail::further_words& words);
double student_t(double degrees, const detail::further_words& words);

/// About a mean of 0.
double von_mises(double kappa, const detail::further_words& words);

/// For theta <= 1e100.
double maxwell_juttner(double theta, const detail::further_words& words);

}  // namespace grand::python::table_free
