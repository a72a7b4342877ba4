/* A C program that uses all that release 1.2.0 added to the interface. Frozen, as is its output. */
#include <grand/grand.h>

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { length = 12 };

static grand_generator* g;
static grand_keyed noise;
static grand_error error;

/* Room for any type. Every call's status and output go into the hash. */
static union {
  double reals[length];
  float floats[length];
  int64_t counts[length];
} out;
static uint64_t hash;
static int statuses;

static void add(grand_status status) {
  statuses |= (int)status;
  for (size_t i = 0; i < sizeof out; ++i) hash = (hash ^ ((const unsigned char*)&out)[i]) * 0x100000001b3 + 1;
  memset(&out, 0, sizeof out);
}

static void print(const char* what) {
  printf("%s: status %d, %016" PRIx64 "\n", what, statuses, hash);
  hash = 0;
  statuses = 0;
}

static void show(const char* what, grand_status status) {
  add(status);
  print(what);
}

static void expect(int holds, const char* what) { printf("%s: %s\n", what, holds ? "yes" : "NO"); }

/* ---- Laws ---- */

static void fill(const char* what, grand_type type, grand_law law) {
  static const int32_t ids[] = {7, -12};
  const grand_view to = grand_array(&out, length, type);
  add(grand_fill(g, to, law));
  add(grand_keyed_fill(&noise, to, 5, grand_array(ids, 2, GRAND_I32), law, 6, &error));
  print(what);
}

#define FILL(type, law) fill(#law " as " #type, GRAND_##type, grand_law_##law)

static void laws(void) {
  FILL(F64, gumbel(0.1, 1.7));
  FILL(F64, logistic(0.1, 1.7));
  FILL(F64, pareto(3, 1.7));
  FILL(F64, power(2.5));
  FILL(F64, triangular(-0.7, 0.3, 2.3));
  FILL(F64, fisher_f(5, 10));
  FILL(F64, noncentral_chi_squared(4, 3));
  FILL(F64, noncentral_f(5, 10, 3));
  FILL(F64, inverse_gaussian(1.7, 2.3));
  FILL(F64, henyey_greenstein(0.3));
  FILL(I64, hypergeometric(70, 130, 100));
  FILL(I64, zipf(1.5));
  FILL(I32, log_series(0.9));
  FILL(F64, triangular(0, 2, 1));
  FILL(F32, rounded(grand_law_exponential(0.3)));
  FILL(F64, rounded(grand_law_gamma(2.5, 0.3)));
  FILL(F32, rounded(grand_law_each_beta(grand_real(0.01), grand_real(0.01))));
}

static void each_element(void) {
  static const double as[length] = {1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.5, 7};
  static const float ps[length] = {0.1F, 0.2F, 0.3F, 0.4F, 0.5F, 0.6F, 0.7F, 0.8F, 0.9F, 0.15F, 0.25F, 0.35F};
  static const int32_t ks[length] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
  const grand_view views[] = {grand_array(as, length, GRAND_F64), grand_array(ps, length, GRAND_F32),
                              grand_array(ks, length, GRAND_I32)};
  const grand_argument a = grand_elements(&views[0]), p = grand_elements(&views[1]),
                       k = grand_elements(&views[2]);
  FILL(F64, each_chi_squared(a));
  FILL(F64, each_student_t(a));
  FILL(F64, each_lognormal(a, p));
  FILL(F64, each_laplace(a, p));
  FILL(F64, each_cauchy(a, p));
  FILL(F64, each_weibull(a, p));
  FILL(F64, each_rayleigh(a));
  FILL(F64, each_von_mises(p, a));
  FILL(F64, each_maxwell(a));
  FILL(F64, each_maxwell_juttner(a));
  FILL(F64, each_gumbel(a, p));
  FILL(F64, each_logistic(a, p));
  FILL(F64, each_pareto(a, p));
  FILL(F64, each_power(a));
  FILL(F64, each_triangular(p, a, grand_real(9)));
  FILL(F64, each_fisher_f(a, k));
  FILL(F64, each_noncentral_chi_squared(a, p));
  FILL(F64, each_noncentral_f(a, k, p));
  FILL(F64, each_inverse_gaussian(a, p));
  FILL(F64, each_henyey_greenstein(p));
  FILL(I64, each_geometric(p));
  FILL(I64, each_negative_binomial(a, p));
  FILL(I64, each_hypergeometric(k, grand_int(20), grand_uint(9)));
  FILL(I64, each_zipf(a));
  FILL(I64, each_log_series(p));
}

