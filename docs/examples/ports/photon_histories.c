/* The walk of photons.c on OpenMP threads, where an absorption may give off two new photons. Each history
 * draws by its own number, and each secondary from a child of its parent's draws, so the tallies are the same
 * on any number of threads. */
#include "estimate.h"

#include <grand/grand.h>

enum { batches = 100, shells = 20 };
static const unsigned histories_per_batch = 1000;
static const double mu_a = 1, mu_s = 19; /* absorption and scattering, per cm */
static const double shell_width = 0.05;  /* cm */
static const double yield = 0.25;        /* the share of absorptions that give off photons */

struct photon {
  double x, y, z;
  grand_keyed_draws rng;
};

struct tally {
  long absorbed[shells]; /* the last shell has no outer edge */
  double absorptions, square_distance;
};

/* Follows a photon and all its descendants. */
static void follow(struct photon p, struct tally* tally) {
  const double mu_t = mu_a + mu_s;
  do {
    double u[3];
    grand_keyed_next_direction(&p.rng, u, 3);
    const double path = grand_keyed_next_exponential(&p.rng, mu_t);
    p.x += path * u[0];
    p.y += path * u[1];
    p.z += path * u[2];
  } while (grand_keyed_next_uniform(&p.rng, 0, 1) >= mu_a / mu_t);

  const double r2 = p.x * p.x + p.y * p.y + p.z * p.z;
  ++tally->absorbed[(int)fmin(sqrt(r2) / shell_width, shells - 1)];
  tally->absorptions += 1;
  tally->square_distance += r2;

  if (!grand_keyed_next_bernoulli(&p.rng, yield)) return;
  for (int i = 0; i < 2; ++i) {
    const struct photon secondary = {p.x, p.y, p.z, grand_keyed_spawn(&p.rng)};
    follow(secondary, tally);
  }
}

int main(void) {
  grand_keyed noise;
  if (grand_keyed_init(&noise, 1, 0, NULL) != GRAND_OK) return 1;

  /* A sum of doubles depends on its order, so each batch has a tally, and they are added up in order. */
  static struct tally tallies[batches];
  int threads = 0;
#pragma omp parallel reduction(+ : threads)
  {
    threads = 1;
#pragma omp for schedule(dynamic)
    for (unsigned batch = 0; batch < batches; ++batch) {
      for (unsigned i = 0; i < histories_per_batch; ++i) {
        const struct photon source = {0, 0, 0, grand_keyed_at(&noise, 0, batch * histories_per_batch + i, 0)};
        follow(source, &tallies[batch]);
      }
    }
  }
  fprintf(stderr, "threads: %d\n", threads);

  struct estimate absorptions = {0, 0, 0}, square_distance = {0, 0, 0};
  long absorbed[shells] = {0};
  for (int batch = 0; batch < batches; ++batch) {
    record(&absorptions, tallies[batch].absorptions / histories_per_batch);
    record(&square_distance, tallies[batch].square_distance / histories_per_batch);
    for (int i = 0; i < shells; ++i) absorbed[i] += tallies[batch].absorbed[i];
  }
  for (int i = 0; i < shells; ++i) printf("from %.2f cm: %ld\n", i * shell_width, absorbed[i]);
  printf("the sum of square distances, to the last bit: %a\n", square_distance.sum);

  /* Generation g has (2 yield)^g photons, and each ends g + 1 independent walks away from the source. */
  const double family = 1 / (1 - 2 * yield), one_walk = 2 / (mu_a * (mu_a + mu_s));
  const int failures = misses("absorptions in a history", absorptions, family);
  return failures + misses("their square distances, summed", square_distance, one_walk * family * family);
}
