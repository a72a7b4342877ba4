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

/// Whether the component has no drop and needs no other word. If so, x is its first_part().
[[gnu::always_inline]] inline bool made_by_first_word(double alpha, std::uint64_t word, double& x) {
  if (alpha < 1) return false;
  if (alpha == 1) return (x = gamma_lane::exponential_of(word)) >= least_plain_exponential;
  const gamma_lane::tried first = gamma_lane::gamma_law(alpha).attempt(word);
  x = first.x;
  return is_unmarked(first.marks);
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
    depths[i] = 0;
    if (made_by_first_word(alphas[i], batch.words[first + i], x[i])) continue;
    const further_words words(batch.words[first + i], batch.extra_at(first + i));
    x[i] = first_part(alphas[i], words);
    depths[i] = gamma_drop(alphas[i], words);
    any_raised = any_raised || alphas[i] < 1;
  }
  if (!any_raised) return divide_by_sum(x, d, batch.least);  // the steps below would change nothing more

  take_off_least(depths, d);
  for (std::size_t i = 0; i < d; ++i) x[i] = steps::weight_of(x[i], depths[i]);
  divide_by_sum(x, d, 0);
  for (std::size_t i = 0; i < d; ++i) x[i] = steps::finished(x[i], depths[i], alphas[i], batch.least);
}

/// Equal alphas have one root, which the gamma's pass finds.
bool has_roots(const composition_batch& batch) {
  return batch.roots != nullptr && batch.range->least != batch.range->most;
}

/// first_part() and, if any alpha is below 1, gamma_drop() for a chunk of components.
void draw_parts(const composition_batch& batch, std::size_t first) {
  const std::size_t n = std::min(stage_chunk, batch.size() - first);
  const double* const alphas = batch.entries + first;
  double* const x = batch.x + first;
  further_chunk words(*batch.from, batch.offset + first, n, further_chunk::on_demand{});
  const auto& kernel = built_for<dirichlet_kernels>(words.kernel().id);
  const extremes range = *batch.range;
  const bool any_raised = range.least < 1;
  if (any_raised) words.ask_for_all();

  marked_list marked;
  if (range.least != 1 || range.most != 1)
    raised_gammas(alphas, words, 0, x, has_roots(batch) ? batch.roots + first : nullptr);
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
  const kernels& kernel = batch.from->kernel();
  if (!batch.range) {
    batch.range = kernel.rows.extremes_of(batch.entries, n);
    if (has_roots(batch)) built_for<gamma_kernels>(kernel.id).roots(batch.entries, n, batch.roots);
  }
  for (std::size_t first = 0; first < n; first += stage_chunk) draw_parts(batch, first);
  double* const drops = batch.range->least < 1 ? batch.seconds : nullptr;
  built_for<dirichlet_kernels>(kernel.id).shares(batch.entries, batch.x, drops, batch.dimension, batch.count,
                                                 batch.least);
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
                                          fifth_array::roots,
                                          set_up_dirichlet,
                                          make_dirichlets};

}  // namespace grand::detail
