/* The C interface, valid C99. It gives the same bytes as the C++ one, whose headers hold the full contracts.
 *
 * A call that can fail returns a status. Bad arguments leave the output and the position untouched. No C++
 * exception leaves any call. Threads may share any object, but a call that takes a generator without const
 * needs it to itself. */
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

/* The versions of the stream. Each gives the same bits in every release. */
enum { GRAND_FORMAT_1 = 1, GRAND_FORMAT_2 = 2 };

/* A generator at position 0. NULL if there is no such format, memory has run out, or the environment variable
 * GRAND_ISA is wrong. */
GRAND_API grand_generator* grand_create_with_format(uint64_t seed, uint64_t stream, int format);

/* The same, on format 1. */
GRAND_API grand_generator* grand_create(uint64_t seed, uint64_t stream);

/* An independent copy, on the same instruction set. NULL if memory has run out or g is NULL. */
GRAND_API grand_generator* grand_copy(const grand_generator* g);

/* g may be NULL. */
GRAND_API void grand_destroy(grand_generator* g);

/* The message of the latest call on g that failed, or "". It is stored in g.
 * With g NULL, says why grand_create gave NULL. */
GRAND_API const char* grand_last_error(const grand_generator* g);

/* These give 0 if g is NULL. The position is the index of the next sample. */
GRAND_API int grand_format(const grand_generator* g);
GRAND_API uint64_t grand_seed(const grand_generator* g);
GRAND_API uint64_t grand_stream(const grand_generator* g);
GRAND_API uint64_t grand_position(const grand_generator* g);

/* 1 if x and y have the same format, seed, stream and position; 0 if they differ or either is NULL. */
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

/* ---- Laws: what to sample ---- */

/* A plain value with nothing to destroy. Making one only stores the parameters; the call that uses it checks
 * them. */
typedef struct grand_law {
  uint64_t opaque[8];
} grand_law;

/* The C++ classes of the same names. */
/* Generated from lib/laws/list.txt: laws */
/* clang-format off */
GRAND_API grand_law grand_law_normal(double mean, double stddev);
GRAND_API grand_law grand_law_exponential(double rate);
GRAND_API grand_law grand_law_uniform(double lo, double hi);
GRAND_API grand_law grand_law_truncated_normal(double mean, double stddev, double lo, double hi);
GRAND_API grand_law grand_law_gamma(double shape, double scale);
GRAND_API grand_law grand_law_chi_squared(double degrees);
GRAND_API grand_law grand_law_beta(double a, double b);
GRAND_API grand_law grand_law_student_t(double degrees);
GRAND_API grand_law grand_law_lognormal(double m, double s);
GRAND_API grand_law grand_law_laplace(double location, double scale);
GRAND_API grand_law grand_law_cauchy(double location, double scale);
GRAND_API grand_law grand_law_weibull(double shape, double scale);
GRAND_API grand_law grand_law_rayleigh(double sigma);
GRAND_API grand_law grand_law_von_mises(double mean, double kappa);
GRAND_API grand_law grand_law_maxwell(double sigma);
GRAND_API grand_law grand_law_maxwell_juttner(double theta);
GRAND_API grand_law grand_law_poisson(double mean);
GRAND_API grand_law grand_law_binomial(int64_t trials, double p);
GRAND_API grand_law grand_law_bernoulli(double p);
GRAND_API grand_law grand_law_geometric(double p);
GRAND_API grand_law grand_law_negative_binomial(double k, double p);
GRAND_API grand_law grand_law_uniform_int(int64_t lo, int64_t hi);
GRAND_API grand_law grand_law_direction(int64_t dimension);
GRAND_API grand_law grand_law_gumbel(double location, double scale);
GRAND_API grand_law grand_law_logistic(double location, double scale);
GRAND_API grand_law grand_law_pareto(double shape, double scale);
GRAND_API grand_law grand_law_power(double a);
GRAND_API grand_law grand_law_triangular(double lo, double mode, double hi);
GRAND_API grand_law grand_law_fisher_f(double m, double n);
GRAND_API grand_law grand_law_noncentral_chi_squared(double degrees, double noncentrality);
GRAND_API grand_law grand_law_noncentral_f(double m, double n, double noncentrality);
GRAND_API grand_law grand_law_inverse_gaussian(double mean, double shape);
GRAND_API grand_law grand_law_henyey_greenstein(double g);
GRAND_API grand_law grand_law_hypergeometric(int64_t good, int64_t bad, int64_t taken);
GRAND_API grand_law grand_law_zipf(double a);
GRAND_API grand_law grand_law_log_series(double p);
/* clang-format on */

/* grand_law_uniform_int for bounds that may pass INT64_MAX. Where both apply, they are the same law. */
GRAND_API grand_law grand_law_uniform_uint(uint64_t lo, uint64_t hi);

typedef struct grand_density grand_density;
typedef struct grand_discrete grand_discrete;
typedef struct grand_multivariate_normal grand_multivariate_normal;

