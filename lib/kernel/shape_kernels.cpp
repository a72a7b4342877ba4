// Fills in the table of shape_kernels.hpp for one instruction set.
#include "kernel/shape_kernels.hpp"

#include "kernel/isa/this_isa.hpp"
#include "kernel/isa/whole_rows.hpp"
#include "kernel/shape_steps.hpp"
#include "words/extra_words.hpp"

#include <array>

namespace grand::detail {
namespace {

template <class Isa>
struct shape_loops {
  using steps = shape_steps<Isa>;
  using doubles = typename steps::doubles;
  using integers = typename steps::integers;
  static constexpr std::size_t width = Isa::template width<double>;
  static constexpr double marked = __builtin_nan("");

  static integers times(const integers& x, std::uint64_t y) {
    if constexpr (width <= 2) {
      static_assert(width == 1, "with two lanes, the scalar multiplier is the faster");
      return x * y;
    } else {
      const integers crossed =
          Isa::multiply_low(x >> 32, integers(y)) + Isa::multiply_low(x, integers(y >> 32));
      return Isa::multiply_low(x, integers(y)) + Isa::template shift_left<32>(crossed);
    }
  }

  [[gnu::flatten]] static void further_words(const std::uint64_t* states, std::size_t n, std::uint64_t j,
                                             std::uint64_t* out) {
    for (std::size_t i = 0; i < n; i += width) {
      Isa::store(out + i, mixed_with(Isa::load(states + i) + integers(j * extra_words::stride),
                                     [](const integers& x, std::uint64_t y) { return times(x, y); }));
    }
  }

  [[gnu::flatten]] static void gamma_tries(const double* shapes, const double* normals,
                                           const std::uint64_t* words, std::size_t n, double* out) {
    for (std::size_t i = 0; i < n; i += width) {
      const typename steps::gamma_law law(Isa::load(shapes + i));
      const doubles z = Isa::load(normals + i);
      Isa::store(out + i, Isa::select(law.surely_keeps(z, steps::uniform_of(Isa::load(words + i))),
                                      law.sample(z), doubles(marked)));
    }
  }

  [[gnu::flatten]] static void drops(const double* shapes, std::size_t n, double* x) {
    for (std::size_t i = 0; i < n; i += width) {
      const doubles drop = steps::drop_of(Isa::load(shapes + i), Isa::load(x + i));
      Isa::store(x + i, Isa::select(drop <= doubles(greatest_plain_drop), drop, doubles(marked)));
    }
  }

  /// The bit tricks of exp would lose a NaN.
  static doubles exp_or_marked(const doubles& x) {
    return steps::exp(Isa::select(x == x, x, doubles(0))) + (x - x);  // NOLINT(misc-redundant-expression)
  }

  [[gnu::flatten]] static void scale_gammas(const double* drop, const double* scales, std::size_t n,
                                            double* x) {
    for (std::size_t i = 0; i < n; i += width) {
      doubles sample = Isa::load(x + i);
      if (drop != nullptr) sample = sample * exp_or_marked(doubles(0) - Isa::load(drop + i));
      Isa::store(x + i, sample * Isa::load(scales + i));
    }
  }

  [[gnu::flatten]] static void betas(const double* y, const double* x_drops, const double* y_drops,
                                     std::size_t n, double* x) {
    const auto drop = [](const double* all, std::size_t i) {
      return all == nullptr ? doubles(0) : Isa::load(all + i);
    };
    for (std::size_t i = 0; i < n; i += width) {
      const doubles factor = x_drops == nullptr && y_drops == nullptr
                                 ? doubles(1)
                                 : exp_or_marked(drop(x_drops, i) - drop(y_drops, i));
      Isa::store(x + i, steps::beta_of(Isa::load(x + i), Isa::load(y + i), factor));
    }
  }

  [[gnu::flatten]] static void plan_windows(const double* const* given, std::size_t n,
                                            window_plan<double[shape_chunk]>& plans) {
    for (std::size_t i = 0; i < n; i += width) {
      const window_plan<doubles> plan = steps::plan_window(Isa::load(given[0] + i), Isa::load(given[1] + i),
                                                           Isa::load(given[2] + i), Isa::load(given[3] + i));
      Isa::store(plans.kind + i, plan.kind);
      Isa::store(plans.origin + i, plan.origin);
      Isa::store(plans.unit + i, plan.unit);
      Isa::store(plans.least + i, plan.least);
      Isa::store(plans.most + i, plan.most);
      Isa::store(plans.g0 + i, plan.g0);
      Isa::store(plans.g1 + i, plan.g1);
      Isa::store(plans.g2 + i, plan.g2);
    }
  }

