// each() for a law whose parameters only place a standard sample.
#pragma once

#include "samplers/each_sampler.hpp"
#include "samplers/real_law.hpp"

namespace grand::detail {

/// Draws the chunk from the standard law, and replaces each sample x by place(x, its index).
template <class Place>
void draw_and_place(const chunk_to_draw& chunk, law_ref standard, const Place& place) {
  const std::size_t n = chunk.parameters.n;
  const sampler_request& request = chunk.request;
  standard.type->prepare(
      standard.law, {request.type, request.format, false, request.kernel},
      [&](const sampler& ready) { ready.draw(chunk.from, chunk.offset, chunk.out, n, 0); });
  with_real_type(request.type, [&](auto zero) {
    auto* const x = static_cast<decltype(zero)*>(chunk.out);
    for (std::size_t i = 0; i < n; ++i) x[i] = place(x[i], i);
  });
}

}  // namespace grand::detail
