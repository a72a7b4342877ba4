/* The mean of independent measurements, and its comparison with theory. For C and C++. */
#pragma once

#include <math.h>
#include <stdio.h>

struct estimate {
  double count, sum, sum_of_squares;
};

static inline void record(struct estimate* e, double x) {
  e->count += 1;
  e->sum += x;
  e->sum_of_squares += x * x;
}

/* Prints both. Returns 1, a failure, unless the mean is good to 2% and within five standard errors of theory.
 */
static inline int misses(const char* name, struct estimate e, double theory) {
  const double mean = e.sum / e.count;
  const double error = sqrt((e.sum_of_squares / e.count - mean * mean) / (e.count - 1));
  printf("%s: %.5f +- %.5f, and in theory %.5f\n", name, mean, error, theory);
  return error < 0.02 * fabs(theory) && fabs(mean - theory) < 5 * error ? 0 : 1;
}
