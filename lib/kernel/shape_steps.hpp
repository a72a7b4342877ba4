// The arithmetic of the gamma, the beta and the truncated normal without a table, for a double or a vector of
// them. The vector passes and the scalar samplers share it, so their bits are the same. Nothing here is
// fused.
#pragma once

#include "core/exp_series.hpp"
#include "kernel/isa/scalar.hpp"
#include "kernel/shape_kernels.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct shape_steps {
  using doubles = typename Isa::template vector<double>;
  using integers = typename Isa::integers;

  /// On [0, 1), from the low 52 bits.
  static doubles uniform_of(const integers& word) {
    return Isa::with_fraction_of(bits_as<doubles>(word), doubles(1)) - doubles(1);
  }

  /// The bits of elementary::exp, for |x| <= 700.
  static doubles exp(const doubles& x) {
    const elementary::exp_parts<doubles> parts = elementary::split_exp(x);
    return bits_as<doubles>(bits_as<integers>(parts.fraction) +
                            Isa::template shift_left<52>(bits_as<integers>(parts.shifted_n)));
  }

  /// Marsaglia and Tsang (2000): with d = shape - 1/3 and y = z / sqrt(9 d), the normal z gives d (1 + y)^3,
  /// and is kept with probability exp(-G), where G = 3 d (y - y^2/2 + y^3/3 - log(1 + y)). A shape below 1 is
  /// raised by 1.
  struct gamma_law {
    explicit gamma_law(const doubles& shape)
        : d(shape + Isa::select(shape < doubles(1), doubles(2.0 / 3), doubles(-1.0 / 3))),
          c(doubles(1.0 / 3) / Isa::sqrt(d)) {}

    [[nodiscard]] doubles sample(const doubles& z) const {
      const doubles t = doubles(1) + c * z;
      return d * (t * t * t);
    }

    /// Forsythe's first comparison, against the bound G <= (z y)^2 / (12 min(1, 1 + y)). False for a NaN z.
    [[nodiscard]] auto surely_keeps(const doubles& z, const doubles& u) const {
      const doubles y = c * z;
      const doubles zy = z * y;
      return doubles(12) * u * Isa::min(doubles(1) + y, doubles(1)) > zy * zy;
    }

    doubles d, c;
  };

  /// A raised shape is brought back by the factor exp(-drop), where e is a standard exponential.
  static doubles drop_of(const doubles& shape, const doubles& e) {
    return Isa::select(shape < doubles(1), e / shape, doubles(0));
  }

  static doubles beta_of(const doubles& x, const doubles& y, const doubles& factor_of_y) {
    return x / (x + y * factor_of_y);
  }

  /// Chooses among Robert's proposals (1995), with the window mirrored if need be so that its far end is on
  /// the right.
  static window_plan<doubles> plan_window(const doubles& mean, const doubles& stddev, const doubles& lo,
                                          const doubles& hi) {
    const doubles zero(0);
    const doubles endless(__builtin_inf());
    const auto mirrored = hi - mean < mean - lo;
    const doubles near = Isa::select(mirrored, hi, lo);
    const doubles unit = Isa::select(mirrored, zero - stddev, stddev);
    const doubles a = (near - mean) / unit;
    const doubles width = (hi - lo) / stddev;

    // The exponential's best rate. Far out it is a itself, whose square could overflow.
    const doubles tame = Isa::max(Isa::min(a, doubles(0x1p30)), doubles(-1));
    const doubles rate = Isa::max(a, doubles(0.5) * (tame + Isa::sqrt(tame * tame + doubles(4))));
    const doubles step = doubles(1) / rate;
    const doubles curve = doubles(0.5) * step * step;

    const doubles inner = Isa::select(a < zero, doubles(0.5) * a * a, zero);
    const auto flat = inner + width * (a + doubles(0.5) * width) <= doubles(1.2);
    const auto wide = a < doubles(-0.47);
    const auto pick = [&](const doubles& if_flat, const doubles& if_wide, const doubles& if_tail) {
      return Isa::select(flat, if_flat, Isa::select(wide, if_wide, if_tail));
    };
    return {pick(doubles(by_uniform), doubles(by_normal), doubles(by_exponential)),
            pick(near, mean, near),
            pick(Isa::select(mirrored, lo - hi, hi - lo), unit, unit * step),
            pick(zero, a, zero),
            pick(endless, (Isa::select(mirrored, lo, hi) - mean) / unit, width * rate),
            pick(inner, zero, curve),
            pick(a * width, zero, doubles(-2) * curve),
            pick(doubles(0.5) * width * width, zero, curve)};
  }

  /// Whether the proposal s is kept, given a standard exponential e. False if either is NaN.
  static auto window_keeps(const window_plan<doubles>& plan, const doubles& s, const doubles& e) {
    return s >= plan.least && s <= plan.most && e >= plan.g0 + s * (plan.g1 + s * plan.g2);
  }

  static doubles within(const doubles& x, const doubles& lo, const doubles& hi) {
    const doubles raised = Isa::select(x < lo, lo, x);
    return Isa::select(raised > hi, hi, raised);
  }
};

}  // namespace
}  // namespace grand::detail
