// What nvcc and lib/core/ptx.hpp give to the code for a GPU, in the host's IEEE arithmetic.
#pragma once

#include <cassert>
#include <cmath>
#include <stdexcept>
#include <string>

inline double __dadd_rn(double x, double y) { return x + y; }
inline double __dsub_rn(double x, double y) { return x - y; }
inline double __ddiv_rn(double x, double y) { return x / y; }
inline double __dsqrt_rn(double x) { return std::sqrt(x); }
inline double __fma_rn(double x, double y, double z) { return std::fma(x, y, z); }
inline int __clzll(long long x) { return x == 0 ? 64 : __builtin_clzll(static_cast<unsigned long long>(x)); }

struct failed_assertion : std::runtime_error {
  using runtime_error::runtime_error;
};

#define __assert_fail(text, file, line, function) \
  throw failed_assertion(std::string(function) + ": " + (text))

namespace grand::detail::ptx {

inline double mul(double x, double y) { return x * y; }
inline float add(float x, float y) { return x + y; }
inline float sub(float x, float y) { return x - y; }
inline float mul(float x, float y) { return x * y; }
inline float div(float x, float y) { return x / y; }
inline float fma(float x, float y, float z) { return std::fma(x, y, z); }
inline float sqrt(float x) { return std::sqrt(x); }
inline float neg(float x) { return -x; }
inline float to_float(double x) { return static_cast<float>(x); }
inline double to_double(float x) { return x; }
inline bool eq(float x, float y) { return x == y; }
inline bool lt(float x, float y) { return x < y; }
inline bool le(float x, float y) { return x <= y; }

}  // namespace grand::detail::ptx
