/* A C program that uses all that release 1.1.0 added to the interface. Frozen, as is its output. */
#include <grand/grand.h>

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { length = 12 };

static grand_generator* g;
static grand_keyed noise;
static grand_error error;

/* Room for any type. Every call's status and output go into the hash. */
static double out[2 * length];
static uint64_t hash;
static int statuses;

static void add(grand_status status) {
  statuses |= (int)status;
  for (size_t i = 0; i < sizeof out; ++i) hash = (hash ^ ((const unsigned char*)out)[i]) * 0x100000001b3 + 1;
  memset(out, 0, sizeof out);
}

static void print(const char* what) {
  printf("%s: status %d, %016" PRIx64 ", position %" PRIu64 "\n", what, statuses, hash, grand_position(g));
  hash = 0;
  statuses = 0;
}

static void show(const char* what, grand_status status) {
  add(status);
  print(what);
}

static void expect(int holds, const char* what) { printf("%s: %s\n", what, holds ? "yes" : "NO"); }

static void add_fills(grand_type type, grand_law law) {
  static const int32_t ids[] = {7, -12};
  static const uint64_t partners[] = {3, UINT64_C(1) << 40};
  static const uint64_t whole[] = {600}, start[] = {24};
  const grand_view to = grand_array(out, length, type);
  const grand_view firsts = grand_array(ids, 2, GRAND_I32);
  add(grand_fill(g, to, law));
  add(grand_fill_part(g, to, whole, start, law));
  add(grand_keyed_fill(&noise, to, 5, firsts, law, 0, &error));
  add(grand_keyed_fill_pairs(&noise, to, 5, firsts, grand_array(partners, 2, GRAND_U64), law, 6, NULL));
}

static void fill(const char* what, grand_type type, grand_law law) {
  add_fills(type, law);
  print(what);
}

static void sample(const char* what, grand_type type, grand_law law) {
  add_fills(type, law);
  add(grand_draw(g, out, type, law));
  add(grand_keyed_draw(&noise, out, type, 5, 7, 1, law, &error));
  add(grand_keyed_draw_pair(&noise, out, type, 5, 7, 3, 2, law, NULL));
  print(what);
}

#define SAMPLE(type, law) sample(#law " as " #type, GRAND_##type, grand_law_##law)
#define FILL(type, law) fill(#law " as " #type, GRAND_##type, grand_law_##law)

static void laws(void) {
  SAMPLE(F64, normal(0.1, 1.7));
  SAMPLE(F32, normal(0.1, 1.7));
  SAMPLE(COMPLEX_F64, normal(0.1, 1.7));
  SAMPLE(COMPLEX_F32, normal(0.1, 1.7));
  SAMPLE(F64, exponential(0.3));
  SAMPLE(F32, exponential(0.3));
  SAMPLE(F64, uniform(-0.7, 2.3));
  SAMPLE(F64, truncated_normal(0.1, 1.7, -1, 2));
  SAMPLE(F64, gamma(2.5, 0.3));
  SAMPLE(F64, chi_squared(3));
  SAMPLE(F64, beta(0.5, 2));
  SAMPLE(F64, student_t(3));
  SAMPLE(F64, lognormal(0.1, 0.7));
  SAMPLE(F64, laplace(0.1, 1.7));
  SAMPLE(F64, cauchy(0.1, 1.7));
  SAMPLE(F64, weibull(1.7, 0.3));
  SAMPLE(F64, rayleigh(1.7));
  SAMPLE(F64, von_mises(0.1, 1.7));
  SAMPLE(F64, maxwell(1.7));
  SAMPLE(F32, maxwell_juttner(0.05));
  SAMPLE(I64, poisson(4.5));
  SAMPLE(F32, poisson(4.5));
  SAMPLE(U8, binomial(200, 0.9));
  SAMPLE(BOOL, bernoulli(0.3));
  SAMPLE(U32, geometric(0.3));
  SAMPLE(I32, negative_binomial(2.5, 0.3));
  SAMPLE(I8, uniform_int(-100, 90));
  SAMPLE(U64, uniform_uint(7, UINT64_MAX));
  SAMPLE(U64, bits());
  SAMPLE(I32, bits());
  FILL(F64, direction(3));
}

static void each_element(void) {
  static const double doubles[length] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12};
  static const float floats[length] = {12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1};
  static const int32_t narrow[length] = {-1, -2, -3, -4, -5, -6, 1, 2, 3, 4, 5, 6};
  static const uint64_t wide[length] = {10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120};
  const grand_view views[] = {grand_array(doubles, length, GRAND_F64), grand_array(floats, length, GRAND_F32),
                              grand_array(narrow, length, GRAND_I32), grand_array(wide, length, GRAND_U64)};
  const grand_argument half = grand_real(0.5), minus_3 = grand_int(-3), twenty = grand_uint(20);
  SAMPLE(F64, each_normal(minus_3, half));
  SAMPLE(F64, each_exponential(half));
  SAMPLE(F64, each_uniform(minus_3, twenty));
  SAMPLE(F64, each_truncated_normal(half, twenty, minus_3, half));
  SAMPLE(F32, each_gamma(half, twenty));
  SAMPLE(F64, each_beta(half, twenty));
  SAMPLE(I64, each_poisson(twenty));
  SAMPLE(I32, each_binomial(twenty, half));
  SAMPLE(BOOL, each_bernoulli(half));
  SAMPLE(I64, each_uniform_int(minus_3, twenty));
  FILL(F64, each_gamma(grand_elements(&views[0]), grand_elements(&views[1])));
  FILL(I64, each_uniform_int(grand_elements(&views[2]), grand_elements(&views[3])));
}

