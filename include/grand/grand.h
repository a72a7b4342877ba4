/* The C interface, valid C99. It gives the same bytes as the C++ one, whose headers hold the full contracts.
 *
 * A call that can fail returns a status. Bad arguments leave the output and the position untouched. No C++
 * exception leaves any call. A generator serves one thread at a time; a density serves any number. */
#ifndef GRAND_GRAND_H
#define GRAND_GRAND_H

#include <grand/export.h>

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Errors ---- */

typedef enum grand_status {
  GRAND_OK = 0,
  GRAND_INVALID_ARGUMENT = 1, /* also a density that cannot be sampled, and damaged saved state */
  GRAND_OUT_OF_MEMORY = 2,
  GRAND_FAILED = 3 /* a callback threw some other C++ exception */
} grand_status;

/* What a status means, in a few words. grand_last_error and grand_error name the argument and the cause. */
GRAND_API const char* grand_status_message(grand_status status);

/* Where a call that has no generator writes its message, which is "" on success. NULL will do instead. */
typedef struct grand_error {
  char message[512];
} grand_error;

/* ---- Generators ---- */

typedef struct grand_generator grand_generator;

/* A generator at position 0. NULL if memory has run out or the environment variable GRAND_ISA is wrong. */
GRAND_API grand_generator* grand_create(uint64_t seed, uint64_t stream);

/* An independent copy, on the same instruction set. NULL if memory has run out or g is NULL. */
GRAND_API grand_generator* grand_copy(const grand_generator* g);

/* g may be NULL. */
GRAND_API void grand_destroy(grand_generator* g);

/* The message of the latest call on g that failed, or "". It is stored in g.
 * With g NULL, says why grand_create gave NULL. */
GRAND_API const char* grand_last_error(const grand_generator* g);

/* These give 0 if g is NULL. The position is the index of the next sample. */
GRAND_API uint64_t grand_seed(const grand_generator* g);
GRAND_API uint64_t grand_stream(const grand_generator* g);
GRAND_API uint64_t grand_position(const grand_generator* g);

/* 1 if x and y have the same seed, stream and position; 0 if they differ or either is NULL. */
GRAND_API int grand_equal(const grand_generator* x, const grand_generator* y);

/* Moves to any position, forwards or back.
 *
 * To fill out[0..n) in parallel, let each thread or rank take a grand_copy of g, seek it to
 * grand_position(g) + first and fill its own out[first..last). Then seek g forward by n. The bytes are those
 * of one serial fill, wherever the cuts lie. */
GRAND_API grand_status grand_seek(grand_generator* g, uint64_t position);

/* Enough for the saved text and its NUL. */
#define GRAND_STATE_SIZE 80

/* Writes the state to text[0..size): one line of ASCII with no line end, then NULs. */
GRAND_API grand_status grand_save(grand_generator* g, char* text, size_t size);

/* Gives g the state in text[0..size), where size comes from strlen or fread. Blanks, line ends, NULs and a
 * byte-order mark are ignored, and UTF-16 is understood. g keeps its instruction set. */
GRAND_API grand_status grand_restore(grand_generator* g, const char* text, size_t size);

/* ---- Instruction sets: "scalar", "sse2", "avx2", "avx512", "neon". They change the speed, never the bits */

/* Those that can run here, narrowest first; NULL past the last. */
GRAND_API const char* grand_available_isa(size_t index);

/* Case and surrounding blanks are ignored. */
GRAND_API grand_status grand_set_isa(grand_generator* g, const char* name);

/* "" if g is NULL. */
GRAND_API const char* grand_active_isa(const grand_generator* g);

/* ---- Fills. Each writes the next n samples, at any alignment, and advances the position by n ---- */

GRAND_API grand_status grand_normal_f64(grand_generator* g, double* out, size_t n, double mean,
                                        double stddev);
GRAND_API grand_status grand_normal_f32(grand_generator* g, float* out, size_t n, double mean, double stddev);

/* out[i] is normal with means[i] and stddevs[i]. out may be the same array as either. */
GRAND_API grand_status grand_normal_each_f64(grand_generator* g, double* out, size_t n, const double* means,
                                             const double* stddevs);
GRAND_API grand_status grand_normal_each_f32(grand_generator* g, float* out, size_t n, const float* means,
                                             const float* stddevs);

/* Samples are > 0, with mean 1 / rate. */
GRAND_API grand_status grand_exponential_f64(grand_generator* g, double* out, size_t n, double rate);
GRAND_API grand_status grand_exponential_f32(grand_generator* g, float* out, size_t n, double rate);

