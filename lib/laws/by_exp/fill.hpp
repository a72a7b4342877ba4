// The fill of each() for a law that has one of the exp_kernels.
#pragma once

#include "laws/by_exp/kernels.hpp"
#include "methods/comparison.hpp"
#include "samplers/each_sampler.hpp"
#include "table/table.hpp"

namespace grand::detail {
namespace {

/// Word 0 gives the standard sample, from the table that further_words reads.
template <class Law, const table& Standard, exp_pass exp_kernels::* Pass, bool TakesSecondWord = false>
void draw_by_exp(const chunk_to_draw& chunk) {
  const std::size_t n = chunk.parameters.n;
  further_chunk words(chunk.from, chunk.offset, n);
  alignas(64) stage_array x;  // written before it is read
  const std::uint64_t* const first = words.words(0);
  const table standard = Standard;
  for (std::size_t i = 0; i < n; ++i) {
    const bool needs_finish = is_marked(entries_of<double>(standard).slots[slot_of(first[i])], first[i]);
    x[i] = needs_finish ? __builtin_nan("") : 0 + unmarked_table_sample<double>(standard, first[i]);
  }
  (built_for<exp_kernels>(words.kernel().id).*Pass)(x.data(), n, chunk.parameters.at.data(),
                                                    TakesSecondWord ? words.words(1) : nullptr);
  with_sample_type<Law>(chunk.request.type, [&](auto zero) {
    using real = decltype(zero);
    for (std::size_t i = 0; i < n; ++i) {
      // The definition also takes any sample that may have to be held within the support.
      if (GRAND_LIKELY(ordinary<real>::scale(x[i]))) {
        static_cast<real*>(chunk.out)[i] = static_cast<real>(x[i]);
      } else {
        draw_element<Law>(chunk, words, i);
      }
    }
  });
}

}  // namespace
}  // namespace grand::detail
