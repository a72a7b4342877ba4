// The fills of the hypergeometric.
#include "laws/hypergeometric/definition.hpp"
#include "laws/hypergeometric/kernels.hpp"
#include "samplers/each_sampler.hpp"

namespace grand::detail {
namespace {

void store_urn_counts(const chunk_to_draw& chunk, const urn& law, double base, const double* offsets) {
  const row_kernels& rows = chunk.from.kernel().rows;
  alignas(64) std::array<std::int32_t, stage_chunk> counts;  // written before it is read
  rows.store_floors(offsets, chunk.parameters.n, static_cast<double>(law.sign), element::i32, counts.data());
  rows.store_counts(counts.data(), chunk.parameters.n, law.sample_for(base), chunk.request.type, chunk.out);
}

void draw_hypergeometrics(const chunk_to_draw& chunk) {
  const parameter_chunk& p = chunk.parameters;
  const auto& kernel = built_for<hypergeometric_kernels>(chunk.from.kernel().id);
  if (!p.is_uniform || kernel.sums == nullptr) return draw_one_by_one<hypergeometric>(chunk);

  const urn law(*p[0], *p[1], *p[2]);
  further_chunk words(chunk.from, chunk.offset, p.n, further_chunk::on_demand{});
  formula_job job{p.n, words.words(0), words.states()};
  job.range = {1 - least_long_count, least_long_count - 1};
  alignas(64) stage_array rows;  // written before it is read
  marked_list marked;
  const auto finish = [&](const auto& count) {
    words.ask_for(marked);
    for (const std::size_t i : marked)
      store_count(chunk.out, i, chunk.request.type, law.sample_for(count(further_words::of(words.at(i)))));
  };
  if (law.takes_tries()) {
    const urn_peak peak(law);
    const mountain hat = peak.shape();
    words.ask_for_all();
    kernel.tries(job, hat, rows.data(), marked);
    store_urn_counts(chunk, law, peak.mode, rows.data());
    finish([&](const further_words& own) { return peak.mode + peak.offset_from(hat, own); });
  } else {
    std::array<double, urn_terms::most> sums;
    std::size_t count = 0;
    for (urn_terms terms(law); terms.sum <= 1 - least_plain_uniform; terms.advance(law))
      sums[count++] = terms.sum;
    kernel.sums(job, sums.data(), count, rows.data(), marked);
    store_urn_counts(chunk, law, 0, rows.data());
    finish([&](const further_words& own) { return summed_count(law, own); });
  }
}

/// Where counts come as reals, whole numbers at the extremes do not show that all are whole.
bool urns_fit(const chunk_to_check& chunk) {
  for (std::size_t which = 0; which < 3; ++which) {
    if (chunk.arguments.is_array(which) && is_real_type(chunk.arguments.type_of(which))) return false;
  }
  return corners_fit(chunk);
}

}  // namespace

template <>
const law_type& each_type<hypergeometric>() noexcept {
  return each_type_with<hypergeometric, draw_hypergeometrics, stage_chunk, urns_fit>();
}

}  // namespace grand::detail