/* The objects of the last sections. The law refers to one, and must not be used once that is destroyed. */
GRAND_API grand_law grand_law_density(const grand_density* d);
GRAND_API grand_law grand_law_discrete(const grand_discrete* d);
GRAND_API grand_law grand_law_multivariate_normal(const grand_multivariate_normal* m);

/* Vectors of d components that share out a total. The law refers to the array, and reads it in each call that
 * uses the law. A fill must hold whole vectors. */
GRAND_API grand_law grand_law_dirichlet(const double* alphas, size_t d);
GRAND_API grand_law grand_law_multinomial(int64_t trials, const double* weights, size_t d);
GRAND_API grand_law grand_law_multivariate_hypergeometric(const int64_t* counts, size_t d, int64_t taken);

/* The law whose floats are the double samples of `law`, each rounded and kept within its support. Its samples
 * of any other type are those of `law`. */
GRAND_API grand_law grand_law_rounded(grand_law law);

/* Raw words, for integers. */
GRAND_API grand_law grand_law_bits(void);

/* ---- Views: where the samples go ---- */

typedef enum grand_type {
  GRAND_F64 = 1, /* double */
  GRAND_F32 = 2, /* float */
  GRAND_I64 = 3, /* int64_t */
  GRAND_I32 = 4,
  GRAND_U64 = 5,
  GRAND_U32 = 6,
  GRAND_COMPLEX_F64 = 7, /* double _Complex, or any pair of doubles: the real part, then the imaginary one */
  GRAND_COMPLEX_F32 = 8,
  GRAND_I8 = 9, /* these three hold counts alone */
  GRAND_U8 = 10,
  GRAND_BOOL = 11 /* _Bool, or any byte that is to hold 0 or 1 */
} grand_type;

#define GRAND_MAX_RANK 7

/* An array of rank 1 to GRAND_MAX_RANK. Its element (i, j, ...) lies i * byte_strides[0] + j *
 * byte_strides[1] + ... bytes from data. Strides may be negative. The last index runs fastest. */
typedef struct grand_view {
  void* data;
  grand_type type;
  int rank;
  size_t extents[GRAND_MAX_RANK];
  ptrdiff_t byte_strides[GRAND_MAX_RANK];
} grand_view;

/* n elements side by side. data may be const only where a call just reads the view. */
GRAND_API grand_view grand_array(const void* data, size_t n, grand_type type);

/* n elements, byte_stride apart. For a member of n structs: grand_strided(&p[0].x, n, sizeof p[0], type). */
GRAND_API grand_view grand_strided(const void* data, size_t n, ptrdiff_t byte_stride, grand_type type);

/* ---- Laws with parameters for each element ---- */

/* A number for all elements, or an array with one for each. It is a plain value. */
typedef struct grand_argument {
  uint64_t opaque[2];
} grand_argument;

GRAND_API grand_argument grand_real(double x);
GRAND_API grand_argument grand_int(int64_t k);
GRAND_API grand_argument grand_uint(uint64_t k);

/* Reals or integers of 32 or 64 bits, in the shape of the output; a flat one stands for any shape of its
 * size. A law refers to *values, and reads it and its elements in each call that uses the law. They may be
 * the output's own elements, but must not overlap it in any other way. */
GRAND_API grand_argument grand_elements(const grand_view* values);

/* grand::each. These laws build no table, so with numbers alone they are the way to draw with fresh
 * parameters. The bounds of each_uniform_int must be integers. */
/* Generated from lib/laws/list.txt: each */
/* clang-format off */
GRAND_API grand_law grand_law_each_normal(grand_argument mean, grand_argument stddev);
GRAND_API grand_law grand_law_each_exponential(grand_argument rate);
GRAND_API grand_law grand_law_each_uniform(grand_argument lo, grand_argument hi);
GRAND_API grand_law grand_law_each_truncated_normal(grand_argument mean, grand_argument stddev,
                                                    grand_argument lo, grand_argument hi);
