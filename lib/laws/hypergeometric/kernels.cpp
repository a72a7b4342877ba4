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

  [[gnu::flatten]] static void tries(const formula_job& job, const mountain<double>& law, double* out,
                                     marked_list& marked) {
    for_formula_rows<Isa>(job, out, marked, [&](inputs& from, std::size_t /*first*/) {
      const mountain_try<on> tried(law, from.word(0));
      from.mark_if_negative(tried.kept_by);
      const auto is_rejected = on::max(tried.open_by, tried.kept_by) < doubles(0);
      return on::select(is_rejected, doubles(rejected_try), tried.d);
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
