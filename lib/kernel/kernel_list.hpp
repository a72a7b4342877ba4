// Fills in the table of kernels.hpp for one instruction set.
#pragma once

#include "kernel/array_loops.hpp"
#include "kernel/kernels.hpp"
#include "kernel/pass_loops.hpp"
#include "kernel/table_rule.hpp"
#include "kernel/uniform_rules.hpp"

namespace grand::detail {
namespace {

template <class Isa, class Engine>
constexpr engine_kernels list_engine() {
  using maker = word_maker<Isa, Engine>;
  return {word_maker<Isa, xoshiro>::seed, maker::skip, maker::template make_words<std::uint64_t>,
          maker::template make_words<std::uint32_t>};
}

template <class Isa, class Real>
constexpr kernel_set<Real> list_kernel_set() {
  using loops = array_loops<Isa, Real>;
  return {{pass_of<Isa, table_rule<Real, false, false>, xoshiro, void>(),
           pass_of<Isa, table_rule<Real, true, false>, xoshiro, void>(),
           pass_of<Isa, table_rule<Real, false, true>, xoshiro, sfc>(),
           pass_of<Isa, table_rule<Real, true, true>, xoshiro, sfc>()},
          pass_of<Isa, uniform_rule<Real>, xoshiro, sfc>(),
          pass_of<Isa, bits_rule<word_of<Real>>, xoshiro, sfc>(),
          loops::clamp,
          loops::normals_fit,
          loops::place_each};
}

template <class Isa>
constexpr kernels list_kernels() {
  return {{list_engine<Isa, xoshiro>(), list_engine<Isa, sfc>()},
          list_kernel_set<Isa, double>(),
          list_kernel_set<Isa, float>()};
}

}  // namespace
}  // namespace grand::detail
