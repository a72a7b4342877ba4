// The fill of a law that is a formula.
#pragma once

#include "laws/formula/kernels.hpp"
#include "methods/formula.hpp"
#include "samplers/each_sampler.hpp"

namespace grand::detail {

/// What the fill needs of a definition.
struct formula_method {
  const formula_pass& pass;
  bool takes_one_word;
  std::size_t gammas;
  bool support_moves;
  extremes (*support)(const double* v);  // null for a count
  void (*finish)(const chunk_to_draw& chunk, const further_chunk& words, std::size_t i);
};

void draw_formulas(const formula_method& method, const chunk_to_draw& chunk);

namespace {

template <class Law>
void draw_by_formula(const chunk_to_draw& chunk) {
  using law = definition<Law>;
  static_assert(law::gammas <= most_formula_gammas);
  formula_method method{built_for<formula_kernels<Law>>(chunk.from.kernel().id).pass,
                        law::takes_one_word,
                        law::gammas,
                        law::support_moves,
                        nullptr,
                        draw_element<Law>};
  if constexpr (!law::is_count) method.support = law::support;
  draw_formulas(method, chunk);
}

}  // namespace
}  // namespace grand::detail
