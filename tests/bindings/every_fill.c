/* The C side of same_bytes.cpp, compiled as strict C99. */
#include <grand/grand.h>

#include <math.h>
#include <string.h>

static double well(double x, void* height) { return *(const double*)height * ((x * x - 1) * (x * x - 1)); }

static double parabola(double x, void* user) { return user == NULL ? 1 + x * x : 0; }

enum { density_count = 18, law_count = 16 };

static int create_densities(grand_density** d, double* height) {
  const double points[] = {-1, 1};
  const double coefficients[] = {0, 0.5, -1, 0, 1};
  const double knots[] = {0, 1, 3};
  const double weights[] = {1, 2, 0.5};
  return grand_density_create(&d[0], well, height, -HUGE_VAL, 2, points, 2, NULL) ||
         grand_density_placed(&d[1], d[0], 5, 0.3, NULL) ||
         grand_density_from_pdf(&d[2], parabola, NULL, -1, 2, NULL, 0, NULL) ||
         grand_density_polynomial(&d[3], coefficients, 5, -3, HUGE_VAL, NULL) ||
         grand_density_piecewise_linear(&d[4], knots, weights, 3, NULL) ||
         grand_density_truncated_normal(&d[5], 1, 2, 3, 7, NULL) ||
         grand_density_gamma(&d[6], 2.5, 3, NULL) || grand_density_chi_squared(&d[7], 3, NULL) ||
         grand_density_beta(&d[8], 2, 5, NULL) || grand_density_student_t(&d[9], 4, NULL) ||
         grand_density_lognormal(&d[10], 1, 0.5, NULL) || grand_density_laplace(&d[11], 1, 2, NULL) ||
         grand_density_cauchy(&d[12], 1, 2, NULL) || grand_density_weibull(&d[13], 1.5, 2, NULL) ||
         grand_density_rayleigh(&d[14], 2, NULL) || grand_density_von_mises(&d[15], 1, 4, NULL) ||
         grand_density_maxwell(&d[16], 2, NULL) || grand_density_maxwell_juttner(&d[17], 0.5, NULL);
}

static int fill_with_values(grand_generator* g, size_t n, double* x, float* y) {
  const grand_law laws[law_count] = {grand_law_normal(-3, 0.5),   grand_law_exponential(4),
                                     grand_law_uniform(2, 7),     grand_law_truncated_normal(1, 2, 3, 7),
                                     grand_law_gamma(2.5, 3),     grand_law_chi_squared(3),
                                     grand_law_beta(2, 5),        grand_law_student_t(4),
                                     grand_law_lognormal(1, 0.5), grand_law_laplace(1, 2),
                                     grand_law_cauchy(1, 2),      grand_law_weibull(1.5, 2),
                                     grand_law_rayleigh(2),       grand_law_von_mises(1, 4),
                                     grand_law_maxwell(2),        grand_law_maxwell_juttner(0.5)};
  int failed = 0;
  for (size_t i = 0; i < law_count; ++i) {
    failed = failed || grand_fill(g, grand_array(x + i * n, n, GRAND_F64), laws[i]) ||
             grand_fill(g, grand_array(y + i * n, n, GRAND_F32), laws[i]);
  }
  return failed;
}

int every_fill(char* state, size_t n, double* x, float* y, uint64_t* wide, uint32_t* narrow) {
  grand_generator* g = grand_create(0, 0);
  grand_density* d[density_count] = {NULL};
  double height = 8;
  int failed = grand_restore(g, state, strlen(state)) || create_densities(d, &height) ||
               grand_normal_f64(g, x, n, 0.1, 2.3) || grand_normal_f32(g, y, n, 0.1, 2.3) ||
               grand_exponential_f64(g, x + n, n, 0.7) || grand_exponential_f32(g, y + n, n, 0.7) ||
               grand_normal_each_f64(g, x + 2 * n, n, x, x + n) ||
               grand_normal_each_f32(g, y + 2 * n, n, y, y + n) ||
               grand_uniform_f64(g, x + 3 * n, n, -1.1, 3.3) || grand_uniform_f32(g, y + 3 * n, n, -1.1, 3.3);
  for (size_t i = 0; i < density_count; ++i) {
    failed = failed || grand_density_f64(g, x + (4 + i) * n, n, d[i]) ||
             grand_density_f32(g, y + (4 + i) * n, n, d[i]);
    grand_density_destroy(d[i]);
  }
  failed = failed || fill_with_values(g, n, x + (4 + density_count) * n, y + (4 + density_count) * n) ||
           grand_bits_u64(g, wide, n) || grand_bits_u32(g, narrow, n) ||
           grand_save(g, state, GRAND_STATE_SIZE);
  grand_destroy(g);
  return failed ? 0 : 4 + density_count + law_count;
}

