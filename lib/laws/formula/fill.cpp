#include "laws/formula/fill.hpp"

#include "laws/gamma/fill.hpp"

namespace grand::detail {
namespace {

/// Where a double must lie for its rounding to that type to be kept_within() the support.
extremes range_for(const extremes& support, const sampler_request& request) {
  const auto kept = [&](double x) {
    return request.type == element::f32 ? double{kept_within<float>(x, support, request.caller_flushes)}
                                        : kept_within<double>(x, support, request.caller_flushes);
  };
  return {kept(support.least), kept(support.most)};
}

/// It is not inlined, so that only a law with gammas has their arrays on the stack.
[[gnu::noinline]] void run_with_gammas(const formula_method& method, formula_job job, further_chunk& words,
                                       double* out, marked_list& marked) {
  alignas(64) stage_array arrays[most_formula_gammas + 1];
  for (std::size_t i = 0; i < method.gammas; ++i) job.gammas[i] = arrays[i + 1].data();
  method.pass.shapes(job);
  for (std::size_t i = 0; i < method.gammas; ++i) {
    double* const shapes = job.gammas[i];
    std::fill(shapes + job.n, shapes + in_whole_rows(job.n), 1);
    raised_gammas(shapes, words, 2 * i, job.gammas[i] = arrays[i].data());
  }
  method.pass.samples(job, out, marked);
}

}  // namespace

void draw_formulas(const formula_method& method, const chunk_to_draw& chunk) {
  const parameter_chunk& p = chunk.parameters;
  const sampler_request& request = chunk.request;
  further_chunk words(chunk.from, chunk.offset, p.n, further_chunk::on_demand{});
  if (!method.takes_one_word || method.pass.samples == nullptr) words.ask_for_all();
  if (method.pass.samples == nullptr) {
    for (std::size_t i = 0; i < p.n; ++i) method.finish(chunk, words, i);
    return;
  }

  formula_job job{p.n, words.words(0), words.states(), p.at.data(), p.is_uniform};
  marked_list marked;
  const auto run = [&](const extremes& range, double* rows) {
    job.range = range;
    method.gammas == 0 ? method.pass.samples(job, rows, marked)
                       : run_with_gammas(method, job, words, rows, marked);
  };
  const bool has_one_support = p.is_uniform || !method.support_moves;
  if (method.support == nullptr) {
    alignas(64) stage_array rows;  // written before it is read
    run({0, least_long_count - 1}, rows.data());
    words.kernel().rows.store_floors(rows.data(), p.n, 1, request.type, chunk.out);
  } else if (const extremes first =
                 has_one_support ? range_for(method.support(p.values_at(0).data()), request) : extremes{0, 0};
             first.least != 0 || first.most != 0) {  // between two zeros, the pass would lose a sample's sign
    through_rows(chunk, [&](double* rows) { run(first, rows); });
  } else {
    through_rows(chunk, [&](double* rows) {
      run({-largest<double>, largest<double>}, rows);
      for (std::size_t i = 0; (request.type == element::f32 || request.caller_flushes) && i < p.n; ++i) {
        const extremes own = range_for(method.support(p.values_at(i).data()), request);
        rows[i] = clamped(rows[i], own.least, own.most);
      }
    });
  }
  words.ask_for(marked);
  for (const std::size_t i : marked) method.finish(chunk, words, i);
}

}  // namespace grand::detail
