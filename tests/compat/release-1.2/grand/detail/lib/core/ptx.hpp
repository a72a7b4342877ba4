// The PTX instructions that an NVIDIA GPU must get just as they are written.
//
// nvcc changes even its intrinsics with an explicit rounding. Under --use_fast_math it makes those on floats
// flush subnormal numbers, and it turns __dmul_rn(2, x) into a plain sum, which may then be fused with the
// caller's product. tests/gpu/emulated_ptx.hpp has these functions for a host.
#pragma once

#if defined(__CUDACC__)

namespace grand::detail::ptx {

// clang-format off
#define GRAND_PTX __device__ __forceinline__
GRAND_PTX double mul(double x, double y) { double r; asm("mul.rn.f64 %0, %1, %2;" : "=d"(r) : "d"(x), "d"(y)); return r; }
GRAND_PTX float add(float x, float y) { float r; asm("add.rn.f32 %0, %1, %2;" : "=f"(r) : "f"(x), "f"(y)); return r; }
GRAND_PTX float sub(float x, float y) { float r; asm("sub.rn.f32 %0, %1, %2;" : "=f"(r) : "f"(x), "f"(y)); return r; }
GRAND_PTX float mul(float x, float y) { float r; asm("mul.rn.f32 %0, %1, %2;" : "=f"(r) : "f"(x), "f"(y)); return r; }
GRAND_PTX float div(float x, float y) { float r; asm("div.rn.f32 %0, %1, %2;" : "=f"(r) : "f"(x), "f"(y)); return r; }
GRAND_PTX float fma(float x, float y, float z) { float r; asm("fma.rn.f32 %0, %1, %2, %3;" : "=f"(r) : "f"(x), "f"(y), "f"(z)); return r; }
GRAND_PTX float sqrt(float x) { float r; asm("sqrt.rn.f32 %0, %1;" : "=f"(r) : "f"(x)); return r; }
GRAND_PTX float neg(float x) { float r; asm("neg.f32 %0, %1;" : "=f"(r) : "f"(x)); return r; }
GRAND_PTX float to_float(double x) { float r; asm("cvt.rn.f32.f64 %0, %1;" : "=f"(r) : "d"(x)); return r; }
GRAND_PTX double to_double(float x) { double r; asm("cvt.f64.f32 %0, %1;" : "=d"(r) : "f"(x)); return r; }
GRAND_PTX bool eq(float x, float y) { unsigned r; asm("set.eq.u32.f32 %0, %1, %2;" : "=r"(r) : "f"(x), "f"(y)); return r != 0; }
GRAND_PTX bool lt(float x, float y) { unsigned r; asm("set.lt.u32.f32 %0, %1, %2;" : "=r"(r) : "f"(x), "f"(y)); return r != 0; }
GRAND_PTX bool le(float x, float y) { unsigned r; asm("set.le.u32.f32 %0, %1, %2;" : "=r"(r) : "f"(x), "f"(y)); return r != 0; }
#undef GRAND_PTX
// clang-format on

}  // namespace grand::detail::ptx

#endif