GRAND_API grand_law grand_law_each_gamma(grand_argument shape, grand_argument scale);
GRAND_API grand_law grand_law_each_chi_squared(grand_argument degrees);
GRAND_API grand_law grand_law_each_beta(grand_argument a, grand_argument b);
GRAND_API grand_law grand_law_each_student_t(grand_argument degrees);
GRAND_API grand_law grand_law_each_lognormal(grand_argument m, grand_argument s);
GRAND_API grand_law grand_law_each_laplace(grand_argument location, grand_argument scale);
GRAND_API grand_law grand_law_each_cauchy(grand_argument location, grand_argument scale);
GRAND_API grand_law grand_law_each_weibull(grand_argument shape, grand_argument scale);
GRAND_API grand_law grand_law_each_rayleigh(grand_argument sigma);
GRAND_API grand_law grand_law_each_von_mises(grand_argument mean, grand_argument kappa);
GRAND_API grand_law grand_law_each_maxwell(grand_argument sigma);
GRAND_API grand_law grand_law_each_maxwell_juttner(grand_argument theta);
GRAND_API grand_law grand_law_each_poisson(grand_argument mean);
GRAND_API grand_law grand_law_each_binomial(grand_argument trials, grand_argument p);
GRAND_API grand_law grand_law_each_bernoulli(grand_argument p);
GRAND_API grand_law grand_law_each_geometric(grand_argument p);
GRAND_API grand_law grand_law_each_negative_binomial(grand_argument k, grand_argument p);
GRAND_API grand_law grand_law_each_uniform_int(grand_argument lo, grand_argument hi);
GRAND_API grand_law grand_law_each_gumbel(grand_argument location, grand_argument scale);
GRAND_API grand_law grand_law_each_logistic(grand_argument location, grand_argument scale);
GRAND_API grand_law grand_law_each_pareto(grand_argument shape, grand_argument scale);
GRAND_API grand_law grand_law_each_power(grand_argument a);
GRAND_API grand_law grand_law_each_triangular(grand_argument lo, grand_argument mode, grand_argument hi);
GRAND_API grand_law grand_law_each_fisher_f(grand_argument m, grand_argument n);
GRAND_API grand_law grand_law_each_noncentral_chi_squared(grand_argument degrees,
                                                          grand_argument noncentrality);
GRAND_API grand_law grand_law_each_noncentral_f(grand_argument m, grand_argument n,
                                                grand_argument noncentrality);
GRAND_API grand_law grand_law_each_inverse_gaussian(grand_argument mean, grand_argument shape);
GRAND_API grand_law grand_law_each_henyey_greenstein(grand_argument g);
GRAND_API grand_law grand_law_each_hypergeometric(grand_argument good, grand_argument bad,
                                                  grand_argument taken);
GRAND_API grand_law grand_law_each_zipf(grand_argument a);
GRAND_API grand_law grand_law_each_log_series(grand_argument p);
/* clang-format on */

/* The last dimension of alphas, weights or counts runs along a vector. They hold one vector's entries, or
 * those of every vector of the output; trials or taken is a number, or has one entry for each vector. None
 * may overlap the output. */
GRAND_API grand_law grand_law_each_dirichlet(grand_argument alphas);
GRAND_API grand_law grand_law_each_multinomial(grand_argument trials, grand_argument weights);
GRAND_API grand_law grand_law_each_multivariate_hypergeometric(grand_argument counts, grand_argument taken);

/* ---- Fills. A sample takes one position, a complex one two, and a vector one for each component ---- */

/* Writes the next samples to out, whose elements must not overlap. If a density's callback leaves the table's
 * bounds, the position is untouched and out is partly written. */
GRAND_API grand_status grand_fill(grand_generator* g, grand_view out, grand_law law);

/* Writes the next sample to *out, which has this type. It is quicker than a view of one element. */
GRAND_API grand_status grand_draw(grand_generator* g, void* out, grand_type type, grand_law law);

/* out is the piece of a global array that begins at the indices in `start`, which count from 0. It gets what
 * one fill of the whole would put there, and the position advances past the whole. Both lists have out.rank
 * entries. */
GRAND_API grand_status grand_fill_part(grand_generator* g, grand_view out, const uint64_t* global_extents,
                                       const uint64_t* start, grand_law law);

/* Puts n items of any type, which lie byte_stride apart, in one of their orders, all exactly as likely. It
 * takes n positions. For a plain array: grand_shuffle(g, a, n, sizeof a[0], sizeof a[0]). */
GRAND_API grand_status grand_shuffle(grand_generator* g, void* items, size_t n, size_t item_bytes,
                                     ptrdiff_t byte_stride);

/* ---- Fills of plain arrays, whose type the compiler checks. They give the bytes of grand_fill ---- */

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

GRAND_API grand_status grand_density_f64(grand_generator* g, double* out, size_t n, const grand_density* d);
GRAND_API grand_status grand_density_f32(grand_generator* g, float* out, size_t n, const grand_density* d);

/* ---- Keyed noise: a sample is a pure function of (seed, stream, step, id or pair, component, law, type)
 * ---- */

/* A plain value with nothing to destroy. It holds no address, and threads may share it. */
typedef struct grand_keyed {
  uint64_t opaque[8];
} grand_keyed;

/* Fails only if the environment variable GRAND_ISA is wrong. The calls below then refuse *noise. */
GRAND_API grand_status grand_keyed_init(grand_keyed* noise, uint64_t seed, uint64_t stream,
                                        grand_error* error);

/* These give 0 if noise is NULL. */
GRAND_API uint64_t grand_keyed_seed(const grand_keyed* noise);
GRAND_API uint64_t grand_keyed_stream(const grand_keyed* noise);

/* out holds the same number k of components for each id: its element i * k + c gets component
 * first_component + c of ids[i]. Ids are integers of 32 or 64 bits, and count by their value alone. */
GRAND_API grand_status grand_keyed_fill(const grand_keyed* noise, grand_view out, uint64_t step,
                                        grand_view ids, grand_law law, uint64_t first_component,
                                        grand_error* error);

