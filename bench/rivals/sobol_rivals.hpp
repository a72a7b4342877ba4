// The other ways to make Sobol points, and to invert the normal's CDF.
#pragma once

#include "rivals/rivals.hpp"

namespace grand::bench {

/// Every contender starts again after this many points.
inline constexpr std::size_t points_in_a_run = std::size_t{1} << 22;

/// The inversions take their uniforms from an array of this many, a call_size at a time, so that the CPU
/// cannot learn where the tails are.
inline constexpr std::size_t uniforms_in_turn = 16 * call_size;

/// Writes n plain uniforms, or normals by the inverse CDF of MKL's generators, which is good to 8e-9.
runner mkl_sobol(std::size_t dimension, bool normals, std::size_t n, output out);

/// CdfNormInv at full accuracy. `u` has the type of `out`.
runner mkl_quantile(const void* u, output out);

/// Makes n scrambled uniforms, and applies ndtri to them.
runner scipy_sobol_normals(std::size_t dimension, std::size_t n);

}  // namespace grand::bench
