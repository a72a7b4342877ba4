// What every law of vectors asks of a destination.
#pragma once

#include "samplers/sampler.hpp"

namespace grand::detail {

/// Throws std::invalid_argument, naming the law, unless the destination holds whole vectors of d components.
/// A vector may span whole cells, rows or planes, or lie within one. It may not straddle two.
void check_whole_vectors(const char* name, std::size_t d, const output_layout& out);

/// The draw_one of such a law, which throws: one word makes no vector.
[[noreturn]] void reject_single_draw(const void* law, single_source& from, element type, void* out);

}  // namespace grand::detail
