#include "quantile/kernels.hpp"

#include "kernel/isa/this_isa.hpp"
#include "quantile/formulas.hpp"

namespace grand::detail {
namespace {

using formulas = quantile_formulas<this_isa>;
using doubles = formulas::doubles;
constexpr std::size_t width = this_isa::width<double>;

template <doubles (*Formula)(const double*, const doubles&), bool AvoidsZero = true>
[[gnu::flatten]] void apply(const double* v, double* u, std::size_t n) {
  const double own[] = {v[0], v[1], v[2]};  // or each store might change them
  for (std::size_t i = 0; i < n; i += width) {
    const doubles given = this_isa::load(u + i);
    this_isa::store(u + i, Formula(own, AvoidsZero ? formulas::nonzero(given) : given));
  }
}

/// Its tail sees to a u of 0.
constexpr quantile_formula normals = apply<formulas::normal, false>;

void lognormals(const double* v, double* u, std::size_t n) {
  normals(v, u, n);
  apply<formulas::lognormal_of, false>(v, u, n);
}

[[gnu::flatten]] void placed_normals(const quantile_placement& where, const double* u, std::size_t n,
                                     double* out) {
  const doubles location(where.location), scale(where.scale);
  for (std::size_t i = 0; i < n; i += width)
    this_isa::store(out + i, location + scale * formulas::normal(nullptr, this_isa::load(u + i)));
}

// These are plain loops, which the compiler turns into this instruction set's vectors.

/// tan(pi (u - 1/2)), as a quotient of two sines that each keep their precision near 0.
[[gnu::flatten]] void cauchys(const double* /*v*/, double* u, std::size_t n) {
  for (std::size_t i = 0; i < n; ++i) {
    const double given = u[i] == 0 ? stand_in_for_zero : u[i];
    u[i] = elementary::sin(elementary::pi * (given - 0.5)) /
           elementary::sin(elementary::pi * scalar::min(given, 1 - given));
  }
}

template <class Real>
[[gnu::flatten]] void place(const quantile_placement& given, const double* __restrict x, std::size_t n,
                            Real* __restrict out) {
  const quantile_placement where = given;
  for (std::size_t i = 0; i < n; ++i) {
    out[i] = static_cast<Real>(
        scalar::min(scalar::max(where.location + where.scale * x[i], where.least), where.most));
  }
}

void widen(const float* u, std::size_t n, double* out) {
  for (std::size_t i = 0; i < n; ++i) out[i] = double{u[i]};
}

}  // namespace

template <>
const quantile_kernels& built_for<quantile_kernels, this_isa_id>() {
  static constexpr quantile_kernels list{normals,
                                         apply<formulas::exponential>,
                                         lognormals,
                                         apply<formulas::laplace>,
                                         cauchys,
                                         apply<formulas::weibull>,
                                         apply<formulas::rayleigh>,
                                         apply<formulas::gumbel>,
                                         apply<formulas::logistic>,
                                         apply<formulas::pareto>,
                                         apply<formulas::lomax>,
                                         apply<formulas::power>,
                                         apply<formulas::triangular>,
                                         apply<formulas::henyey_greenstein>,
                                         apply<formulas::exponential, false>,
                                         place<double>,
                                         place<float>,
                                         placed_normals,
                                         widen};
  return list;
}

}  // namespace grand::detail
