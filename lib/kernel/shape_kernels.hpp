// What each instruction set provides for continuous laws with parameters for each element.
//
// The loops work on arrays of `shape_chunk` doubles, in whole vectors, and so may read and write past n. A
// lane that is left for the finish holds NaN.
#pragma once

#include "kernel/isa/built.hpp"

#include <cstddef>
#include <cstdint>

namespace grand::detail {

inline constexpr std::size_t shape_chunk = 256;

/// Within this, exp(-drop) leaves a gamma sample well inside the range of double.
inline constexpr double greatest_plain_drop = 600;

inline constexpr double by_uniform = 0, by_normal = 1, by_exponential = 2;

/// A truncated normal is origin + unit * s, for the first proposal s of that kind which lies in [least, most]
/// and is kept, as it is with probability exp(-(g0 + g1 s + g2 s^2)).
template <class T>
struct window_plan {
  T kind, origin, unit, least, most, g0, g1, g2;
};

/// One plan, or a vector of them, from arrays of each field.
template <class Load>
static inline auto plan_at(const window_plan<double[shape_chunk]>& all, const Load& load) {
  return window_plan<decltype(load(all.kind))>{load(all.kind),  load(all.origin), load(all.unit),
                                               load(all.least), load(all.most),   load(all.g0),
                                               load(all.g1),    load(all.g2)};
}

/// The least and the greatest of some numbers. Both are NaN if any is.
struct extremes {
  double least, most;
};

struct shape_kernels {
  /// Word j >= 1 of each sample, from the states of their extra words.
  void (*further_words)(const std::uint64_t* states, std::size_t n, std::uint64_t j, std::uint64_t* out);

  /// The first try of Marsaglia and Tsang's method, from normals z and the words of the uniforms.
  void (*gamma_tries)(const double* shapes, const double* z, const std::uint64_t* words, std::size_t n,
                      double* out);

  /// Turns standard exponentials into drops.
  void (*drops)(const double* shapes, std::size_t n, double* in_out);

  /// x becomes x * exp(-drop) * scale, or the beta of x and y. Drops may be null if all are 0.
  void (*scale_gammas)(const double* drops, const double* scales, std::size_t n, double* x);
  void (*betas)(const double* y, const double* x_drops, const double* y_drops, std::size_t n, double* x);

  /// Takes the means, the stddevs, the los and the his.
  void (*plan_windows)(const double* const* parameters, std::size_t n,
                       window_plan<double[shape_chunk]>& plans);

  /// The first try, with the proposal from whichever of the first three its kind says.
  void (*window_tries)(const window_plan<double[shape_chunk]>& plans, const std::uint64_t* words,
                       const double* z, const double* e, const double* tests, std::size_t n, double* out);

  /// Lists the lanes that hold NaN, and returns their number.
  std::size_t (*find_marked)(const double* x, std::size_t n, std::uint16_t* indices);

  // These read and write just n.

  /// Each holds the samples within [lo, hi], which are numbers of its type.
  void (*store_wide)(const double* x, double lo, double hi, std::size_t n, double* out);
  void (*store_narrow)(const double* x, double lo, double hi, std::size_t n, float* out);
  extremes (*extremes_of)(const double* x, std::size_t n);
};

}  // namespace grand::detail
