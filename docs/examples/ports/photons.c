/* Photons leave a point in an infinite medium, which scatters them evenly until it absorbs them. */
#include "estimate.h"

#ifdef USE_GRAND
#include <grand/grand.h>
#else
#include <gsl/gsl_randist.h>
#endif

enum { photons = 200000, shells = 20 };
static const double mu_a = 1, mu_s = 19; /* absorption and scattering, per cm */
static const double shell_width = 0.05;  /* cm */

int main(void) {
#ifdef USE_GRAND
  grand_draws* rng = grand_draws_create(1, 0);
#else
  gsl_rng* rng = gsl_rng_alloc(gsl_rng_mt19937);
#endif
  const double mu_t = mu_a + mu_s;
  long absorbed[shells] = {0}; /* the last shell has no outer edge */
  struct estimate square_distance = {0, 0, 0}, collisions = {0, 0, 0};

  for (int photon = 0; photon < photons; ++photon) {
    double x = 0, y = 0, z = 0;
    int flights = 0;
    for (;;) {
      double u[3];
#ifdef USE_GRAND
      grand_next_direction(rng, u, 3);
      const double path = grand_next_exponential(rng, mu_t);
      const double fate = grand_next_uniform(rng, 0, 1);
#else
      gsl_ran_dir_3d(rng, &u[0], &u[1], &u[2]);
      const double path = gsl_ran_exponential(rng, 1 / mu_t);
      const double fate = gsl_rng_uniform(rng);
#endif
      x += path * u[0];
      y += path * u[1];
      z += path * u[2];
      ++flights;
      if (fate < mu_a / mu_t) break;
    }
    const double r2 = x * x + y * y + z * z;
    ++absorbed[(int)fmin(sqrt(r2) / shell_width, shells - 1)];
    record(&square_distance, r2);
    record(&collisions, flights);
  }

#ifdef USE_GRAND
  grand_draws_destroy(rng);
#else
  gsl_rng_free(rng);
#endif
  for (int i = 0; i < shells; ++i) printf("from %.2f cm: %ld\n", i * shell_width, absorbed[i]);
  const int failures = misses("collisions", collisions, mu_t / mu_a);
  return failures + misses("square distance at absorption", square_distance, 2 / (mu_a * mu_t));
}
