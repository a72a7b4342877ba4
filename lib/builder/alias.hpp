// Walker's alias method: any weights as columns of equal probability, each shared by at most two outcomes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace grand::detail {

/// Column i gives outcome i with probability keep[i], and otherwise other[i]. A weight below the average has
/// its whole share in its own column, so however small it is, it is right to rounding, and a zero weight has
/// none.
struct alias_table {
  std::vector<double> keep;
  std::vector<std::uint32_t> other;
};

/// The weights must be finite and >= 0, and not all 0. Columns beyond them have weight 0, and there must be
/// fewer than 2^32. It takes linear time and no memory but the result's. Call it in the default
/// floating-point environment.
alias_table make_alias_table(std::vector<double> weights, std::size_t columns);

}  // namespace grand::detail
