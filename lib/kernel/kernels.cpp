// Fills in the table of kernels.hpp for one instruction set.

#include "kernel/kernels.hpp"
#include "kernel/array_loops.hpp"
#include "kernel/curve_rules.hpp"
#include "kernel/isa/this_isa.hpp"
#include "kernel/keyed_loops.hpp"
#include "kernel/row_loops.hpp"
#include "kernel/run_loops.hpp"
#include "kernel/table_rule.hpp"
#include "kernel/uniform_rules.hpp"

namespace grand::detail {
namespace {

template <class Isa, class Engine>
constexpr engine_kernels list_engine() {
  using maker = word_maker<Isa, Engine>;
  return {maker::seed, maker::skip, maker::template make_words<std::uint64_t>,
          maker::template make_words<std::uint32_t>};
}

/// Where fused multiply-add is emulated, the arithmetic is so long that a loop fused with the engine would
/// gain nothing.
template <class Isa, class Fit, class Real>
constexpr curve_kernels<Real> list_curve() {
  using engine = std::conditional_t<Isa::has_fma, sfc, void>;
  return {pass_with_runs<Isa, curve_rule<Fit, Real, false>, void, engine>(),
          pass_with_runs<Isa, curve_rule<Fit, Real, true>, void, engine>(), single_curve<Fit, Real>,
          single_keyed_curve<Fit, Real>};
}

template <class Isa, class Real>
constexpr kernel_set<Real> list_kernel_set() {
  using loops = array_loops<Isa, Real>;
  return {{pass_of<Isa, table_rule<Real, false, false>, xoshiro, void>(),
           pass_of<Isa, table_rule<Real, true, false>, xoshiro, void>(),
           pass_of<Isa, table_rule<Real, false, true>, xoshiro, sfc>(),
           pass_of<Isa, table_rule<Real, true, true>, xoshiro, sfc>()},
          {list_curve<Isa, normal_fit, Real>(), list_curve<Isa, exponential_fit, Real>()},
          pass_with_runs<Isa, uniform_rule<Real>, xoshiro, sfc>(),
          pass_with_runs<Isa, bits_rule<word_of<Real>>, xoshiro, sfc>(),
          loops::clamp,
          loops::normals_fit,
          loops::place_each};
}

template <class Isa>
constexpr kernels list_kernels() {
  return {this_isa_id,
          this_isa_id,
          {list_engine<Isa, xoshiro>(), list_engine<Isa, sfc>()},
          word_maker<Isa, sfc>::seed_run,
          keyed_loops<Isa>::list,
          copy_rows<Isa>,
          list_row_kernels<Isa>(),
          list_kernel_set<Isa, double>(),
          list_kernel_set<Isa, float>()};
}

}  // namespace

template <>
const kernels& built_for<kernels, this_isa_id>() {
  static constexpr kernels list = list_kernels<this_isa>();
  return list;
}

}  // namespace grand::detail
