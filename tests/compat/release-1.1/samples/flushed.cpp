// A caller that flushes subnormal numbers to zero gets the least normal number for a sample that must not be
// 0.
#include "cases.hpp"

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace samples {

using namespace grand;

namespace {

/// Turns flushing on if it is off, and off if it is on.
void toggle_flushing() {
#ifdef __x86_64__
  _mm_setcsr(_mm_getcsr() ^ 0x8040);
#else
  std::uint64_t control = 0;
  __asm__ volatile("mrs %0, fpcr" : "=r"(control));
  __asm__ volatile("msr fpcr, %0" : : "r"(control ^ 0x1000000));
#endif
}

template <class Law>
void flushed_case(const std::string& name, unsigned types, const Law& law) {
  toggle_flushing();
  real_case<true>("flushed (" + name + ")", {types, 1}, law);
  toggle_flushing();
}

#define FLUSHED(types, ...) flushed_case(#__VA_ARGS__, types, __VA_ARGS__)

}  // namespace

void hash_flushed() {
  FLUSHED(in::reals, normal{0, 1e-42});
  FLUSHED(in::reals, exponential{8e37});
  FLUSHED(in::f64, exponential{4e307});
  FLUSHED(in::reals, uniform{1e-44, 1e-37});
  FLUSHED(in::reals, uniform{-1e-37, 0});
  FLUSHED(in::reals, grand::gamma{1e-3});
  FLUSHED(in::reals, density::tabulated({0, 1e-37}, {0, 1}));
  FLUSHED(in::reals, density::mixture({{1, exponential{8e37}}, {1, grand::gamma{1e-3}}}));
  FLUSHED(in::reals, each<exponential>(8e37));
  FLUSHED(in::reals, each<uniform>(1e-44, 1e-37));
  FLUSHED(in::reals, each<grand::gamma>(0.001, 1.0));
  FLUSHED(in::reals, each<grand::beta>(0.002, 0.001));
  FLUSHED(in::reals, each<truncated_normal>(0.0, 1e-38, 1e-44, 1.0));
}

}  // namespace samples
