/* Gillespie's direct method for a gene: mRNA is transcribed, protein is translated from it, and both decay.
 */
#include "estimate.h"

#ifdef USE_GRAND
#include <grand/grand.h>
#else
#include <gsl/gsl_randist.h>
#endif

enum { reactions = 4 };
static const int batches = 100, events_per_batch = 50000;
static const double k_m = 5, g_m = 1, k_p = 2, g_p = 0.2; /* making and decay, of mRNA and of protein */
static const int mrna_change[reactions] = {1, -1, 0, 0}, protein_change[reactions] = {0, 0, 1, -1};

int main(void) {
#ifdef USE_GRAND
  grand_draws* rng = grand_draws_create(1, 0);
#else
  gsl_rng* rng = gsl_rng_alloc(gsl_rng_mt19937);
#endif
  const double mean_mrna = k_m / g_m, mean_protein = mean_mrna * k_p / g_p;
  int mrna = (int)mean_mrna, protein = (int)mean_protein;
  struct estimate level = {0, 0, 0}, variance = {0, 0, 0}, interval = {0, 0, 0};

  for (int batch = 0; batch < batches; ++batch) {
    double t = 0, first_moment = 0, second_moment = 0;
    for (int event = 0; event < events_per_batch; ++event) {
      const double rates[reactions] = {k_m, g_m * mrna, k_p * mrna, g_p * protein};
      const double total = rates[0] + rates[1] + rates[2] + rates[3];
#ifdef USE_GRAND
      const double wait = grand_next_exponential(rng, total);
      const double target = total * grand_next_uniform(rng, 0, 1);
#else
      const double wait = gsl_ran_exponential(rng, 1 / total);
      const double target = total * gsl_rng_uniform(rng);
#endif
      t += wait;
      first_moment += wait * protein;
      second_moment += wait * (protein - mean_protein) * (protein - mean_protein);

      int j = 0;
      double reached = rates[0];
      while (j < reactions - 1 && reached <= target) reached += rates[++j];
      mrna += mrna_change[j];
      protein += protein_change[j];
    }
    record(&level, first_moment / t);
    record(&variance, second_moment / t);
    record(&interval, t / events_per_batch);
  }

#ifdef USE_GRAND
  grand_draws_destroy(rng);
#else
  gsl_rng_free(rng);
#endif
  int failures = misses("mean of protein", level, mean_protein);
  failures += misses("variance of protein", variance, mean_protein * (1 + k_p / (g_m + g_p)));
  return failures + misses("time between events", interval, 1 / (2 * k_m + 2 * k_p * mean_mrna));
}
