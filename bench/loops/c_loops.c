#define HAVE_INLINE /* GSL then inlines gsl_rng_uniform */
#include "loops/foreign_loops.h"

void c_next_normal(grand_draws* rng, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) v.out[i] = grand_next_normal(rng, v.a[i], v.b[i]);
}

void c_next_exponential(grand_draws* rng, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) v.out[i] = grand_next_exponential(rng, v.b[i]);
}

void c_next_uniform(grand_draws* rng, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) v.out[i] = grand_next_uniform(rng, v.a[i], v.b[i]);
}

int c_draw_normal(grand_generator* g, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) {
    if (grand_draw(g, &v.out[i], GRAND_F64, grand_law_normal(v.a[i], v.b[i])) != GRAND_OK) return 0;
  }
  return 1;
}

int c_draw_uniform(grand_generator* g, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) {
    if (grand_draw(g, &v.out[i], GRAND_F64, grand_law_uniform(v.a[i], v.b[i])) != GRAND_OK) return 0;
  }
  return 1;
}

#if defined(GRAND_BENCH_GSL)
#include <gsl/gsl_randist.h>

static inline double between(gsl_rng* rng, double lo, double hi) {
  return lo + (hi - lo) * gsl_rng_uniform(rng);
}

void c_gsl_normal(gsl_rng* rng, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) v.out[i] = v.a[i] + gsl_ran_gaussian_ziggurat(rng, v.b[i]);
}

void c_gsl_exponential(gsl_rng* rng, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) v.out[i] = gsl_ran_exponential(rng, 1 / v.b[i]);
}

void c_gsl_uniform(gsl_rng* rng, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) v.out[i] = between(rng, v.a[i], v.b[i]);
}

void c_gsl_normal_and_uniform(gsl_rng* rng, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) {
    const double x = v.a[i] + gsl_ran_gaussian_ziggurat(rng, v.b[i]);
    v.out[i] = x + between(rng, v.a[i], v.b[i]);
  }
}

void c_gsl_exponential_and_uniform(gsl_rng* rng, struct loop_arrays v) {
  for (size_t i = 0; i < v.n; ++i) {
    const double x = gsl_ran_exponential(rng, 1 / v.b[i]);
    v.out[i] = x + between(rng, v.a[i], v.b[i]);
  }
}
#endif