/* The same for the pairs (first_ids[i], second_ids[i]). (i, j) and (j, i) have the same samples. */
GRAND_API grand_status grand_keyed_fill_pairs(const grand_keyed* noise, grand_view out, uint64_t step,
                                              grand_view first_ids, grand_view second_ids, grand_law law,
                                              uint64_t first_component, grand_error* error);

/* Each writes one sample of those fills to *out, which has this type. A complex one takes two components. */
GRAND_API grand_status grand_keyed_draw(const grand_keyed* noise, void* out, grand_type type, uint64_t step,
                                        uint64_t id, uint64_t component, grand_law law, grand_error* error);
GRAND_API grand_status grand_keyed_draw_pair(const grand_keyed* noise, void* out, grand_type type,
                                             uint64_t step, uint64_t first_id, uint64_t second_id,
                                             uint64_t component, grand_law law, grand_error* error);

/* ---- Quantiles and Sobol points. They take the laws of grand::quantile, made by grand_law_<name> ---- */

/* Gives each element of out the law's quantile of that element of u, which holds floats or doubles from 0 to
 * 1. The two have the same shape, or one is flat, and they may be the same array. */
GRAND_API grand_status grand_quantile(grand_law law, grand_view u, grand_view out, grand_error* error);

/* A plain value with nothing to destroy. It holds no address; use a copy for each thread. */
typedef struct grand_sobol {
  uint64_t opaque[8];
} grand_sobol;

/* Points of a dimension from 1 to 21201, at position 0. If either fails, *points is left as it was. */
GRAND_API grand_status grand_sobol_init(grand_sobol* points, int64_t dimension, grand_error* error);
GRAND_API grand_status grand_sobol_init_scrambled(grand_sobol* points, int64_t dimension, uint64_t seed,
                                                  uint64_t stream, grand_error* error);

/* These give 0 if points is NULL. The position is the index of the next point. */
GRAND_API size_t grand_sobol_dimension(const grand_sobol* points);
GRAND_API uint64_t grand_sobol_position(const grand_sobol* points);

/* Moves to any position up to 2^53. */
GRAND_API grand_status grand_sobol_seek(grand_sobol* points, uint64_t position, grand_error* error);

/* As grand_fill and grand_fill_part. The whole must be flat and hold whole points, or have a point along its
 * last dimensions. */
GRAND_API grand_status grand_sobol_fill(grand_sobol* points, grand_view out, grand_law law,
                                        grand_error* error);
GRAND_API grand_status grand_sobol_fill_part(grand_sobol* points, grand_view out,
                                             const uint64_t* global_extents, const uint64_t* start,
                                             grand_law law, grand_error* error);

/* Enough for the saved text and its NUL. */
#define GRAND_SOBOL_STATE_SIZE 112

/* As grand_save and grand_restore. To restore needs no init. */
GRAND_API grand_status grand_sobol_save(const grand_sobol* points, char* text, size_t size,
                                        grand_error* error);
GRAND_API grand_status grand_sobol_restore(grand_sobol* points, const char* text, size_t size,
                                           grand_error* error);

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

/* Uniform between edges[i] and edges[i + 1], with a probability proportional to counts[i]. There must be one
 * more edge than there are counts. */
GRAND_API grand_status grand_density_histogram(grand_density** d, const double* edges, size_t n_edges,
                                               const double* counts, size_t n_counts, grand_error* error);

/* The rules of grand::interpolation. The first word is the axis of y, and the values are ENDF's codes. */
enum { GRAND_STEP = 1, GRAND_LINEAR = 2, GRAND_LINEAR_LOG = 3, GRAND_LOG_LINEAR = 4, GRAND_LOG_LOG = 5 };

/* Proportional to y[i] at x[i], and following the rule between the n points. */
GRAND_API grand_status grand_density_tabulated(grand_density** d, const double* x, const double* y, size_t n,
                                               int rule, grand_error* error);

/* Every sample is `value`. */
GRAND_API grand_status grand_density_point(grand_density** d, double value, grand_error* error);

/* A sample comes from laws[i] with a probability proportional to weights[i]. Each of the n laws is a normal,
 * an exponential, a uniform, a named law or a density, which the mixture may outlive. */
GRAND_API grand_status grand_density_mixture(grand_density** d, const double* weights, const grand_law* laws,
                                             size_t n, grand_error* error);

/* location + scale * x, with x from base. It shares the table, and may outlive base. */
GRAND_API grand_status grand_density_placed(grand_density** d, const grand_density* base, double location,
                                            double scale, grand_error* error);

/* The laws of <grand/named_distributions.hpp>. */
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

/* ---- Choices among weights ---- */

/* The index i, from 0, with a probability proportional to weights[i]. Sets *d to NULL if it fails. */
GRAND_API grand_status grand_discrete_create(grand_discrete** d, const double* weights, size_t n,
                                             grand_error* error);

