// The C interface to correlated normals.
#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "bindings/c/handles.hpp"

using grand::multivariate_normal;
using grand::detail::create_handle;
using grand::detail::require_pointer;
using grand::detail::vector_of;

namespace {

std::vector<double> matrix_of(const double* values, size_t rows, size_t columns, const char* argument) {
  size_t n = 0;
  return vector_of(values, __builtin_mul_overflow(rows, columns, &n) ? SIZE_MAX : n, argument);
}

grand_status write_entries(const grand_multivariate_normal* m,
                           std::vector<double> (multivariate_normal::*read)() const, const char* argument,
                           double* out, size_t n, grand_error* error) {
  return grand::detail::with_error(error, [&] {
    require_pointer(m != nullptr, "the multivariate normal");
    require_pointer(out != nullptr, argument);
    const std::vector<double> entries = (m->law.*read)();
    if (n != entries.size()) {
      grand::detail::reject(argument + (" has " + std::to_string(entries.size())) + " entries, but n is " +
                            std::to_string(n));
    }
    std::copy(entries.begin(), entries.end(), out);
  });
}

}  // namespace

grand_status grand_multivariate_normal_create(grand_multivariate_normal** m, const double* mean,
                                              const double* covariance, size_t d, grand_error* error) {
  return grand_multivariate_normal_with_tolerance(m, mean, covariance, d, 0, error);
}

grand_status grand_multivariate_normal_with_tolerance(grand_multivariate_normal** m, const double* mean,
                                                      const double* covariance, size_t d, double tolerance,
                                                      grand_error* error) {
  return create_handle(m, error, [&] {
    return multivariate_normal{vector_of(mean, d, "multivariate_normal: mean"),
                               matrix_of(covariance, d, d, "multivariate_normal: covariance"), tolerance};
  });
}

grand_status grand_multivariate_normal_from_factor(grand_multivariate_normal** m, const double* mean,
                                                   const double* factor, size_t d, size_t columns,
                                                   grand_error* error) {
  return create_handle(m, error, [&] {
    const std::vector<double> centre = vector_of(mean, d, "multivariate_normal: mean");
    return multivariate_normal::from_factor(centre,
                                            matrix_of(factor, d, columns, "multivariate_normal: factor"));
  });
}

size_t grand_multivariate_normal_dimension(const grand_multivariate_normal* m) {
  return m == nullptr ? 0 : m->law.dimension();
}

grand_status grand_multivariate_normal_mean(const grand_multivariate_normal* m, double* mean, size_t n,
                                            grand_error* error) {
  return write_entries(m, &multivariate_normal::mean, "multivariate_normal: mean", mean, n, error);
}

grand_status grand_multivariate_normal_factor(const grand_multivariate_normal* m, double* factor, size_t n,
                                              grand_error* error) {
  return write_entries(m, &multivariate_normal::factor, "multivariate_normal: factor", factor, n, error);
}

void grand_multivariate_normal_destroy(grand_multivariate_normal* m) { delete m; }
