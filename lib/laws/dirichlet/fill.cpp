// The Dirichlet: gammas, divided by their sum.
#include "laws/gamma/fill.hpp"
#include "laws/composition/kinds.hpp"
#include "laws/dirichlet/kernels.hpp"
#include "laws/dirichlet/steps.hpp"
#include "laws/gamma/definition.hpp"

namespace grand::detail {
namespace {

/// Fewer components than this are made one by one.
constexpr std::size_t fewest_for_stages = 12;

/// A gamma of shape 1 is an exponential, which is quicker to make.
[[gnu::always_inline]] inline double first_part(double alpha, const further_words& words) {
  return alpha == 1 ? fine_exponential(words, 0) : raised_gamma(alpha, words, 0);
}

/// The definition, for the vector whose first component has this index.
void one_dirichlet(const composition_batch& batch, std::size_t first) {
  using steps = dirichlet_steps<one_lane>;
  const std::size_t d = batch.dimension;
  const double* const alphas = batch.entries + first;
  double* const x = batch.x + first;
  double* const depths = batch.seconds + first;
  bool any_raised = false;
  for (std::size_t i = 0; i < d; ++i) {
    const further_words words(batch.words[first + i], batch.extra_at(first + i));
    x[i] = first_part(alphas[i], words);
    depths[i] = gamma_drop(alphas[i], words);
    any_raised = any_raised || alphas[i] < 1;
  }
  if (!any_raised) return divide_by_sum(x, d, batch.least);  // the steps below would change nothing more

  take_off_least(depths, d);
  for (std::size_t i = 0; i < d; ++i) x[i] = steps::weight_of(x[i], depths[i]);
  divide_by_sum(x, d, 0);
  for (std::size_t i = 0; i < d; ++i)
    x[i] = steps::finished(x[i], depths[i], alphas[i], batch.least);
}

/// first_part() and, if `any_raised`, gamma_drop() for a chunk of components.
void draw_parts(const composition_batch& batch, std::size_t first, bool any_raised) {
  const std::size_t n = std::min(stage_chunk, batch.size() - first);
  const double* const alphas = batch.entries + first;
  double* const x = batch.x + first;
  further_chunk words(*batch.from, batch.offset + first, n, further_chunk::on_demand{});
  const auto& kernel = built_for<dirichlet_kernels>(words.kernel().id);
  const extremes range = words.kernel().rows.extremes_of(alphas, n);
  if (any_raised) words.ask_for_all();

  marked_list marked;
  if (range.least != 1 || range.most != 1) raised_gammas(alphas, words, 0, x);
  if (range.least <= 1 && range.most >= 1) {
    kernel.exponentials(alphas, words.words(0), n, x, marked);
    words.ask_for(marked);
    for (const std::size_t i : marked) x[i] = first_part(1, further_words::of(words.at(i)));
  }
  if (!any_raised) return;
  double* const drops = batch.seconds + first;
  kernel.drops(alphas, words.words(drop_word), n, drops, marked);
  for (const std::size_t i : marked) drops[i] = gamma_drop(alphas[i], further_words::of(words.at(i)));
}

void make_dirichlets(composition_batch& batch) {
  const std::size_t n = batch.size();
  if (n < fewest_for_stages) {
    batch.load_words();
    for (std::size_t first = 0; first < n; first += batch.dimension) one_dirichlet(batch, first);
    return;
  }
  const isa id = batch.from->kernel().id;
  const bool any_raised = built_for<gamma_kernels>(id).any_below_one(batch.entries, n);
  for (std::size_t first = 0; first < n; first += stage_chunk) draw_parts(batch, first, any_raised);
  built_for<dirichlet_kernels>(id).shares(batch.entries, batch.x, any_raised ? batch.seconds : nullptr,
                                          batch.dimension, batch.count, batch.least);
}

/// If all the alphas are tiny, every drop could overflow. The sample is then a corner, whose odds a common
/// factor does not change.
void set_up_dirichlet(double* alphas, double* /*seconds*/, std::size_t d) {
  const bool are_tiny = std::all_of(alphas, alphas + d, [](double alpha) { return alpha < 0x1p-800; });
  const double factor = are_tiny ? 0x1p400 : 1;
  for (std::size_t i = 0; i < d; ++i) alphas[i] = std::abs(alphas[i]) * factor;  // the drop of -0 is negative
}

const char* dirichlet_fault(const entry_summary& alphas, double /*total*/) {
  if (alphas.sum == 0) return "the alphas are all 0";
  return alphas.sum <= 1e306 ? nullptr : "the sum of the alphas must be at most 1e306";
}

}  // namespace

const composition_method dirichlet_method{{"dirichlet", "alphas", nullptr, 0},
                                          {1e300, false, "from 0 to 1e300", dirichlet_fault, nullptr},
                                          false,
                                          set_up_dirichlet,
                                          make_dirichlets};

}  // namespace grand::detail
