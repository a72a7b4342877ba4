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

/* Where the next rows go. */
typedef struct rows {
  grand_generator* g;
  grand_keyed noise;
  grand_view ids, reversed_ids;
  uint64_t n;
  double* x;
  float* y;
  int64_t* wide;
  int32_t* narrow;
} rows;

static int add(rows* to, grand_law law) {
  const uint64_t n = to->n;
  const uint64_t whole = 3 * n;
  double* const x = to->x;
  float* const y = to->y;
  to->x += 2 * n;
  to->y += 2 * n;
  return grand_fill(to->g, grand_array(x, n, GRAND_F64), law) ||
         grand_fill_part(to->g, grand_array(y, n, GRAND_F32), &whole, &n, law) ||
         grand_keyed_fill(&to->noise, grand_array(x + n, n, GRAND_F64), 5, to->ids, law, 0, NULL) ||
         grand_keyed_fill_pairs(&to->noise, grand_array(y + n, n, GRAND_F32), 5, to->ids, to->reversed_ids,
                                law, 0, NULL);
}

static int add_count(rows* to, grand_law law) {
  const grand_view wide = grand_array(to->wide, to->n, GRAND_I64);
  const grand_view narrow = grand_array(to->narrow, to->n, GRAND_I32);
  to->wide += to->n;
  to->narrow += to->n;
  return add(to, law) || grand_fill(to->g, wide, law) ||
         grand_keyed_fill(&to->noise, narrow, 6, to->ids, law, 0, NULL);
}

static int add_counts(rows* to) {
  const double weights[] = {1, 0, 2.5, 4};
  grand_discrete* choice = NULL;
  const int failed = grand_discrete_create(&choice, weights, 4, NULL) ||
                     add_count(to, grand_law_poisson(3.5)) ||
                     add_count(to, grand_law_binomial((INT64_C(1) << 40) + 1, 1e-11)) ||
                     add_count(to, grand_law_bernoulli(0.3)) || add_count(to, grand_law_geometric(0.1)) ||
                     add_count(to, grand_law_negative_binomial(2.5, 0.2)) ||
                     add_count(to, grand_law_uniform_int(-3, 9)) || add_count(to, grand_law_discrete(choice));
  grand_discrete_destroy(choice);
  return failed;
}

static int add_each(rows* to, grand_argument means, grand_argument shares, grand_argument trials) {
  return add_count(to, grand_law_each_poisson(means)) ||
         add_count(to, grand_law_each_binomial(trials, shares)) ||
         add_count(to, grand_law_each_bernoulli(shares)) ||
         add_count(to, grand_law_each_uniform_int(grand_int(-7), trials)) ||
         add(to, grand_law_each_normal(trials, grand_uint(2))) ||
         add(to, grand_law_each_exponential(means)) ||
         add(to, grand_law_each_uniform(grand_real(-1.5), shares)) ||
         add(to, grand_law_each_gamma(means, grand_real(1))) || add(to, grand_law_each_beta(shares, means)) ||
         add(to, grand_law_each_truncated_normal(trials, means, grand_int(-2), shares)) ||
         add(to, grand_law_each_chi_squared(means)) || add(to, grand_law_each_student_t(means)) ||
         add(to, grand_law_each_lognormal(grand_int(-1), shares)) ||
         add(to, grand_law_each_laplace(trials, shares)) ||
         add(to, grand_law_each_cauchy(means, grand_real(1))) ||
         add(to, grand_law_each_weibull(means, shares)) || add(to, grand_law_each_rayleigh(shares)) ||
         add(to, grand_law_each_von_mises(shares, trials)) || add(to, grand_law_each_maxwell(means)) ||
         add(to, grand_law_each_maxwell_juttner(shares)) || add_count(to, grand_law_each_geometric(shares)) ||
         add_count(to, grand_law_each_negative_binomial(means, shares));
}

static int add_data(rows* to) {
  const double edges[] = {0, 1, 4, 5};
  const double counts[] = {3, 0, 1};
  const double x[] = {1, 10, 1000};
  const double y[] = {2, 5, 0.125};
  const double weights[] = {3, 2, 1, 1, 1, 2};
  grand_density* d[4] = {NULL};
  int failed = grand_density_histogram(&d[0], edges, 4, counts, 3, NULL) ||
               grand_density_tabulated(&d[1], x, y, 3, GRAND_LOG_LOG, NULL) ||
               grand_density_point(&d[2], 511, NULL);
  const grand_law laws[] = {grand_law_density(d[2]),  grand_law_density(d[1]), grand_law_normal(5, 2),
                            grand_law_exponential(4), grand_law_uniform(2, 7), grand_law_gamma(2.5, 3)};
  failed = failed || grand_density_mixture(&d[3], weights, laws, 6, NULL) ||
           add(to, grand_law_density(d[0])) || add(to, grand_law_density(d[1]));
  for (int i = 0; i < 3; ++i) grand_density_destroy(d[i]);
  failed = failed || add(to, grand_law_density(d[3]));
  grand_density_destroy(d[3]);
  return failed;
}

static int add_vectors(rows* to) {
  const double values[] = {1, 2, 3, 4, 5, 6};
  const double covariance[] = {4, 1, 1, 3};
  grand_multivariate_normal* m[2] = {NULL};
  const int failed = grand_multivariate_normal_create(&m[0], values, covariance, 2, NULL) ||
                     grand_multivariate_normal_from_factor(&m[1], values, values, 3, 2, NULL) ||
                     add(to, grand_law_multivariate_normal(m[0])) ||
                     add(to, grand_law_multivariate_normal(m[1])) || add(to, grand_law_direction(3));
  for (int i = 0; i < 2; ++i) grand_multivariate_normal_destroy(m[i]);
  return failed;
}

uint64_t every_other_law(size_t n, const double* means, const float* shares, const int32_t* trials, double* x,
                         float* y, int64_t* wide, int32_t* narrow, int8_t* bytes) {
  const grand_view views[] = {grand_array(means, n, GRAND_F64), grand_array(shares, n, GRAND_F32),
                              grand_array(trials, n, GRAND_I32)};
  rows to = {.g = grand_create_with_format(11, 12, GRAND_FORMAT_2),
             .ids = grand_array(trials, n / 6, GRAND_I32),
             .reversed_ids = grand_strided(trials + n / 6 - 1, n / 6, -4, GRAND_I32),
             .n = n,
             .x = x,
             .y = y,
             .wide = wide,
             .narrow = narrow};
  const int failed =
      grand_keyed_init(&to.noise, 13, 0, NULL) || add_counts(&to) ||
      add_each(&to, grand_elements(&views[0]), grand_elements(&views[1]), grand_elements(&views[2])) ||
      add_data(&to) || add_vectors(&to) ||
      grand_fill(to.g, grand_array(to.wide, n, GRAND_I64),
                 grand_law_uniform_int(INT64_MAX - 8, INT64_MAX - 1)) ||
      grand_shuffle(to.g, to.wide, n, 8, 8) ||
      grand_fill(to.g, grand_array(bytes, n, GRAND_I8), grand_law_uniform_int(-128, 127)) ||
      grand_shuffle(to.g, bytes + n - 1, n / 2, 1, -2);
  const uint64_t position = failed ? 0 : grand_position(to.g);
  grand_destroy(to.g);
  return position;
}

grand_status exponential_floats_from_c(uint64_t seed, float* out, size_t n) {
  grand_generator* g = grand_create(seed, 0);
  const grand_status status = grand_exponential_f32(g, out, n, 1);
  grand_destroy(g);
  return status;
}