/* d may be NULL. */
GRAND_API void grand_discrete_destroy(grand_discrete* d);

/* The number of weights, or 0 if d is NULL. */
GRAND_API size_t grand_discrete_size(const grand_discrete* d);

/* ---- Correlated normals. A fill must hold whole vectors. The first three set *m to NULL if they fail ----
 */

/* mean has d entries, and covariance d * d. It may be singular. */
GRAND_API grand_status grand_multivariate_normal_create(grand_multivariate_normal** m, const double* mean,
                                                        const double* covariance, size_t d,
                                                        grand_error* error);

/* The same for entries that may be off by `tolerance`, from 0 to 1, times their two standard deviations. */
GRAND_API grand_status grand_multivariate_normal_with_tolerance(grand_multivariate_normal** m,
                                                                const double* mean, const double* covariance,
                                                                size_t d, double tolerance,
                                                                grand_error* error);

/* The covariance is factor times its transpose, for a factor of d rows that is given row by row. */
GRAND_API grand_status grand_multivariate_normal_from_factor(grand_multivariate_normal** m,
                                                             const double* mean, const double* factor,
                                                             size_t d, size_t columns, grand_error* error);

/* d, or 0 if m is NULL. */
GRAND_API size_t grand_multivariate_normal_dimension(const grand_multivariate_normal* m);

/* Writes the mean. n must be d. */
GRAND_API grand_status grand_multivariate_normal_mean(const grand_multivariate_normal* m, double* mean,
                                                      size_t n, grand_error* error);

/* Writes the factor that the samples are made with, as d rows of d entries. n must be d * d. */
GRAND_API grand_status grand_multivariate_normal_factor(const grand_multivariate_normal* m, double* factor,
                                                        size_t n, grand_error* error);

/* m may be NULL. */
GRAND_API void grand_multivariate_normal_destroy(grand_multivariate_normal* m);

/* ---- One sample at a time: grand::draws and grand::keyed_draws ----
 *
 * A function that returns its sample has no status to give. For a bad argument it leaves the object as it
 * was, and calls the error handler. If that returns, the result is NaN, or -1 for an integer. */

typedef void (*grand_error_handler)(const char* message);

/* Sets the handler of all threads, and returns the one before. NULL is the default, which prints the message
 * and aborts. */
GRAND_API grand_error_handler grand_set_error_handler(grand_error_handler handler);

/* A sequence of samples for one thread's loop. */
typedef struct grand_draws grand_draws;

/* NULL if memory has run out, or the environment variable GRAND_ISA is wrong. */
GRAND_API grand_draws* grand_draws_create(uint64_t seed, uint64_t stream);

/* An independent copy. NULL if memory has run out or rng is NULL. */
GRAND_API grand_draws* grand_draws_copy(const grand_draws* rng);

/* rng may be NULL. */
GRAND_API void grand_draws_destroy(grand_draws* rng);

/* 1 if x and y will give the same samples; 0 if not, or if either is NULL. */
GRAND_API int grand_draws_equal(const grand_draws* x, const grand_draws* y);

/* Enough for the saved text and its NUL. */
#define GRAND_DRAWS_STATE_SIZE 112

/* As grand_save and grand_restore. */
GRAND_API grand_status grand_draws_save(const grand_draws* rng, char* text, size_t size, grand_error* error);
GRAND_API grand_status grand_draws_restore(grand_draws* rng, const char* text, size_t size,
                                           grand_error* error);

/* The samples of one id or pair at one step. It is a plain value that holds no address. */
typedef struct grand_keyed_draws {
  uint64_t opaque[7];
} grand_keyed_draws;

/* Each call on the result takes the next component, and gives what grand_keyed_fill gives there for
 * grand_law_each_*. */
GRAND_API grand_keyed_draws grand_keyed_at(const grand_keyed* noise, uint64_t step, uint64_t id,
                                           uint64_t first_component);
GRAND_API grand_keyed_draws grand_keyed_at_pair(const grand_keyed* noise, uint64_t step, uint64_t first_id,
                                                uint64_t second_id, uint64_t first_component);

/* The component that the next call takes. */
GRAND_API uint64_t grand_keyed_component(const grand_keyed_draws* rng);

/* Takes one component, and gives a child whose samples are independent of all others. */
GRAND_API grand_keyed_draws grand_keyed_spawn(grand_keyed_draws* rng);

/* An integer from lo to hi, both included. */
GRAND_API int64_t grand_next_uniform_int(grand_draws* rng, int64_t lo, int64_t hi);
GRAND_API int64_t grand_keyed_next_uniform_int(grand_keyed_draws* rng, int64_t lo, int64_t hi);

/* The index i, from 0, with a probability proportional to weights[i]. */
GRAND_API int64_t grand_next_pick(grand_draws* rng, const double* weights, size_t n);
GRAND_API int64_t grand_keyed_next_pick(grand_keyed_draws* rng, const double* weights, size_t n);

