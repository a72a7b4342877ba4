// The pool transform of Wallace's method, written once for vectors of any width and for single lanes.

#include "classic/wallace_kernels.hpp"

#include "kernel/isa/this_isa.hpp"

#include <cstddef>

namespace grand::detail {
namespace {

template <class Isa, class Real>
struct wallace_kernel {
  using sizes = pool_sizes<Real>;
  using reals = typename Isa::template vector<Real>;
  static constexpr std::size_t width = Isa::template width<Real>;

  static const Real* row_at(const Real* ring, const ring_walk& walk, std::size_t steps) {
    return ring + (walk.start + steps * walk.step) % sizes::ring;
  }

  struct four {
    reals a, b, c, d;
  };

  /// Twice an orthogonal transform.
  static four hadamard(const reals& a, const reals& b, const reals& c, const reals& d) {
    return {(a + b) + (c + d), (a + b) - (c + d), (a - b) + (c - d), (a - b) - (c - d)};
  }

  /// Mixes one value from each ring: two Hadamard transforms, a rotation between their results, and a sign.
  /// Without the signs the rings' sums would only ever mix with each other, and keep their first norm for
  /// good.
  [[gnu::flatten]] static void pass(Real* __restrict to, const Real* __restrict from,
                                    const Real* __restrict signs, const wallace_plan<Real>& __restrict plan) {
    for (std::size_t row = 0; row < sizes::rows; ++row) {
      for (std::size_t i = 0; i < sizes::row; i += width) {
        const auto in = [&](std::size_t k) {
          return Isa::load(row_at(from + k * sizes::pitch, plan.rings[k], row) + i);
        };
        const four x = hadamard(in(0), in(1), in(2), in(3));
        const four y = hadamard(in(4), in(5), in(6), in(7));

        const reals sign = Isa::load(row_at(signs, plan.signs, row) + i);
        const reals cosine = reals(plan.cosine) * sign;
        const reals sine = reals(plan.sine) * sign;
        const auto rotate_into = [&](std::size_t k, const reals& first, const reals& second) {
          Real* out = to + k * sizes::pitch + row * sizes::row + i;
          Isa::store(out, cosine * first + sine * second);
          Isa::store(out + sizes::pitch, cosine * second - sine * first);
        };
        rotate_into(0, x.a, y.a);
        rotate_into(2, x.b, y.b);
        rotate_into(4, x.c, y.c);
        rotate_into(6, x.d, y.d);
      }
    }
    for (Real* ring = to; ring != to + sizes::rings * sizes::pitch; ring += sizes::pitch) {
      for (std::size_t i = 0; i < sizes::row; i += width)
        Isa::store(ring + sizes::ring + i, Isa::load(ring + i));
    }
  }

  [[gnu::flatten]] static void place(Real* out, const Real* z, std::size_t n, Real location, Real scale) {
    std::size_t i = 0;
    for (; i + width <= n; i += width) Isa::store(out + i, reals(location) + reals(scale) * Isa::load(z + i));
    for (; i < n; ++i) out[i] = location + scale * z[i];
  }
};

template <class Isa>
constexpr wallace_kernels list_wallace_kernels() {
  using wide = wallace_kernel<Isa, double>;
  using narrow = wallace_kernel<Isa, float>;
  return {{wide::pass, wide::place}, {narrow::pass, narrow::place}};
}

}  // namespace

template <>
const wallace_kernels& built_for<wallace_kernels, this_isa_id>() {
  static constexpr wallace_kernels list = list_wallace_kernels<this_isa>();
  return list;
}

}  // namespace grand::detail
