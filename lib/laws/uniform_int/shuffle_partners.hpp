// The random choices of a shuffle.
#pragma once

#include "sources/word_source.hpp"

namespace grand::detail {

/// Writes the partners that shuffle_partners() gives, from the words at offset 0 on.
void draw_shuffle_partners(word_source& from, std::uint64_t total, std::uint64_t first, std::size_t n,
                           std::uint64_t* out);

}  // namespace grand::detail
