// What the vector passes of counts share.
//
// A pass marks every lane where it might differ from the law's definition. So its own arithmetic decides no
// bit, and may be fused or not.
#pragma once

#include "kernel/isa/this_isa.hpp"
#include "kernel/isa/whole_rows.hpp"
#include "kernel/pass_loops.hpp"

namespace grand::detail {
namespace {

/// The base of the rules of counts. They read their words from memory, because the finish needs them again.
template <class Word>
struct word_rule {
  using word = Word;
  using output = Word;
  static constexpr marking marks = marking::by_lookup;
};

/// The pass of a rule with few steps, which gains from a loop fused with format 2's engine.
template <class Isa, class Rule>
constexpr pass light() {
  return pass_of<Isa, Rule, in_turn<xoshiro>, sfc>();
}

template <class Isa, class Rule>
constexpr pass heavy() {
  return pass_of<Isa, Rule, in_turn<xoshiro>, in_turn<sfc>>();
}

/// The pass of a rule with a long chain of dependent steps, which it takes for several vectors side by side.
template <class Isa, class Rule>
constexpr pass long_rule() {
  return pass_on<Isa, four_abreast<Isa>, whole_rows<Isa>, Rule>();
}

}  // namespace
}  // namespace grand::detail