/* Writes a unit vector of 2 or 3 dimensions. */
GRAND_API void grand_next_direction(grand_draws* rng, double* out, int dimension);
GRAND_API void grand_next_direction_f32(grand_draws* rng, float* out, int dimension);
GRAND_API void grand_keyed_next_direction(grand_keyed_draws* rng, double* out, int dimension);
GRAND_API void grand_keyed_next_direction_f32(grand_keyed_draws* rng, float* out, int dimension);

/* Each writes one vector of d components. After an error, out is as it was. */
GRAND_API void grand_next_dirichlet(grand_draws* rng, double* out, const double* alphas, size_t d);
GRAND_API void grand_next_dirichlet_f32(grand_draws* rng, float* out, const double* alphas, size_t d);
GRAND_API void grand_next_multinomial(grand_draws* rng, int64_t* out, int64_t trials, const double* weights,
                                      size_t d);
GRAND_API void grand_next_multivariate_hypergeometric(grand_draws* rng, int64_t* out, const int64_t* counts,
                                                      size_t d, int64_t taken);
GRAND_API void grand_keyed_next_dirichlet(grand_keyed_draws* rng, double* out, const double* alphas,
                                          size_t d);
GRAND_API void grand_keyed_next_dirichlet_f32(grand_keyed_draws* rng, float* out, const double* alphas,
                                              size_t d);
GRAND_API void grand_keyed_next_multinomial(grand_keyed_draws* rng, int64_t* out, int64_t trials,
                                            const double* weights, size_t d);
GRAND_API void grand_keyed_next_multivariate_hypergeometric(grand_keyed_draws* rng, int64_t* out,
                                                            const int64_t* counts, size_t d, int64_t taken);

/* A sample of a law that was built before. */
GRAND_API double grand_next_density(grand_draws* rng, const grand_density* d);
GRAND_API float grand_next_density_f32(grand_draws* rng, const grand_density* d);
GRAND_API int64_t grand_next_discrete(grand_draws* rng, const grand_discrete* d);
GRAND_API double grand_keyed_next_density(grand_keyed_draws* rng, const grand_density* d);
GRAND_API float grand_keyed_next_density_f32(grand_keyed_draws* rng, const grand_density* d);
GRAND_API int64_t grand_keyed_next_discrete(grand_keyed_draws* rng, const grand_discrete* d);

/* A raw word. After an error it is 0. */
GRAND_API uint64_t grand_next_bits(grand_draws* rng);
GRAND_API uint64_t grand_keyed_next_bits(grand_keyed_draws* rng);

/* Generated from lib/laws/list.txt: next */
/* clang-format off */
GRAND_API double grand_next_normal(grand_draws* rng, double mean, double stddev);
GRAND_API float grand_next_normal_f32(grand_draws* rng, double mean, double stddev);
GRAND_API double grand_next_exponential(grand_draws* rng, double rate);
GRAND_API float grand_next_exponential_f32(grand_draws* rng, double rate);
GRAND_API double grand_next_uniform(grand_draws* rng, double lo, double hi);
GRAND_API float grand_next_uniform_f32(grand_draws* rng, double lo, double hi);
GRAND_API double grand_next_truncated_normal(grand_draws* rng, double mean, double stddev, double lo,
                                             double hi);
GRAND_API float grand_next_truncated_normal_f32(grand_draws* rng, double mean, double stddev, double lo,
                                                double hi);
