/* The C side of same_bytes.cpp, compiled as strict C99. */
#include <grand/grand.h>

#include <math.h>
#include <string.h>

static double well(double x, void* height) { return *(const double*)height * ((x * x - 1) * (x * x - 1)); }

static double parabola(double x, void* user) { return user == NULL ? 1 + x * x : 0; }

enum { density_count = 18 };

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

int every_fill_from_c(char* state, size_t n, double* x, float* y, uint64_t* wide, uint32_t* narrow) {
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
  failed = failed || grand_bits_u64(g, wide, n) || grand_bits_u32(g, narrow, n) ||
           grand_save(g, state, GRAND_STATE_SIZE);
  grand_destroy(g);
  return failed ? 0 : 4 + density_count;
}

grand_status exponential_floats_from_c(uint64_t seed, float* out, size_t n) {
  grand_generator* g = grand_create(seed, 0);
  const grand_status status = grand_exponential_f32(g, out, n, 1);
  grand_destroy(g);
  return status;
}
