// The fills of the hypergeometric.
#include "laws/formula/fill.hpp"
#include "laws/hypergeometric/definition.hpp"
#include "laws/hypergeometric/kernels.hpp"

namespace grand::detail {
namespace {

void store_urn_counts(const chunk_to_draw& chunk, const urn& law, double base, const double* offsets) {
  const row_kernels& rows = chunk.from.kernel().rows;
  alignas(64) std::array<std::int32_t, stage_chunk> counts;  // written before it is read
  rows.store_floors(offsets, chunk.parameters.n, law.sign, element::i32, counts.data());
  rows.store_counts(counts.data(), chunk.parameters.n, whole_number(law.sample_for(base)), chunk.request.type,
                    chunk.out);
}

/// Each round packs the lanes whose tries have all been rejected, and makes their next. It lists those that
/// are left open.
void try_in_rounds(const hypergeometric_kernels& kernel, const mountain<double>& hat,
                   const further_chunk& words, formula_job job, double* out, marked_list& left) {
  alignas(64) std::array<std::uint64_t, stage_chunk> packed_words;  // these are written before they are read
  alignas(64) stage_array packed_out;
  marked_list waiting{};
  marked_list marked;
  left.count = 0;
  for (std::uint64_t j = 0; job.n != 0; ++j) {
    double* const made = j == 0 ? out : packed_out.data();
    kernel.tries(job, hat, made, marked);
    for (std::size_t k = 0; j != 0 && k < job.n; ++k) out[waiting.at[k]] = made[k];
    job.n = 0;
    for (const std::uint16_t k : marked) {
      const std::uint16_t i = j == 0 ? k : waiting.at[k];
      if (made[k] == rejected_try) {
        packed_words[job.n] = words.states()[i];
        waiting.at[job.n++] = i;
      } else {
        left.at[left.count++] = i;
      }
    }
    const std::size_t in_rows = in_whole_rows(job.n);
    std::fill(packed_words.begin() + job.n, packed_words.begin() + in_rows, 0);
    words.kernel().rows.further_words(packed_words.data(), in_rows, j + 1, packed_words.data());
    job.words = packed_words.data();
  }
}

/// It is not inlined, so that its arrays are off the stack for a chunk of many urns.
[[gnu::noinline]] void draw_from_one_urn(const hypergeometric_kernels& kernel, const chunk_to_draw& chunk) {
  const parameter_chunk& p = chunk.parameters;
  const urn law(*p[0], *p[1], *p[2]);
  further_chunk words(chunk.from, chunk.offset, p.n, further_chunk::on_demand{});
  formula_job job{p.n, words.words(0), words.states()};
  job.range = {1 - least_long_count, least_long_count - 1};
  alignas(64) stage_array rows;  // written before it is read
  marked_list marked;
  const auto finish = [&](const auto& count) {
    words.ask_for(marked);
    for (const std::size_t i : marked)
      store_count(chunk.out, i, chunk.request.type,
                  whole_number(law.sample_for(count(further_words::of(words.at(i))))));
  };
  if (!law.is_summed()) {
    const urn_peak peak(law);
    const mountain<double> hat = peak.shape(law);
    words.ask_for_all();
    try_in_rounds(kernel, hat, words, job, rows.data(), marked);
    store_urn_counts(chunk, law, peak.mode, rows.data());
    finish([&](const further_words& own) { return peak.mode + peak.offset_from(hat, own); });
  } else {
    std::array<double, most_urn_terms> sums;
    std::size_t count = 0;
    for (urn_terms<lane_formula> terms(law); terms.sum <= 1 - least_plain_uniform; terms.advance(law))
      sums[count++] = terms.sum;
    kernel.sums(job, sums.data(), count, rows.data(), marked);
    store_urn_counts(chunk, law, 0, rows.data());
    finish([&](const further_words& own) { return summed_count(law, own); });
  }
}

void draw_hypergeometrics(const chunk_to_draw& chunk) {
  const auto& kernel = built_for<hypergeometric_kernels>(chunk.from.kernel().id);
  if (chunk.parameters.is_uniform && kernel.sums != nullptr) return draw_from_one_urn(kernel, chunk);
  draw_by_formula<hypergeometric>(chunk);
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
