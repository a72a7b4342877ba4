// A fill of any destination, from any source, with any law: on one thread or on a team.
#pragma once

#include "fill/destination.hpp"
#include "samplers/sampler.hpp"

namespace grand::detail {

/// Calls use() with a source that gives the same words, and that only the calling thread uses.
using source_lender = function_ref<void(function_ref<void(word_source&)> use)>;

/// Uses the team unless it is null, the fill is short, or a fork has made it unsafe. If threads throw, the
/// exception of the earliest share is passed on when all have ended. `phase` is that of destination::write().
void fill_destination(const destination& out, word_source& from, std::uint64_t phase, law_ref law,
                      team_function team, source_lender lend_source);

}  // namespace grand::detail
