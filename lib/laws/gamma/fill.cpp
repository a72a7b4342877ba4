#include "laws/gamma/fill.hpp"

#include "laws/gamma/definition.hpp"

namespace grand::detail {

void raised_gammas(const double* shapes, further_chunk& words, std::uint64_t j, double* out,
                   const double* roots) {
  const std::uint64_t* const first = words.words(j);
  marked_list marked;
  gamma_kernels_of(words).tries(shapes, roots, first, words.size(), out, marked);
  if (marked.count == 0) return;
  words.ask_for(marked);
  gamma_kernels_of(words).retries(shapes, first, words.states(), j, out, marked);
  for (const std::size_t i : marked) out[i] = finish_raised(shapes[i], further_words::of(words.at(i)), j);
}

void gammas_within(const extremes& range, const double* shapes, const double* scales, further_chunk& words,
                   double* out) {
  alignas(64) stage_array x;
  const bool any_raised = gamma_kernels_of(words).any_below_one(shapes, words.size());
  if (any_raised) words.ask_for_all();
  raised_gammas(shapes, words, 0, x.data());
  marked_list marked;
  gamma_kernels_of(words).gammas(shapes, scales, x.data(), any_raised ? words.words(drop_word) : nullptr,
                                 range, words.size(), out, marked);
  for (const std::size_t i : marked)
    out[i] = clamped(gamma_of(x[i], gamma_drop(shapes[i], further_words::of(words.at(i))), scales[i]),
                     range.least, range.most);
}

void draw_gammas(const chunk_to_draw& chunk) {
  further_chunk words(chunk.from, chunk.offset, chunk.parameters.n, further_chunk::on_demand{});
  const extremes range{least_sample(chunk.request), largest_in(chunk.request.type)};
  through_rows(chunk, [&](double* rows) {
    gammas_within(range, chunk.parameters[0], chunk.parameters[1], words, rows);
  });
}

template <>
const law_type& each_type<gamma>() noexcept {
  return each_type_with<gamma, draw_gammas>();
}

}  // namespace grand::detail