GRAND_API double grand_next_gamma(grand_draws* rng, double shape, double scale);
GRAND_API float grand_next_gamma_f32(grand_draws* rng, double shape, double scale);
GRAND_API double grand_next_chi_squared(grand_draws* rng, double degrees);
GRAND_API float grand_next_chi_squared_f32(grand_draws* rng, double degrees);
GRAND_API double grand_next_beta(grand_draws* rng, double a, double b);
GRAND_API float grand_next_beta_f32(grand_draws* rng, double a, double b);
GRAND_API double grand_next_student_t(grand_draws* rng, double degrees);
GRAND_API float grand_next_student_t_f32(grand_draws* rng, double degrees);
GRAND_API double grand_next_lognormal(grand_draws* rng, double m, double s);
GRAND_API float grand_next_lognormal_f32(grand_draws* rng, double m, double s);
GRAND_API double grand_next_laplace(grand_draws* rng, double location, double scale);
GRAND_API float grand_next_laplace_f32(grand_draws* rng, double location, double scale);
GRAND_API double grand_next_cauchy(grand_draws* rng, double location, double scale);
GRAND_API float grand_next_cauchy_f32(grand_draws* rng, double location, double scale);
GRAND_API double grand_next_weibull(grand_draws* rng, double shape, double scale);
GRAND_API float grand_next_weibull_f32(grand_draws* rng, double shape, double scale);
GRAND_API double grand_next_rayleigh(grand_draws* rng, double sigma);
GRAND_API float grand_next_rayleigh_f32(grand_draws* rng, double sigma);
GRAND_API double grand_next_von_mises(grand_draws* rng, double mean, double kappa);
GRAND_API float grand_next_von_mises_f32(grand_draws* rng, double mean, double kappa);
GRAND_API double grand_next_maxwell(grand_draws* rng, double sigma);
GRAND_API float grand_next_maxwell_f32(grand_draws* rng, double sigma);
GRAND_API double grand_next_maxwell_juttner(grand_draws* rng, double theta);
GRAND_API float grand_next_maxwell_juttner_f32(grand_draws* rng, double theta);
GRAND_API double grand_next_gumbel(grand_draws* rng, double location, double scale);
GRAND_API float grand_next_gumbel_f32(grand_draws* rng, double location, double scale);
GRAND_API double grand_next_logistic(grand_draws* rng, double location, double scale);
GRAND_API float grand_next_logistic_f32(grand_draws* rng, double location, double scale);
GRAND_API double grand_next_pareto(grand_draws* rng, double shape, double scale);
GRAND_API float grand_next_pareto_f32(grand_draws* rng, double shape, double scale);
GRAND_API double grand_next_power(grand_draws* rng, double a);
GRAND_API float grand_next_power_f32(grand_draws* rng, double a);
GRAND_API double grand_next_triangular(grand_draws* rng, double lo, double mode, double hi);
GRAND_API float grand_next_triangular_f32(grand_draws* rng, double lo, double mode, double hi);
GRAND_API double grand_next_fisher_f(grand_draws* rng, double m, double n);
GRAND_API float grand_next_fisher_f_f32(grand_draws* rng, double m, double n);
GRAND_API double grand_next_noncentral_chi_squared(grand_draws* rng, double degrees, double noncentrality);
GRAND_API float grand_next_noncentral_chi_squared_f32(grand_draws* rng, double degrees, double noncentrality);
GRAND_API double grand_next_noncentral_f(grand_draws* rng, double m, double n, double noncentrality);
GRAND_API float grand_next_noncentral_f_f32(grand_draws* rng, double m, double n, double noncentrality);
GRAND_API double grand_next_inverse_gaussian(grand_draws* rng, double mean, double shape);
GRAND_API float grand_next_inverse_gaussian_f32(grand_draws* rng, double mean, double shape);
GRAND_API double grand_next_henyey_greenstein(grand_draws* rng, double g);
GRAND_API float grand_next_henyey_greenstein_f32(grand_draws* rng, double g);
GRAND_API int64_t grand_next_poisson(grand_draws* rng, double mean);
GRAND_API int64_t grand_next_binomial(grand_draws* rng, int64_t trials, double p);
GRAND_API int64_t grand_next_bernoulli(grand_draws* rng, double p);
GRAND_API int64_t grand_next_geometric(grand_draws* rng, double p);
GRAND_API int64_t grand_next_negative_binomial(grand_draws* rng, double k, double p);
GRAND_API int64_t grand_next_hypergeometric(grand_draws* rng, int64_t good, int64_t bad, int64_t taken);
GRAND_API int64_t grand_next_zipf(grand_draws* rng, double a);
GRAND_API int64_t grand_next_log_series(grand_draws* rng, double p);

GRAND_API double grand_keyed_next_normal(grand_keyed_draws* rng, double mean, double stddev);
GRAND_API float grand_keyed_next_normal_f32(grand_keyed_draws* rng, double mean, double stddev);
GRAND_API double grand_keyed_next_exponential(grand_keyed_draws* rng, double rate);
GRAND_API float grand_keyed_next_exponential_f32(grand_keyed_draws* rng, double rate);
GRAND_API double grand_keyed_next_uniform(grand_keyed_draws* rng, double lo, double hi);
GRAND_API float grand_keyed_next_uniform_f32(grand_keyed_draws* rng, double lo, double hi);
GRAND_API double grand_keyed_next_truncated_normal(grand_keyed_draws* rng, double mean, double stddev,
                                                   double lo, double hi);
GRAND_API float grand_keyed_next_truncated_normal_f32(grand_keyed_draws* rng, double mean, double stddev,
                                                      double lo, double hi);
