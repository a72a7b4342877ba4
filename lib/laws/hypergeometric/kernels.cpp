#include "laws/hypergeometric/kernels.hpp"

#include "kernel/isa/this_isa.hpp"
#include "laws/formula/loops.hpp"
#include "laws/hypergeometric/steps.hpp"

namespace grand::detail {
namespace {

template <class Isa>
struct hypergeometric_loops {
  using inputs = row_inputs<Isa>;
  using on = typename inputs::on;
  using doubles = typename inputs::doubles;

  [[gnu::flatten]] static void sums(const formula_job& job, const double* sums, std::size_t count,
                                    double* out, marked_list& marked) {
    for_formula_rows<Isa>(job, out, marked, [&](inputs& from, std::size_t /*first*/) {
      const doubles u = from.uniform(0);
      from.mark_if_negative(doubles(1 - least_plain_uniform) - u);
      doubles k(0);
      for (std::size_t i = 0; i < count; ++i)
        k = on::select(u >= doubles(sums[i]), doubles(double_from(i + 1)), k);
      return k;
    });
  }

  /// Until every lane is settled. One that its bounds leave open is marked.
  [[gnu::flatten]] static void tries(const formula_job& job, const mountain& law, double* out,
                                     marked_list& marked) {
    for_formula_rows<Isa>(job, out, marked, [&](inputs& from, std::size_t /*first*/) {
      doubles d(0);
      doubles kept_by(0);
      doubles open_by(-1);
      for (std::uint64_t j = 0; !on::all(open_by >= doubles(0)); ++j) {
        const mountain_try<on> tried(law, from.word(j));
        const auto is_waiting = open_by < doubles(0);
        d = on::select(is_waiting, tried.d, d);
        kept_by = on::select(is_waiting, tried.kept_by, kept_by);
        open_by = on::select(is_waiting, on::max(tried.open_by, tried.kept_by), open_by);
      }
      from.mark_if_negative(kept_by);
      return d;
    });
  }
};

template <class Isa>
constexpr hypergeometric_kernels list_hypergeometric_kernels() {
  if constexpr (Isa::template width<double> == 1) {
    return {};
  } else {
    return {hypergeometric_loops<Isa>::sums, hypergeometric_loops<Isa>::tries};
  }
}

}  // namespace

template <>
const hypergeometric_kernels& built_for<hypergeometric_kernels, this_isa_id>() {
  static constexpr hypergeometric_kernels list = list_hypergeometric_kernels<this_isa>();
  return list;
}

}  // namespace grand::detail
