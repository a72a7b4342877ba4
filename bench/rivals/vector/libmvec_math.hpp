// The interface of inlined_math, on glibc's libmvec.
#pragma once

#include "inlined_math.hpp"

#if defined(GRAND_BENCH_FOR_SSE2)
#define GRAND_BENCH_DOUBLES "_ZGVbN2v_"
#define GRAND_BENCH_FLOATS "_ZGVbN4v_"
#elif defined(GRAND_BENCH_FOR_AVX2)
#define GRAND_BENCH_DOUBLES "_ZGVdN4v_"
#define GRAND_BENCH_FLOATS "_ZGVdN8v_"
#elif defined(GRAND_BENCH_FOR_AVX512)
#define GRAND_BENCH_DOUBLES "_ZGVeN8v_"
#define GRAND_BENCH_FLOATS "_ZGVeN16v_"
#else
#define GRAND_BENCH_DOUBLES "_ZGVnN2v_"
#define GRAND_BENCH_FLOATS "_ZGVnN4v_"
#endif

namespace grand::bench {

// Called by their names in the vector ABI, so that nothing depends on the compiler's vectoriser.
namespace libmvec {
using doubles = batch<double>::register_type;
using floats = batch<float>::register_type;
doubles log(doubles) __asm__(GRAND_BENCH_DOUBLES "log");
doubles sin(doubles) __asm__(GRAND_BENCH_DOUBLES "sin");
doubles cos(doubles) __asm__(GRAND_BENCH_DOUBLES "cos");
floats log(floats) __asm__(GRAND_BENCH_FLOATS "logf");
floats sin(floats) __asm__(GRAND_BENCH_FLOATS "sinf");
floats cos(floats) __asm__(GRAND_BENCH_FLOATS "cosf");
}  // namespace libmvec

namespace {

template <class Real>
struct libmvec_math {
  using real = Real;
  using reals = batch<Real>;

  static reals minus_log(reals scaled_u) {
    const reals u = scaled_u * reals(1 / static_cast<Real>(1U << uniform_exponent<Real>));
    return -reals(libmvec::log(u.data));
  }

  static pair<Real> turn(reals r, reals t) {
    const reals angle = t * reals(static_cast<Real>(3.1415926535897932385));
    const reals radius = r * reals(static_cast<Real>(1.4142135623730950488));
    return {radius * reals(libmvec::sin(angle.data)), radius * reals(libmvec::cos(angle.data))};
  }
};

}  // namespace
}  // namespace grand::bench