static void views(void) {
  const grand_law normal = grand_law_normal(0, 1);
  const grand_view grid = {&out[20], GRAND_F64, 2, {3, 4}, {-48, -8}};
  const uint64_t whole[] = {100, 90}, start[] = {40, 60};
  grand_view deep = grand_array(out, 2, GRAND_F32);
  show("strided", grand_fill(g, grand_strided(out, 5, 24, GRAND_F32), normal));
  show("rank 2", grand_fill(g, grid, normal));
  show("a part", grand_fill_part(g, grid, whole, start, normal));
  deep.rank = GRAND_MAX_RANK;
  for (int d = 1; d < deep.rank; ++d) {
    deep.extents[d] = d < 5 ? 2 : 1;
    deep.byte_strides[d] = 4 << d;
  }
  show("the greatest rank", grand_fill(g, deep, normal));

  for (int i = 0; i < 2 * length; ++i) out[i] = i;
  show("shuffle", grand_shuffle(g, out, 8, 2 * sizeof out[0], 3 * sizeof out[0]));

  show("overlap", grand_fill(g, grand_strided(out, 5, 4, GRAND_F64), normal));
  show("a part that sticks out", grand_fill_part(g, grid, start, whole, normal));
  show("a negative mean", grand_draw(g, out, GRAND_I64, grand_law_poisson(-1)));
  expect(*grand_last_error(g) != '\0', "a message");
  show("keyed, a negative mean",
       grand_keyed_draw(&noise, out, GRAND_I64, 1, 2, 3, grand_law_poisson(-1), &error));
  expect(*error.message != '\0', "a message");
}

static void use_density(const char* what, grand_status status, grand_density** d) {
  add(status);
  sample(what, GRAND_F64, grand_law_density(*d));
  grand_density_destroy(*d);
}

static void data(void) {
  static const double x[] = {1, 2, 8}, y[] = {4, 1, 2};
  static const int rules[] = {GRAND_STEP, GRAND_LINEAR, GRAND_LINEAR_LOG, GRAND_LOG_LINEAR, GRAND_LOG_LOG};
  static const double weights[] = {1, 2, 3, 4, 5};
  grand_density *d, *point;
  grand_law parts[5];
  use_density("histogram", grand_density_histogram(&d, x, 3, y, 2, &error), &d);
  for (int i = 0; i < 5; ++i)
    use_density("tabulated", grand_density_tabulated(&d, x, y, 3, rules[i], NULL), &d);
  add(grand_density_point(&point, 511, &error));
  parts[0] = grand_law_density(point);
  parts[1] = grand_law_normal(500, 40);
  parts[2] = grand_law_exponential(0.3);
  parts[3] = grand_law_uniform(-1, 1);
  parts[4] = grand_law_gamma(2.5, 1);
  add(grand_density_mixture(&d, weights, parts, 5, &error));
  grand_density_destroy(point);
  use_density("mixture", GRAND_OK, &d);
  show("as many edges as counts", grand_density_histogram(&d, x, 3, y, 3, &error));
  expect(d == NULL && *error.message != '\0', "no density, and a message");
}

static void handles(void) {
  static const double weights[] = {1, 0, 2.5}, mean[] = {1, 2}, covariance[] = {4, 1, 1, 2};
  static const double factor[] = {1, 2, 3, 4, 5, 6};
  grand_discrete* choice;
  grand_multivariate_normal* kick;
  add(grand_discrete_create(&choice, weights, 3, &error));
  SAMPLE(I32, discrete(choice));
  add(grand_multivariate_normal_create(&kick, mean, covariance, 2, &error));
  FILL(F64, multivariate_normal(kick));
  printf("sizes %zu %zu\n", grand_discrete_size(choice), grand_multivariate_normal_dimension(kick));
  show("mean", grand_multivariate_normal_mean(kick, out, 2, &error));
  show("factor", grand_multivariate_normal_factor(kick, out, 4, NULL));
  grand_multivariate_normal_destroy(kick);
  add(grand_multivariate_normal_from_factor(&kick, mean, factor, 2, 3, NULL));
  FILL(F32, multivariate_normal(kick));
  grand_multivariate_normal_destroy(kick);
  grand_discrete_destroy(choice);
  grand_multivariate_normal_destroy(NULL);
  grand_discrete_destroy(NULL);
}

int main(void) {
  char text[GRAND_STATE_SIZE];
  grand_generator* first = grand_create_with_format(2024, 7, GRAND_FORMAT_1);
  g = grand_create_with_format(2024, 7, GRAND_FORMAT_2);
  printf("formats %d %d\n", grand_format(first), grand_format(g));
  expect(!grand_equal(first, g) && grand_create_with_format(1, 2, 0) == NULL, "the format counts");
  expect(grand_keyed_init(&noise, 2024, 7, &error) == GRAND_OK, "keyed");
  printf("keyed %" PRIu64 " %" PRIu64 "\n", grand_keyed_seed(&noise), grand_keyed_stream(&noise));
  laws();
  each_element();
  views();
  data();
  handles();
  expect(grand_save(g, text, sizeof text) == GRAND_OK, "save");
  puts(text);
  expect(grand_restore(first, text, strlen(text)) == GRAND_OK && grand_equal(first, g), "restore");
  grand_destroy(first);
  grand_destroy(g);
  return 0;
}
