// The two committed tables, each beside the distribution that it should give.
#pragma once

#include "support/statistics.hpp"
#include "table/table.hpp"

#include <algorithm>
#include <cmath>

namespace grand::test {

struct law {
  const char* name;
  const detail::table& from;
  double (*beyond)(double x);  // P(|X| > x)

  /// The slot that holds x >= 0.
  [[nodiscard]] std::size_t slot_at(double x) const {
    const auto below = [&](const detail::piece& slot) { return slot.a + slot.d <= x; };
    const detail::piece* const last = from.pieces + detail::slot_count - 1;
    return static_cast<std::size_t>(std::partition_point(from.pieces, last, below) - from.pieces);
  }
};

inline const law normal_law{"normal", detail::normal_table, [](double x) { return 2 * normal_cdf(-x); }};
inline const law exponential_law{"exponential", detail::exponential_table,
                                 [](double x) { return std::exp(-x); }};

}  // namespace grand::test