/* Samples lie in [lo, hi). */
GRAND_API grand_status grand_uniform_f64(grand_generator* g, double* out, size_t n, double lo, double hi);
GRAND_API grand_status grand_uniform_f32(grand_generator* g, float* out, size_t n, double lo, double hi);

/* Raw words. */
GRAND_API grand_status grand_bits_u64(grand_generator* g, uint64_t* out, size_t n);
GRAND_API grand_status grand_bits_u32(grand_generator* g, uint32_t* out, size_t n);

typedef struct grand_density grand_density;

/* If a callback leaves the table's bounds, the position is untouched and out is partly written. */
GRAND_API grand_status grand_density_f64(grand_generator* g, double* out, size_t n, const grand_density* d);
GRAND_API grand_status grand_density_f32(grand_generator* g, float* out, size_t n, const grand_density* d);

/* ---- Densities. Each of these calls sets *d to a new density, or to NULL if it fails ---- */

/* Fills call it too, from every thread that fills: it must be pure, and user must outlive the density. */
typedef double (*grand_function)(double x, void* user);

/* exp(-g(x, user)) on [lo, hi], unnormalised. Bounds may be infinite. points, which may be NULL if n is 0,
 * are n places to look closely: narrow modes, kinks, jumps and poles. */
GRAND_API grand_status grand_density_create(grand_density** d, grand_function g, void* user, double lo,
                                            double hi, const double* points, size_t n, grand_error* error);

/* The same for a density proportional to pdf(x, user) >= 0. */
GRAND_API grand_status grand_density_from_pdf(grand_density** d, grand_function pdf, void* user, double lo,
                                              double hi, const double* points, size_t n, grand_error* error);

/* G(x) = coefficients[0] + coefficients[1] x + ... + coefficients[n - 1] x^(n - 1). */
GRAND_API grand_status grand_density_polynomial(grand_density** d, const double* coefficients, size_t n,
                                                double lo, double hi, grand_error* error);

/* Proportional to weights[i] at knots[i], and linear between the n knots. */
GRAND_API grand_status grand_density_piecewise_linear(grand_density** d, const double* knots,
                                                      const double* weights, size_t n, grand_error* error);

/* location + scale * x, with x from base. It shares the table, and may outlive base. */
GRAND_API grand_status grand_density_placed(grand_density** d, const grand_density* base, double location,
                                            double scale, grand_error* error);

/* The distributions of <grand/named_distributions.hpp>. */
/* Generated from lib/laws/list.txt: densities */
/* clang-format off */
GRAND_API grand_status grand_density_truncated_normal(grand_density** d, double mean, double stddev,
                                                      double lo, double hi, grand_error* error);
GRAND_API grand_status grand_density_gamma(grand_density** d, double shape, double scale, grand_error* error);
GRAND_API grand_status grand_density_chi_squared(grand_density** d, double degrees, grand_error* error);
GRAND_API grand_status grand_density_beta(grand_density** d, double a, double b, grand_error* error);
GRAND_API grand_status grand_density_student_t(grand_density** d, double degrees, grand_error* error);
GRAND_API grand_status grand_density_lognormal(grand_density** d, double m, double s, grand_error* error);
GRAND_API grand_status grand_density_laplace(grand_density** d, double location, double scale,
                                             grand_error* error);
GRAND_API grand_status grand_density_cauchy(grand_density** d, double location, double scale,
                                            grand_error* error);
GRAND_API grand_status grand_density_weibull(grand_density** d, double shape, double scale,
                                             grand_error* error);
GRAND_API grand_status grand_density_rayleigh(grand_density** d, double sigma, grand_error* error);
GRAND_API grand_status grand_density_von_mises(grand_density** d, double mean, double kappa,
                                               grand_error* error);
GRAND_API grand_status grand_density_maxwell(grand_density** d, double sigma, grand_error* error);
GRAND_API grand_status grand_density_maxwell_juttner(grand_density** d, double theta, grand_error* error);
/* clang-format on */

/* d may be NULL. */
GRAND_API void grand_density_destroy(grand_density* d);

/* What the members of grand::density with these names give; NaN, or 0 bytes, if d is NULL. */
GRAND_API double grand_density_lo(const grand_density* d);
GRAND_API double grand_density_hi(const grand_density* d);
GRAND_API double grand_density_estimated_error(const grand_density* d);
GRAND_API double grand_density_marked_share(const grand_density* d);
GRAND_API double grand_density_log_normalizer(const grand_density* d);
GRAND_API size_t grand_density_table_bytes(const grand_density* d);

#ifdef __cplusplus
}
#endif

#endif