static const double weights[] = {0.5, 1, 2};
static const int64_t counts[] = {13, 13, 26};

static void vectors(void) {
  static const int32_t entries[4][3] = {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}, {10, 11, 12}};
  static const int32_t numbers[] = {1, 2, 3, 4};
  static const double mean[] = {1, 2}, covariance[] = {2, 2.44949, 2.44949, 3};
  const grand_view rows = {(void*)entries, GRAND_I32, 2, {4, 3}, {sizeof entries[0], sizeof entries[0][0]}};
  const grand_view totals = grand_array(numbers, 4, GRAND_I32);
  grand_multivariate_normal* printed = NULL;
  FILL(F64, dirichlet(weights, 3));
  FILL(F32, rounded(grand_law_dirichlet(weights, 3)));
  FILL(I32, multinomial(20, weights, 3));
  FILL(I64, multivariate_hypergeometric(counts, 3, 5));
  FILL(F64, each_dirichlet(grand_elements(&rows)));
  FILL(I64, each_multinomial(grand_elements(&totals), grand_elements(&rows)));
  FILL(I64, each_multivariate_hypergeometric(grand_elements(&rows), grand_int(5)));
  add(grand_multivariate_normal_with_tolerance(&printed, mean, covariance, 2, 1e-5, &error));
  FILL(F64, multivariate_normal(printed));
  grand_multivariate_normal_destroy(printed);
}

/* ---- One sample at a time ---- */

static grand_draws* rng;
static grand_keyed_draws at;