  [[gnu::flatten]] static void window_tries(const window_plan<double[shape_chunk]>& plans,
                                            const std::uint64_t* words, const double* z, const double* e,
                                            const double* tests, std::size_t n, double* out) {
    for (std::size_t i = 0; i < n; i += width) {
      const window_plan<doubles> plan =
          plan_at(plans, [&](const double* field) { return Isa::load(field + i); });
      const doubles s =
          Isa::select(plan.kind == doubles(by_uniform), steps::uniform_of(Isa::load(words + i)),
                      Isa::select(plan.kind == doubles(by_normal), Isa::load(z + i), Isa::load(e + i)));
      Isa::store(out + i, Isa::select(steps::window_keeps(plan, s, Isa::load(tests + i)),
                                      plan.origin + plan.unit * s, doubles(marked)));
    }
  }

  [[gnu::flatten]] static std::size_t find_marked(const double* x, std::size_t n, std::uint16_t* indices) {
    std::size_t count = 0;
    for (std::size_t first = 0; first < n; first += 64) {
      std::uint64_t found = 0;
      for (std::size_t i = first; i < n && i < first + 64; i += lane_count)
        found |= std::uint64_t{marked_in_row(x + i)} << (i - first);
      if (n - first < 64) found &= (std::uint64_t{1} << (n - first)) - 1;
      for (; found != 0; found &= found - 1)
        indices[count++] =
            static_cast<std::uint16_t>(first + static_cast<std::size_t>(__builtin_ctzll(found)));
    }
    return count;
  }

  static unsigned marked_in_row(const double* x) {
    const auto flags_at = [&](std::size_t i) {  // a NaN's magnitude is above infinity's
      const integers magnitude = bits_as<integers>(Isa::abs(Isa::load(x + i)));
      return Isa::is_negative(integers(0x7ff0000000000000) - magnitude);
    };
    if constexpr (width == 1) {
      unsigned bits = 0;
      for (std::size_t i = 0; i < lane_count; ++i) bits |= unsigned{flags_at(i)} << i;
      return bits;
    } else {
      std::array<decltype(flags_at(0)), lane_count / width> flags;
      for (std::size_t k = 0; k < flags.size(); ++k) flags[k] = flags_at(k * width);
      return Isa::flag_bits(flags);
    }
  }

  [[gnu::flatten]] static void store_wide(const double* x, double lo, double hi, std::size_t n, double* out) {
    std::size_t i = 0;
    for (; i + width <= n; i += width)
      Isa::store(out + i, steps::within(Isa::load(x + i), doubles(lo), doubles(hi)));
    for (; i < n; ++i) out[i] = shape_steps<scalar>::within(x[i], lo, hi);
  }

  static void store_narrow(const double* x, double lo, double hi, std::size_t n, float* out) {
    double held[shape_chunk];
    store_wide(x, lo, hi, n, held);
    for (std::size_t i = 0; i < n; ++i) out[i] = static_cast<float>(held[i]);
  }

  /// Two vectors at a time, since each has a chain of its own. The last may overlap those before.
  [[gnu::flatten]] static extremes extremes_of(const double* x, std::size_t n) {
    if constexpr (width > 1) {
      if (n < 2 * width) return shape_loops<scalar>::extremes_of(x, n);
    }
    doubles least(x[0]);
    doubles most(x[0]);
    auto ordered = least == most;
    for (std::size_t i = 0; i < n; i += 2 * width) {
      const doubles first = Isa::load(x + (i + width <= n ? i : n - width));
      const doubles second = Isa::load(x + (i + 2 * width <= n ? i + width : n - width));
      least = Isa::min(least, Isa::min(first, second));
      most = Isa::max(most, Isa::max(first, second));
      ordered = ordered && first == first && second == second;  // NOLINT(misc-redundant-expression)
    }
    if (!Isa::all(ordered)) return {marked, marked};
    double lanes[2][width];
    Isa::store(lanes[0], least);
    Isa::store(lanes[1], most);
    extremes found{x[0], x[0]};
    for (std::size_t k = 0; k < width; ++k)
      found = {scalar::min(found.least, lanes[0][k]), scalar::max(found.most, lanes[1][k])};
    return found;
  }
};

template <class Isa>
constexpr shape_kernels list_shape_kernels() {
  using loops = shape_loops<Isa>;
  using multiplier =
      std::conditional_t<(loops::width > 2), shape_loops<whole_rows<Isa>>, shape_loops<scalar>>;
  using rows = shape_loops<whole_rows<Isa>>;
  return {multiplier::further_words, rows::gamma_tries,  loops::drops,
          rows::scale_gammas,        rows::betas,        rows::plan_windows,
          loops::window_tries,       loops::find_marked, loops::store_wide,
          loops::store_narrow,       loops::extremes_of};
}

}  // namespace

template <>
const shape_kernels& built_for<shape_kernels, this_isa_id>() {
  static constexpr shape_kernels list = list_shape_kernels<this_isa>();
  return list;
}

}  // namespace grand::detail
