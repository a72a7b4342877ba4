// The fill of each<beta>.
#include "laws/gamma/fill.hpp"
#include "laws/beta/definition.hpp"

namespace grand::detail {
namespace {

void draw_betas(const chunk_to_draw& chunk) {
  const parameter_chunk& p = chunk.parameters;
  further_chunk words(chunk.from, chunk.offset, p.n);
  const gamma_kernels& kernel = gamma_kernels_of(words);
  alignas(64) stage_array x;
  alignas(64) stage_array y;
  raised_gammas(p[0], words, 0, x.data());
  raised_gammas(p[1], words, second_gamma_word, y.data());
  const bool any_raised = kernel.any_below_one(p[0], p.n) || kernel.any_below_one(p[1], p.n);
  const extremes range{least_sample(chunk.request),
                       chunk.request.type == element::f64 ? last_below_one<double> : last_below_one<float>};
  through_rows(chunk, [&](double* rows) {
    marked_list marked;
    kernel.betas(p[0], p[1], x.data(), y.data(), any_raised ? words.words(drop_word) : nullptr, range, p.n,
                 rows, marked);
    for (const std::size_t i : marked) {
      const double drop = beta_drop(p[0][i], p[1][i], further_words::of(words.at(i)));
      rows[i] = clamped(beta_of(x[i], y[i], drop), range.least, range.most);
    }
  });
}

}  // namespace

template <>
const law_type& each_type<beta>() noexcept {
  return each_type_with<beta, draw_betas>();
}

}  // namespace grand::detail
