// The fill of each<truncated_normal>.
#include "laws/truncated_normal/definition.hpp"
#include "laws/truncated_normal/kernels.hpp"
#include "samplers/each_sampler.hpp"

namespace grand::detail {
namespace {

/// corners_fit() would not do: one element's lo may lie above another's hi, though each window is sound.
bool windows_fit(const chunk_to_check& chunk) {
  const parameter_chunk& p = chunk.parameters;
  const element type = chunk.request.type;
  const extremes means = chunk.extremes_of(0);
  const extremes stddevs = chunk.extremes_of(1);
  const double widest[] = {std::max(-means.least, means.most), stddevs.most, 0, 1};
  return stddevs.least > 0 && fault_of<truncated_normal>(widest, type) == nullptr &&
         built_for<truncated_normal_kernels>(chunk.request.kernel->id)
             .windows_are_open(p[2], p[3], rounding_of(type), farthest_start(type, stddevs.most), p.n);
}

void draw_truncated_normals(const chunk_to_draw& chunk) {
  const parameter_chunk& p = chunk.parameters;
  const sampler_request& request = chunk.request;
  further_chunk words(chunk.from, chunk.offset, p.n, further_chunk::on_demand{});
  through_rows(chunk, [&](double* rows) {
    marked_list marked;
    built_for<truncated_normal_kernels>(words.kernel().id)
        .windows(p.at.data(), words.words(0), rounding_of(request.type), p.n, rows, marked);
    words.ask_for(marked);
    with_sample_type<truncated_normal>(request.type, [&](auto zero) {
      for (const std::size_t i : marked) {
        const double v[] = {p[0][i], p[1][i], p[2][i], p[3][i]};
        const lane_words own = words.at(i);
        rows[i] = double{any_sample<truncated_normal, decltype(zero)>(v, own, request.caller_flushes)};
      }
    });
  });
}

}  // namespace

template <>
const law_type& each_type<truncated_normal>() noexcept {
  return each_type_with<truncated_normal, draw_truncated_normals, stage_chunk, windows_fit>();
}

}  // namespace grand::detail