#define REAL(name, ...)                                            \
  out.reals[0] = grand_next_##name(rng, __VA_ARGS__);              \
  out.reals[1] = grand_keyed_next_##name(&at, __VA_ARGS__);        \
  out.floats[4] = grand_next_##name##_f32(rng, __VA_ARGS__);       \
  out.floats[5] = grand_keyed_next_##name##_f32(&at, __VA_ARGS__); \
  show("next " #name, GRAND_OK)
#define COUNT(name, ...)                                           \
  for (int i = 0; i < length; i += 2) {                            \
    out.counts[i] = grand_next_##name(rng, __VA_ARGS__);           \
    out.counts[i + 1] = grand_keyed_next_##name(&at, __VA_ARGS__); \
  }                                                                \
  show("next " #name, GRAND_OK)
#define VECTOR(name, member, ...)                            \
  grand_next_##name(rng, out.member, __VA_ARGS__);           \
  grand_keyed_next_##name(&at, out.member + 3, __VA_ARGS__); \
  show("next " #name, GRAND_OK)

static void members(void) {
  static const double edges[] = {0, 1, 3, 4};
  grand_density* histogram = NULL;
  grand_discrete* choices = NULL;
  add(grand_density_histogram(&histogram, edges, 4, weights, 3, &error));
  add(grand_discrete_create(&choices, weights, 3, &error));
  REAL(normal, 0.1, 1.7);
  REAL(exponential, 0.3);
  REAL(uniform, -0.7, 2.3);
  REAL(truncated_normal, 0.1, 1.7, -1, 4);
  REAL(gamma, 2.5, 0.3);
  REAL(chi_squared, 1.5);
  REAL(beta, 0.5, 2);
  REAL(student_t, 3);
  REAL(lognormal, 0.1, 0.7);
  REAL(laplace, 0.1, 1.7);
  REAL(cauchy, 0.1, 1.7);
  REAL(weibull, 1.7, 0.3);
  REAL(rayleigh, 1.7);
  REAL(von_mises, 0.1, 1.7);
  REAL(maxwell, 1.7);
  REAL(maxwell_juttner, 0.5);
  REAL(gumbel, 0.1, 1.7);
  REAL(logistic, 0.1, 1.7);
  REAL(pareto, 3, 1.7);
  REAL(power, 2.5);
  REAL(triangular, -0.7, 0.3, 2.3);
  REAL(fisher_f, 5, 10);
  REAL(noncentral_chi_squared, 4, 3);
  REAL(noncentral_f, 5, 10, 3);
  REAL(inverse_gaussian, 1.7, 2.3);
  REAL(henyey_greenstein, 0.3);
  REAL(density, histogram);
  COUNT(poisson, 4.5);
  COUNT(binomial, 200, 0.3);
  COUNT(bernoulli, 0.3);
  COUNT(geometric, 0.3);
  COUNT(negative_binomial, 2.5, 0.3);
  COUNT(hypergeometric, 70, 130, 100);
  COUNT(zipf, 1.5);
  COUNT(log_series, 0.9);
  COUNT(uniform_int, -3, 90);
  COUNT(pick, weights, 3);
  COUNT(discrete, choices);
  VECTOR(direction, reals, 3);
  VECTOR(direction_f32, floats, 2);
  VECTOR(dirichlet, reals, weights, 3);
  VECTOR(dirichlet_f32, floats, weights, 3);
  VECTOR(multinomial, counts, 20, weights, 3);
  VECTOR(multivariate_hypergeometric, counts, counts, 3, 5);
  printf("next bits: %016" PRIx64, grand_next_bits(rng));
  printf(" %016" PRIx64 "\n", grand_keyed_next_bits(&at));
  grand_density_destroy(histogram);
  grand_discrete_destroy(choices);
}

static void keyed_draws(void) {
  grand_keyed_draws pair = grand_keyed_at_pair(&noise, 5, 7, 3, 2);
  grand_keyed_draws child = grand_keyed_spawn(&pair);
  out.reals[0] = grand_keyed_next_normal(&pair, 0, 1);
  out.reals[1] = grand_keyed_next_normal(&child, 0, 1);
  show("a pair and its child", GRAND_OK);
  printf("components %" PRIu64 " %" PRIu64 " %" PRIu64 "\n", grand_keyed_component(&at),
         grand_keyed_component(&pair), grand_keyed_component(&child));
}

static int complaints;

static void complain(const char* message) { complaints += message[0] != 0; }

static void handler(void) {
  grand_draws* const before = grand_draws_copy(rng);
  const uint64_t component = grand_keyed_component(&at);
  expect(grand_set_error_handler(complain) == NULL, "the first handler is NULL");
  expect(isnan(grand_next_normal(rng, 0, -1)) && isnan(grand_keyed_next_gamma_f32(&at, 0, 1)),
         "a real is NaN");
  expect(grand_next_poisson(rng, -1) == -1 && grand_keyed_next_pick(&at, weights, 0) == -1,
         "an integer is -1");
  expect(grand_next_bits(NULL) == 0, "a word is 0");
  grand_next_multinomial(rng, out.counts, -1, weights, 3);
  show("a vector is as it was", GRAND_OK);
  expect(complaints == 6, "each called the handler");
  expect(grand_draws_equal(rng, before) && grand_keyed_component(&at) == component, "they took nothing");
  expect(grand_set_error_handler(NULL) == complain, "the handler is returned");
  grand_draws_destroy(before);
}

static void saved_draws(void) {
  static const char stored[] =
      "grand-draws:2:000000000000002a:0000000000000007:00000000000003e9:0000000000000002:0000000000000003:"
      "f69c4b59";
  char text[GRAND_DRAWS_STATE_SIZE];
  add(grand_draws_restore(rng, stored, sizeof stored, &error));
  out.reals[0] = grand_next_uniform(rng, 0, 1);
  out.reals[1] = grand_next_normal(rng, 0, 1);
  out.reals[2] = grand_next_exponential(rng, 1);
  show("a restored draws goes on", grand_draws_save(rng, text, sizeof text, NULL));
  puts(text);
  show("damaged text", grand_draws_restore(rng, stored, 50, &error));
}

/* ---- Sobol points and quantiles ---- */

static void invert(const char* what, grand_type type, grand_law law) {
  static const double u[] = {0, 0.1, 0.25, 0.5, 0.9, 1};
  grand_sobol points;
  add(grand_sobol_init_scrambled(&points, 3, 42, 7, &error));
  add(grand_sobol_fill(&points, grand_array(&out, length, type), law, &error));
  show(what, grand_quantile(law, grand_array(u, 6, GRAND_F64), grand_array(&out, 6, type), NULL));
}

#define INVERT(type, law) invert("inverted " #law " as " #type, GRAND_##type, grand_law_##law)

static void quantiles(void) {
  INVERT(F64, normal(0.1, 1.7));
  INVERT(F64, exponential(0.3));
  INVERT(F64, uniform(-0.7, 2.3));
  INVERT(F64, lognormal(0.1, 0.7));
  INVERT(F64, laplace(0.1, 1.7));
  INVERT(F64, cauchy(0.1, 1.7));
  INVERT(F64, weibull(1.7, 0.3));
  INVERT(F64, rayleigh(1.7));
  INVERT(F64, gumbel(0.1, 1.7));
  INVERT(F64, logistic(0.1, 1.7));
  INVERT(F64, pareto(3, 1.7));
  INVERT(F64, power(2.5));
  INVERT(F64, triangular(-0.7, 0.3, 2.3));
  INVERT(F64, henyey_greenstein(0.3));
  INVERT(F32, normal(0.1, 1.7));
  INVERT(BOOL, bernoulli(0.3));
  INVERT(I64, geometric(0.3));
  INVERT(I32, uniform_int(-3, 90));
}

static void points(void) {
  static const char stored[] =
      "grand-sobol:1:0000000000000005:0000000000000001:000000000000002a:0000000000000007:00000000000003e9:"
      "dae68482";
  static const uint64_t whole[] = {600}, start[] = {25};
  char text[GRAND_SOBOL_STATE_SIZE];
  grand_sobol plain, restored;
  add(grand_sobol_init(&plain, 3, &error));
  add(grand_sobol_seek(&plain, 77, &error));
  show("a part of plain points", grand_sobol_fill_part(&plain, grand_array(&out, length, GRAND_F64), whole,
                                                       start, grand_law_uniform(0, 1), &error));
  show("no dimension", grand_sobol_init(&plain, 0, &error));
  printf("dimension %d, position %" PRIu64 "\n", (int)grand_sobol_dimension(&plain),
         grand_sobol_position(&plain));
  add(grand_sobol_restore(&restored, stored, sizeof stored, &error));
  add(grand_sobol_fill(&restored, grand_array(&out, 10, GRAND_F64), grand_law_uniform(0, 1), NULL));
  show("restored points go on", grand_sobol_save(&restored, text, sizeof text, &error));
  puts(text);
}

int main(void) {
  g = grand_create_with_format(2024, 7, GRAND_FORMAT_2);
  rng = grand_draws_create(2024, 7);
  if (g == NULL || rng == NULL || grand_keyed_init(&noise, 2024, 7, &error) != GRAND_OK) return 1;
  at = grand_keyed_at(&noise, 5, 12, 3);
  laws();
  each_element();
  vectors();
  members();
  keyed_draws();
  handler();
  saved_draws();
  quantiles();
  points();
  grand_draws_destroy(rng);
  grand_destroy(g);
  return 0;
}