uint64_t every_layout(int format, double* field, float* waves) {
  const uint64_t global[3] = {37, 41, 43};
  const uint64_t planes[] = {0, 1, 37};
  const uint64_t rows[] = {0, 7, 30, 41};
  const uint64_t columns[] = {0, 40, 43};
  const ptrdiff_t cell = sizeof(double);
  const ptrdiff_t pair = 2 * sizeof(float);
  grand_generator* g = grand_create_with_format(5, 6, format);
  uint64_t position = 0;
  int failed = grand_format(g) != format;
  for (int piece = 0; piece < 12; ++piece) {
    const int i = piece / 6;
    const int j = piece / 2 % 3;
    const int k = piece % 2;
    const uint64_t start[3] = {planes[i], rows[j], columns[k]};
    const grand_view out = {
        .data = field + (start[0] * 41 + start[1]) * 43 + start[2],
        .type = GRAND_F64,
        .rank = 3,
        .extents = {planes[i + 1] - start[0], rows[j + 1] - start[1], columns[k + 1] - start[2]},
        .byte_strides = {cell * 41 * 43, cell * 43, cell}};
    failed = failed || grand_seek(g, 0) || grand_fill_part(g, out, global, start, grand_law_normal(1, 2));
  }
  failed = failed ||
           grand_fill(g, grand_strided(waves + 138, 70, -pair, GRAND_COMPLEX_F32), grand_law_exponential(3));
  if (!failed) position = grand_position(g);
  grand_destroy(g);
  return position;
}

int every_key(int64_t step, size_t n, const int32_t* ids, const int64_t* others, double* singles,
              float* pairs) {
  const grand_law normal = grand_law_normal(1, 2);
  const grand_law gamma = grand_law_gamma(2.5, 1);
  const grand_view each_id = grand_array(ids, n, GRAND_I32);
  const uint64_t now = (uint64_t)step;
  grand_keyed noise;
  int failed =
      grand_keyed_init(&noise, 7, 8, NULL) || grand_keyed_seed(&noise) != 7 ||
      grand_keyed_stream(&noise) != 8 ||
      grand_keyed_fill(&noise, grand_array(singles, 3 * n, GRAND_F64), now, each_id, normal, 0, NULL) ||
      grand_keyed_fill_pairs(&noise, grand_array(pairs, 2 * n, GRAND_F32), now,
                             grand_array(others, n, GRAND_I64), each_id, gamma, 1, NULL);
  for (size_t i = 0; i < n; ++i) {
    double* const single = singles + 3 * (n + i);
    float* const pair = pairs + 2 * (n + i);
    const uint64_t id = (uint64_t)ids[i];
    const uint64_t other = (uint64_t)others[i];
    failed = failed || grand_keyed_draw(&noise, single, GRAND_F64, now, id, 0, normal, NULL) ||
             grand_keyed_draw(&noise, single + 1, GRAND_COMPLEX_F64, now, id, 1, normal, NULL) ||
             grand_keyed_draw_pair(&noise, pair, GRAND_F32, now, id, other, 1, gamma, NULL) ||
             grand_keyed_draw_pair(&noise, pair + 1, GRAND_F32, now, other, id, 2, gamma, NULL);
  }
  return failed;
}

grand_status exponential_floats_from_c(uint64_t seed, float* out, size_t n) {
  grand_generator* g = grand_create(seed, 0);
  const grand_status status = grand_exponential_f32(g, out, n, 1);
  grand_destroy(g);
  return status;
}
