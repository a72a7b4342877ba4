// What format 2's curves leave of their densities: the finish draws marked lanes from it.
#pragma once

#include "table/table.hpp"

namespace grand::detail {

/// Slots and pieces as in a table, over a variable y: the curve's own v or u up to 1, and then the tail's x.
struct residual {
  const piece* pieces;
  const fork* forks;
};

extern const residual normal_residual;
extern const residual exponential_residual;

}  // namespace grand::detail
