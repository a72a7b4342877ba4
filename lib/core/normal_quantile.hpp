// The inverse of the normal's CDF, with the same bits on every platform.
#pragma once

namespace grand::detail {

/// The x >= 0 that a standard normal exceeds with probability 0 < tail <= 1/2, to a few units in the last
/// place.
double normal_tail_quantile(double tail);

}  // namespace grand::detail
