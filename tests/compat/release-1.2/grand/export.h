/* Marks the public interface. Everything else in the library is hidden. */
#ifndef GRAND_EXPORT_H
#define GRAND_EXPORT_H

#if defined(__GNUC__)
#define GRAND_API __attribute__((visibility("default")))
#else
#define GRAND_API
#endif

/* All but keyed_draws runs on the host. When a __host__ __device__ function calls host code, nvcc only warns,
 * and then leaves the kernel empty. This makes those two warnings errors. */
#if defined(__CUDACC__) && defined(__NVCC_DIAG_PRAGMA_SUPPORT__)
#pragma nv_diag_error 20011, 20014
#endif

#endif

/* Outside the guard, since a caller may define these macros between two of our headers. */
#if defined(__cplusplus) && (defined(min) || defined(max))
#if __cplusplus >= 201703L
#include <grand/standard_headers.hpp>
#endif
#endif
