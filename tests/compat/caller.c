/* A C program written against release 1.0.0, using all of its interface. Frozen, as is its output. */
#include <grand/grand.h>

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { length = 9001 };

static double doubles[length];
static float floats[length];
static grand_generator* g;
static grand_density* d;
static grand_error error;

static void print(const char* what, grand_status status, const void* values, size_t bytes) {
  uint64_t hash = 0;
  for (size_t i = 0; i < bytes; ++i) hash = (hash ^ ((const unsigned char*)values)[i]) * 0x100000001b3;
  printf("%s: status %d, %016" PRIx64 "\n", what, (int)status, hash);
}
static void print_doubles(const char* what, grand_status s) { print(what, s, doubles, sizeof doubles); }
static void print_floats(const char* what, grand_status s) { print(what, s, floats, sizeof floats); }

static void expect(int holds, const char* what) { printf("%s: %s\n", what, holds ? "yes" : "NO"); }

static void fills(void) {
  static double wide_stddevs[length];
  static float narrow_stddevs[length];
  static uint64_t wide[length];
  static uint32_t narrow[length];
  print_doubles("normal", grand_normal_f64(g, doubles, length, 0.1, 1.7));
  print_floats("normal", grand_normal_f32(g, floats, length, 0.1, 1.7));
  print_doubles("exponential", grand_exponential_f64(g, doubles, length, 0.3));
  print_floats("exponential", grand_exponential_f32(g, floats, length, 0.3));
  memcpy(wide_stddevs, doubles, sizeof doubles);
  memcpy(narrow_stddevs, floats, sizeof floats);
  print_doubles("uniform", grand_uniform_f64(g, doubles, length, -0.7, 2.3));
  print_floats("uniform", grand_uniform_f32(g, floats, length, -0.7, 2.3));
  print_doubles("each", grand_normal_each_f64(g, doubles, length, doubles, wide_stddevs));
  print_floats("each", grand_normal_each_f32(g, floats, length, floats, narrow_stddevs));
  print("words", grand_bits_u64(g, wide, length), wide, sizeof wide);
  print("words", grand_bits_u32(g, narrow, length), narrow, sizeof narrow);

  expect(*grand_last_error(g) == '\0', "no message yet");
  print_doubles("negative stddev", grand_normal_f64(g, doubles, length, 0, -1));
  expect(*grand_last_error(g) != '\0' && *grand_status_message(GRAND_INVALID_ARGUMENT) != '\0', "a message");
  printf("statuses %d %d %d %d\n", GRAND_OK, GRAND_INVALID_ARGUMENT, GRAND_OUT_OF_MEMORY, GRAND_FAILED);
}

static void state(void) {
  char text[GRAND_STATE_SIZE];
  grand_generator* copy = grand_copy(g);
  printf("%" PRIu64 " %" PRIu64 " %" PRIu64 "\n", grand_seed(g), grand_stream(g), grand_position(g));
  expect(grand_equal(g, copy), "a copy is equal");
  expect(grand_seek(g, UINT64_MAX / 2) == GRAND_OK && !grand_equal(g, copy), "seek moves");
  expect(grand_save(g, text, 80) == GRAND_OK, "80 bytes hold the state");
  puts(text);
  expect(grand_restore(copy, text, strlen(text)) == GRAND_OK && grand_equal(g, copy), "restore");
  expect(grand_restore(copy, text, 20) == GRAND_INVALID_ARGUMENT, "damage is refused");

  int same = 1;
  for (size_t i = 0; grand_available_isa(i) != NULL; ++i) {
    same = same && grand_set_isa(copy, grand_available_isa(i)) == GRAND_OK &&
           strcmp(grand_active_isa(copy), grand_available_isa(i)) == 0;
  }
  expect(same && strcmp(grand_available_isa(0), "scalar") == 0, "every instruction set serves");
  grand_destroy(copy);
}

/* Takes the status of the call that made d. */
static void sample(const char* what, grand_status status) {
  printf("%s: status %d, on [%a, %a], marked %.6f, log normalizer %.9f\n", what, (int)status,
         grand_density_lo(d), grand_density_hi(d), grand_density_marked_share(d),
         grand_density_log_normalizer(d) + 1);
  expect(grand_density_estimated_error(d) < 1e-9 && grand_density_table_bytes(d) > 0, "a sound table");
  print_doubles(what, grand_density_f64(g, doubles, length, d));
  print_floats(what, grand_density_f32(g, floats, length, d));
  grand_density_destroy(d);
}

static double scaled_square(double x, void* user) { return *(const double*)user * x * x; }

static void densities(void) {
  static const double points[] = {0, 0.5}, coefficients[] = {8, 0.5, -16, 0, 8};
  static const double knots[] = {0, 0.3, 1, 2.5}, weights[] = {1, 0, 2, 0.1};
  double scale = 2;
  const grand_function f = scaled_square;
  sample("G", grand_density_create(&d, f, &scale, -1, HUGE_VAL, NULL, 0, &error));
  sample("pdf", grand_density_from_pdf(&d, f, &scale, -1, 2, points, 2, NULL));
  sample("polynomial", grand_density_polynomial(&d, coefficients, 5, -HUGE_VAL, HUGE_VAL, &error));
  sample("piecewise linear", grand_density_piecewise_linear(&d, knots, weights, 4, &error));
  sample("truncated_normal", grand_density_truncated_normal(&d, 0.1, 1.7, 9, HUGE_VAL, &error));
  sample("gamma", grand_density_gamma(&d, 2.5, 0.3, &error));
  sample("chi_squared", grand_density_chi_squared(&d, 5, &error));
  sample("beta", grand_density_beta(&d, 0.5, 0.7, &error));
  sample("student_t", grand_density_student_t(&d, 3, &error));
  sample("lognormal", grand_density_lognormal(&d, 0.1, 0.7, &error));
  sample("laplace", grand_density_laplace(&d, 0.1, 1.7, &error));
  sample("cauchy", grand_density_cauchy(&d, 0.1, 1.7, &error));
  sample("weibull", grand_density_weibull(&d, 1.7, 0.3, &error));
  sample("rayleigh", grand_density_rayleigh(&d, 1.7, &error));
  sample("von_mises", grand_density_von_mises(&d, 0.1, 1.7, &error));
  sample("maxwell_juttner", grand_density_maxwell_juttner(&d, 0.05, &error));

  grand_density* base = NULL;
  expect(grand_density_maxwell(&base, 1.7, &error) == GRAND_OK && error.message[0] == '\0', "maxwell");
  const grand_status status = grand_density_placed(&d, base, -3, 0.5, &error);
  grand_density_destroy(base);
  sample("placed", status);

  expect(grand_density_gamma(&d, -1, 1, &error) == GRAND_INVALID_ARGUMENT && !d && error.message[0] != '\0',
         "a negative shape is refused");
}

int main(void) {
  g = grand_create(2024, 7);
  fills();
  state();
  densities();
  grand_destroy(g);
  return 0;
}
