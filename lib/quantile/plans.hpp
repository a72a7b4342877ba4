// Which laws have a quantile, and how each is made from a formula.
#pragma once

#include <grand/quantile.hpp>

#include "methods/limits.hpp"
#include "quantile/kernels.hpp"

#include <array>
#include <string_view>

namespace grand::detail {

/// NumPy's Pareto, which has no class. Only the Python module asks for it.
inline constexpr auto lomax_kind = each_kind{255};

struct quantile_plan {
  quantile_formula formula;  // null leaves u as it is
  double location, scale;
  extremes ends;  // what 0 and 1 give

  /// Whether the law's samples never reach that end, though it is finite.
  bool is_open_below = false, is_open_above = false;
};

/// For the parameters v of a law that has a quantile. Throws std::invalid_argument for any other law.
quantile_plan plan_of(each_kind kind, const std::array<double, 4>& v, const quantile_kernels& kernels);

[[noreturn]] void reject_no_quantile(std::string_view law);

}  // namespace grand::detail
