// What differs between compilers, and between a CPU and a GPU. Not for users.
#pragma once

#include <grand/export.h>

// A function that can run in a GPU kernel as well as on the host.
#if defined(__CUDACC__) || defined(__HIPCC__)
#define GRAND_ANYWHERE __host__ __device__
#else
#define GRAND_ANYWHERE
#endif

// Whether this pass of the compiler makes code for a GPU.
#if defined(__CUDA_ARCH__) || defined(__HIP_DEVICE_COMPILE__)
#define GRAND_ON_DEVICE 1
#else
#define GRAND_ON_DEVICE 0
#endif

// Whether that GPU is NVIDIA's. The marks for HIP are untested.
#if defined(__CUDA_ARCH__)
#define GRAND_ON_NVIDIA 1
#else
#define GRAND_ON_NVIDIA 0
#endif

// An inline function with external linkage must be GRAND_ALWAYS_INLINE. It then leaves no symbol, and the
// linker cannot give a copy that was compiled for AVX2 to code that must run everywhere.
#define GRAND_INLINE GRAND_ANYWHERE inline
#if defined(__GNUC__)
#define GRAND_HOST_INLINE __attribute__((always_inline)) inline
#define GRAND_OUT_OF_LINE __attribute__((noinline)) GRAND_INLINE
#define GRAND_LIKELY(condition) __builtin_expect(static_cast<bool>(condition), 1)
#else
#define GRAND_HOST_INLINE inline
#define GRAND_OUT_OF_LINE GRAND_INLINE
#define GRAND_LIKELY(condition) (condition)
#endif
#define GRAND_ALWAYS_INLINE GRAND_ANYWHERE GRAND_HOST_INLINE

// True only if the compiler can tell that the condition holds.
#if defined(__GNUC__) && !GRAND_ON_DEVICE
#define GRAND_KNOWN(condition) (__builtin_constant_p(condition) && (condition))
#else
#define GRAND_KNOWN(condition) false
#endif

// A function of the library that inline code seldom calls. Where it is defined, the mark would make it slow.
#if defined(__GNUC__) && !defined(GRAND_PINNED_ARITHMETIC)
#define GRAND_SELDOM __attribute__((cold))
#else
#define GRAND_SELDOM
#endif

#define GRAND_PRAGMA(text) _Pragma(#text)
#if GRAND_ON_DEVICE
#define GRAND_UNROLL(turns) GRAND_PRAGMA(unroll)
#elif defined(__GNUC__) && !defined(__CUDACC__)
#define GRAND_UNROLL(turns) GRAND_PRAGMA(GCC unroll turns)
#else
#define GRAND_UNROLL(turns)
#endif

// Before a GRAND_ANYWHERE template that may call the host's functions where no kernel can reach it.
#if defined(__NVCC__)
#define GRAND_MAY_CALL_HOST GRAND_PRAGMA(nv_exec_check_disable)
#else
#define GRAND_MAY_CALL_HOST
#endif

// Whether the code being compiled may use a fused multiply-add instruction.
#if GRAND_ON_DEVICE || defined(__FMA__) || defined(__aarch64__) || defined(__FP_FAST_FMA)
#define GRAND_HAS_FMA 1
#else
#define GRAND_HAS_FMA 0
#endif
