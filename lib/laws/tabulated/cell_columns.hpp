// An alias table whose weights are whole numbers of cells. The general one of builder/alias.hpp allows shares
// as small as any double, and would take three times the time and the memory.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace grand::detail {

/// `count` columns of 2^cell_bits cells each, as in indexed_parameters, for cell_bits <= 32. Tile i gets
/// cells[i] of them, and one more tile the `rest`. A column that one tile fills names that same tile as its
/// other one, and has the cut 0.
std::vector<std::uint64_t> columns_of(const std::vector<float>& cells, std::uint64_t rest, std::size_t count,
                                      int cell_bits);

}  // namespace grand::detail
