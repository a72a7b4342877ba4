#include "builder/alias.hpp"

#include "core/double_double.hpp"
#include "core/elementary.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace grand::detail {
namespace {

/// Scales the weights to a sum of `columns`. A power of two first brings the largest near 1, so that nothing
/// overflows.
void rescale(std::vector<double>& weights, std::size_t columns) {
  const int exponent = elementary::exponent_of(*std::max_element(weights.begin(), weights.end()));
  const double first = elementary::times_power_of_two(1, -(exponent / 2));
  const double second = elementary::times_power_of_two(1, exponent / 2 - exponent);
  double_double sum;
  for (double& weight : weights) {
    weight = weight * first * second;
    sum = sum + double_double{weight, 0};
  }
  const double factor = static_cast<double>(columns) / sum.high;
  for (double& weight : weights) weight *= factor;
}

}  // namespace

// One index sweeps over the light columns and another over the heavy ones, which fill them up. A heavy column
// that has given its excess is light itself, and is filled at once from the next heavy one.
alias_table make_alias_table(std::vector<double> weights, std::size_t columns) {
  rescale(weights, columns);
  weights.resize(columns);
  alias_table table{std::move(weights), std::vector<std::uint32_t>(columns)};
  std::vector<double>& keep = table.keep;
  std::iota(table.other.begin(), table.other.end(), 0U);
  const auto heaviest = static_cast<std::uint32_t>(std::max_element(keep.begin(), keep.end()) - keep.begin());
  const auto heavy_from = [&](std::size_t i) {
    while (i < columns && !(keep[i] > 1)) ++i;
    return i;
  };

  std::size_t heavy = heavy_from(0);
  // What is left of the heavy column, free of accumulated rounding.
  double_double left{heavy < columns ? keep[heavy] : 0, 0};
  for (std::size_t light = 0; light < columns; ++light) {
    if (keep[light] >= 1 || table.other[light] != light) continue;
    // When the heavy columns have run out, all that is missing is rounding.
    table.other[light] = heavy < columns ? static_cast<std::uint32_t>(heavy) : heaviest;
    left = left + exact_sum(keep[light], -1);
    while (heavy < columns && left.high < 1) {
      const std::size_t next = heavy_from(heavy + 1);
      keep[heavy] = next < columns ? std::max(left.high, 0.0) : 1;
      if (next < columns) {
        table.other[heavy] = static_cast<std::uint32_t>(next);
        left = left + exact_sum(keep[next], -1);
      }
      heavy = next;
    }
  }
  for (double& share : keep) share = std::min(share, 1.0);
  return table;
}

}  // namespace grand::detail
