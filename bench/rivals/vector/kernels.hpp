// The rivals that are compiled once per instruction set, as plain functions.
#pragma once

#include <cstddef>
#include <cstdint>

namespace grand::bench {

/// The length of every rival's fill.
inline constexpr std::size_t call_size = 4096;

/// The staged loops make this many samples at a time, to stay in the L1 cache.
inline constexpr std::size_t piece_size = 1024;

/// Four xoshiro256++ words for each lane of the widest vector.
inline constexpr std::size_t vector_state_words = 32;

/// Writes call_size values and advances the state.
template <class Real>
using vector_fill = void (*)(std::uint64_t* state, Real* out);

/// The same arithmetic in two orders. Which is faster depends on the CPU and the compiler.
template <class Real>
struct vector_loops {
  vector_fill<Real> staged;
  vector_fill<Real> pipelined;
};

template <class Real>
struct vector_fills {
  vector_fill<Real> words;
  vector_loops<Real> inlined_normal;
  vector_loops<Real> inlined_exponential;
  vector_loops<Real> libmvec_normal;  // null without libmvec
  vector_loops<Real> libmvec_exponential;
};

struct vector_kernels {
  vector_fills<double> doubles;
  vector_fills<float> floats;

  /// Writes a constant past the caches. `out` and `bytes` are multiples of 64. Null on NEON.
  void (*stream)(void* out, std::size_t bytes);
};

extern const vector_kernels sse2_kernels;
extern const vector_kernels avx2_kernels;
extern const vector_kernels avx512_kernels;
extern const vector_kernels neon_kernels;

}  // namespace grand::bench
