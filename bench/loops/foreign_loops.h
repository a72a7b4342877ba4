/* The loops that are written in C and in Fortran. */
#pragma once

#include <grand/grand.h>

#if defined(GRAND_BENCH_GSL)
#include <gsl/gsl_rng.h>
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Turn i of a loop, for i below n, writes out[i]. A normal has the mean a[i] and the stddev b[i], an
 * exponential has the rate b[i], and a uniform lies between a[i] and b[i]. Where two laws take turns, out[i]
 * is the sum of a sample of each. */
struct loop_arrays {
  size_t n;
  const double* a;
  const double* b;
  double* out;
};

void c_next_normal(grand_draws* rng, struct loop_arrays v);
void c_next_exponential(grand_draws* rng, struct loop_arrays v);
void c_next_uniform(grand_draws* rng, struct loop_arrays v);

/* These return 0 if a call failed. */
int c_draw_normal(grand_generator* g, struct loop_arrays v);
int c_draw_uniform(grand_generator* g, struct loop_arrays v);

#if defined(GRAND_BENCH_GSL)
void c_gsl_normal(gsl_rng* rng, struct loop_arrays v);
void c_gsl_exponential(gsl_rng* rng, struct loop_arrays v);
void c_gsl_uniform(gsl_rng* rng, struct loop_arrays v);
void c_gsl_normal_and_uniform(gsl_rng* rng, struct loop_arrays v);
void c_gsl_exponential_and_uniform(gsl_rng* rng, struct loop_arrays v);
#endif

/* Fortran keeps the state of these, which fortran_start() seeds. */
void fortran_start(void);
void fortran_next_normal(size_t n, const double* a, const double* b, double* out);
void fortran_next_exponential(size_t n, const double* a, const double* b, double* out);
void fortran_next_uniform(size_t n, const double* a, const double* b, double* out);
void fortran_random_number(size_t n, const double* a, const double* b, double* out);
void fortran_fill_normal(size_t n, const double* a, const double* b, double* out);
void fortran_fill_uniform(size_t n, const double* a, const double* b, double* out);

#ifdef __cplusplus
}
#endif