GRAND_API double grand_keyed_next_gamma(grand_keyed_draws* rng, double shape, double scale);
GRAND_API float grand_keyed_next_gamma_f32(grand_keyed_draws* rng, double shape, double scale);
GRAND_API double grand_keyed_next_chi_squared(grand_keyed_draws* rng, double degrees);
GRAND_API float grand_keyed_next_chi_squared_f32(grand_keyed_draws* rng, double degrees);
GRAND_API double grand_keyed_next_beta(grand_keyed_draws* rng, double a, double b);
GRAND_API float grand_keyed_next_beta_f32(grand_keyed_draws* rng, double a, double b);
GRAND_API double grand_keyed_next_student_t(grand_keyed_draws* rng, double degrees);
GRAND_API float grand_keyed_next_student_t_f32(grand_keyed_draws* rng, double degrees);
GRAND_API double grand_keyed_next_lognormal(grand_keyed_draws* rng, double m, double s);
GRAND_API float grand_keyed_next_lognormal_f32(grand_keyed_draws* rng, double m, double s);
GRAND_API double grand_keyed_next_laplace(grand_keyed_draws* rng, double location, double scale);
GRAND_API float grand_keyed_next_laplace_f32(grand_keyed_draws* rng, double location, double scale);
GRAND_API double grand_keyed_next_cauchy(grand_keyed_draws* rng, double location, double scale);
GRAND_API float grand_keyed_next_cauchy_f32(grand_keyed_draws* rng, double location, double scale);
GRAND_API double grand_keyed_next_weibull(grand_keyed_draws* rng, double shape, double scale);
GRAND_API float grand_keyed_next_weibull_f32(grand_keyed_draws* rng, double shape, double scale);
GRAND_API double grand_keyed_next_rayleigh(grand_keyed_draws* rng, double sigma);
GRAND_API float grand_keyed_next_rayleigh_f32(grand_keyed_draws* rng, double sigma);
GRAND_API double grand_keyed_next_von_mises(grand_keyed_draws* rng, double mean, double kappa);
GRAND_API float grand_keyed_next_von_mises_f32(grand_keyed_draws* rng, double mean, double kappa);
GRAND_API double grand_keyed_next_maxwell(grand_keyed_draws* rng, double sigma);
GRAND_API float grand_keyed_next_maxwell_f32(grand_keyed_draws* rng, double sigma);
GRAND_API double grand_keyed_next_maxwell_juttner(grand_keyed_draws* rng, double theta);
GRAND_API float grand_keyed_next_maxwell_juttner_f32(grand_keyed_draws* rng, double theta);
GRAND_API double grand_keyed_next_gumbel(grand_keyed_draws* rng, double location, double scale);
GRAND_API float grand_keyed_next_gumbel_f32(grand_keyed_draws* rng, double location, double scale);
GRAND_API double grand_keyed_next_logistic(grand_keyed_draws* rng, double location, double scale);
GRAND_API float grand_keyed_next_logistic_f32(grand_keyed_draws* rng, double location, double scale);
GRAND_API double grand_keyed_next_pareto(grand_keyed_draws* rng, double shape, double scale);
GRAND_API float grand_keyed_next_pareto_f32(grand_keyed_draws* rng, double shape, double scale);
GRAND_API double grand_keyed_next_power(grand_keyed_draws* rng, double a);
GRAND_API float grand_keyed_next_power_f32(grand_keyed_draws* rng, double a);
GRAND_API double grand_keyed_next_triangular(grand_keyed_draws* rng, double lo, double mode, double hi);
GRAND_API float grand_keyed_next_triangular_f32(grand_keyed_draws* rng, double lo, double mode, double hi);
GRAND_API double grand_keyed_next_fisher_f(grand_keyed_draws* rng, double m, double n);
GRAND_API float grand_keyed_next_fisher_f_f32(grand_keyed_draws* rng, double m, double n);
GRAND_API double grand_keyed_next_noncentral_chi_squared(grand_keyed_draws* rng, double degrees,
                                                         double noncentrality);
GRAND_API float grand_keyed_next_noncentral_chi_squared_f32(grand_keyed_draws* rng, double degrees,
                                                            double noncentrality);
GRAND_API double grand_keyed_next_noncentral_f(grand_keyed_draws* rng, double m, double n,
                                               double noncentrality);
GRAND_API float grand_keyed_next_noncentral_f_f32(grand_keyed_draws* rng, double m, double n,
                                                  double noncentrality);
GRAND_API double grand_keyed_next_inverse_gaussian(grand_keyed_draws* rng, double mean, double shape);
GRAND_API float grand_keyed_next_inverse_gaussian_f32(grand_keyed_draws* rng, double mean, double shape);
GRAND_API double grand_keyed_next_henyey_greenstein(grand_keyed_draws* rng, double g);
GRAND_API float grand_keyed_next_henyey_greenstein_f32(grand_keyed_draws* rng, double g);
GRAND_API int64_t grand_keyed_next_poisson(grand_keyed_draws* rng, double mean);
GRAND_API int64_t grand_keyed_next_binomial(grand_keyed_draws* rng, int64_t trials, double p);
GRAND_API int64_t grand_keyed_next_bernoulli(grand_keyed_draws* rng, double p);
GRAND_API int64_t grand_keyed_next_geometric(grand_keyed_draws* rng, double p);
GRAND_API int64_t grand_keyed_next_negative_binomial(grand_keyed_draws* rng, double k, double p);
GRAND_API int64_t grand_keyed_next_hypergeometric(grand_keyed_draws* rng, int64_t good, int64_t bad,
                                                  int64_t taken);
GRAND_API int64_t grand_keyed_next_zipf(grand_keyed_draws* rng, double a);
GRAND_API int64_t grand_keyed_next_log_series(grand_keyed_draws* rng, double p);
/* clang-format on */

#ifdef __cplusplus
}
#endif

#endif
