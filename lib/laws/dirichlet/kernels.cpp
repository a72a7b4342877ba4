#include "laws/dirichlet/kernels.hpp"

#include "kernel/isa/this_isa.hpp"
#include "kernel/stage_loops.hpp"
#include "laws/dirichlet/steps.hpp"

namespace grand::detail {
namespace {

/// Without inlining, the kernels of all instruction sets would share the conversion of a
/// std::integral_constant.
template <std::size_t N>
struct fixed_size {
  constexpr operator std::size_t() const { return N; }
};

/// Calls step(the first index, d) for each vector. With a constant d, the compiler puts several short vectors
/// in a register.
template <class Step>
[[gnu::always_inline]] inline void for_vectors(std::size_t d, std::size_t count, const Step& step) {
  const auto with = [&](auto size) __attribute__((always_inline)) {
    for (std::size_t v = 0; v < count; ++v) step(v * size, size);
  };
  if (d == 2) return with(fixed_size<2>{});
  if (d == 3) return with(fixed_size<3>{});
  if (d == 4) return with(fixed_size<4>{});
  with(d);
}

template <class Isa>
struct dirichlet_loops {
  /// The exponential of a lane that needs one, and 1 in any other.
  template <class On, class Condition>
  static auto exponential_if(On on, const Condition& is_needed, const std::uint64_t* words) {
    using steps = dirichlet_steps<On>;
    using doubles = typename steps::doubles;
    const doubles e = on.select(is_needed, steps::exponential_of(on.load(words)), doubles(1));
    return typename steps::tried{e, steps::if_negative(e - doubles(least_plain_exponential))};
  }

  [[gnu::flatten]] static void exponentials(const double* alphas, const std::uint64_t* words, std::size_t n,
                                            double* out, marked_list& marked) {
    in_stages<Isa>(n, out, [=](auto on, std::size_t i) {
      const auto alpha = on.load(alphas + i);
      const auto is_one = alpha == decltype(alpha)(1);
      auto made = exponential_if(on, is_one, words + i);
      made.x = on.select(is_one, made.x, on.load(out + i));
      return made;
    }).list(marked);
  }

  [[gnu::flatten]] static void drops(const double* alphas, const std::uint64_t* words, std::size_t n,
                                     double* out, marked_list& marked) {
    in_stages<Isa>(n, out, [=](auto on, std::size_t i) {
      const auto alpha = on.load(alphas + i);
      using doubles = std::remove_const_t<decltype(alpha)>;
      const auto is_raised = alpha < doubles(1);
      auto made = exponential_if(on, is_raised, words + i);
      made.x = on.select(is_raised, dirichlet_steps<decltype(on)>::drop_of(made.x, alpha), doubles(0));
      return made;
    }).list(marked);
  }

  [[gnu::flatten]] static void shares(const double* alphas, double* x, double* depths, std::size_t d,
                                      std::size_t count, double least) {
    const auto for_lanes = [&](const auto& step) {
      for_rows<Isa, rows_abreast<Isa>>(d * count, [&](auto on, std::size_t i) {
        on.store(x + i, step(dirichlet_steps<decltype(on)>{}, on.load(x + i), on.load(depths + i),
                             on.load(alphas + i)));
      });
    };
    if (depths != nullptr) {
      for_vectors(d, count, [=](std::size_t i, auto size) { take_off_least(depths + i, size); });
      for_lanes([](auto steps, const auto& raised, const auto& depth, const auto& /*alpha*/) {
        return steps.weight_of(raised, depth);
      });
    }
    const double floor = depths == nullptr ? least : 0;
    for_vectors(d, count, [=](std::size_t i, auto size) { divide_by_sum(x + i, size, floor); });
    if (depths == nullptr) return;
    for_lanes([=](auto steps, const auto& share, const auto& depth, const auto& alpha) {
      return steps.finished(share, depth, alpha, least);
    });
  }
};

}  // namespace

template <>
const dirichlet_kernels& built_for<dirichlet_kernels, this_isa_id>() {
  using loops = dirichlet_loops<this_isa>;
  static constexpr dirichlet_kernels list{loops::exponentials, loops::drops, loops::shares};
  return list;
}

}  // namespace grand::detail
