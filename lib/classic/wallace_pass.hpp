// The pool transform of Wallace's method, written once for vectors of any width and for single lanes.
#pragma once

#include "classic/wallace_kernels.hpp"

#include <cstddef>

namespace grand::detail {
namespace {

/// Reals is an xsimd batch of Real, or Real itself.
template <class Real, class Reals>
struct wallace_kernel {
  using shape = pool_shape<Real>;
  static constexpr std::size_t width = sizeof(Reals) / sizeof(Real);  // NOLINT(bugprone-sizeof-expression)

  static Reals load(const Real* from) {
    if constexpr (width == 1) {
      return *from;
    } else {
      return Reals::load_unaligned(from);
    }
  }

  static void store(Real* to, const Reals& x) {
    if constexpr (width == 1) {
      *to = x;
    } else {
      x.store_unaligned(to);
    }
  }

  static const Real* row_at(const Real* ring, const ring_walk& walk, std::size_t steps) {
    return ring + (walk.start + steps * walk.step) % shape::ring;
  }

  struct four {
    Reals a, b, c, d;
  };

  /// Twice an orthogonal transform.
  static four hadamard(const Reals& a, const Reals& b, const Reals& c, const Reals& d) {
    return {(a + b) + (c + d), (a + b) - (c + d), (a - b) + (c - d), (a - b) - (c - d)};
  }

  /// Mixes one value from each ring: two Hadamard transforms, a rotation between their results, and a sign.
  /// Without the signs the rings' sums would only ever mix with each other, and keep their first norm for
  /// good.
  [[gnu::flatten]] static void pass(Real* __restrict to, const Real* __restrict from,
                                    const Real* __restrict signs, const wallace_plan<Real>& __restrict plan) {
    for (std::size_t row = 0; row < shape::rows; ++row) {
      for (std::size_t i = 0; i < shape::row; i += width) {
        const auto in = [&](std::size_t k) {
          return load(row_at(from + k * shape::pitch, plan.rings[k], row) + i);
        };
        const four x = hadamard(in(0), in(1), in(2), in(3));
        const four y = hadamard(in(4), in(5), in(6), in(7));

        const Reals sign = load(row_at(signs, plan.signs, row) + i);
        const Reals cosine = Reals(plan.cosine) * sign;
        const Reals sine = Reals(plan.sine) * sign;
        const auto rotate_into = [&](std::size_t k, const Reals& first, const Reals& second) {
          Real* out = to + k * shape::pitch + row * shape::row + i;
          store(out, cosine * first + sine * second);
          store(out + shape::pitch, cosine * second - sine * first);
        };
        rotate_into(0, x.a, y.a);
        rotate_into(2, x.b, y.b);
        rotate_into(4, x.c, y.c);
        rotate_into(6, x.d, y.d);
      }
    }
    for (Real* ring = to; ring != to + shape::rings * shape::pitch; ring += shape::pitch) {
      for (std::size_t i = 0; i < shape::row; i += width) store(ring + shape::ring + i, load(ring + i));
    }
  }

  [[gnu::flatten]] static void place(Real* out, const Real* z, std::size_t n, Real location, Real scale) {
    std::size_t i = 0;
    for (; i + width <= n; i += width) store(out + i, Reals(location) + Reals(scale) * load(z + i));
    for (; i < n; ++i) out[i] = location + scale * z[i];
  }
};

template <class Doubles, class Floats>
constexpr wallace_kernels list_wallace_kernels() {
  using wide = wallace_kernel<double, Doubles>;
  using narrow = wallace_kernel<float, Floats>;
  return {{wide::pass, wide::place}, {narrow::pass, narrow::place}};
}

}  // namespace
}  // namespace grand::detail
