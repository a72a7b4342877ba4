// density::histogram and density::tabulated: the checks of data as people hold it.
#include <grand/density.hpp>

#include "core/errors.hpp"
#include "core/large_arrays.hpp"
#include "laws/density/density_factory.hpp"
#include "laws/tabulated/segment_table.hpp"

#include <algorithm>
#include <string>
#include <utility>

namespace grand {
namespace detail {
namespace {

struct column {
  const char* owner;
  const char* name;
  const std::vector<double>& values;

  [[nodiscard]] std::string entry(std::size_t i) const { return name + ("[" + std::to_string(i) + "]"); }
  [[nodiscard]] std::string shown(std::size_t i) const { return entry(i) + " = " + text_of(values[i]); }

  [[noreturn]] void fail(const std::string& cause) const { reject(owner + (": " + cause)); }
  [[noreturn]] void fail(std::size_t i, const char* requirement) const {
    reject((owner + (": " + entry(i))).c_str(), requirement, values[i]);
  }
};

/// Throws for a bad grid. Returns true if its values fall, and false if they rise.
bool check_grid(const column& grid, bool on_log_axis) {
  const std::vector<double>& x = grid.values;
  if (x.size() - 1 > segment_limit) {
    grid.fail(std::string(grid.name) + " has " + std::to_string(x.size()) + " entries, but the limit is " +
              std::to_string(segment_limit + 1));
  }
  int heading = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    if (!is_finite(x[i])) grid.fail(i, "finite");
    if (on_log_axis && x[i] <= 0) grid.fail(i, "> 0 on a log axis");
    if (i == 0 || x[i] == x[i - 1]) continue;
    const int step = x[i] > x[i - 1] ? 1 : -1;
    if (step == -heading) {
      grid.fail(std::string(grid.name) + " must rise or fall throughout, but " + grid.shown(i) +
                " turns back from " + grid.shown(i - 1));
    }
    if (!is_finite(x[i] - x[i - 1]))
      grid.fail(grid.shown(i - 1) + " and " + grid.shown(i) + " are further apart than the largest double");
    heading = step;
  }
  if (heading == 0) grid.fail(std::string(grid.name) + " spans no width: every entry is " + text_of(x[0]));
  return heading < 0;
}

void check_heights(const column& heights) {
  for (std::size_t i = 0; i < heights.values.size(); ++i) {
    if (!is_finite(heights.values[i]) || heights.values[i] < 0) heights.fail(i, "finite and >= 0");
  }
}

/// Copies the n values from `first` on in rising order of x, with room for the one that data_points adds.
std::vector<double> rising(const double* first, std::size_t n, bool falls) {
  std::vector<double> copy = array_with_room<double>(n + 1);
  copy.assign(first, first + n);
  if (falls) std::reverse(copy.begin(), copy.end());
  return copy;
}

density density_of(data_points data) {
  auto made = std::make_shared<const segment_table>(std::move(data));
  const placement support = made->support();
  const double log_mass = made->log_mass();
  return density_access::make(std::move(made), support, log_mass);
}

density histogram_of(const column& edges, const column& counts) {
  const std::size_t bins = counts.values.size();
  if (bins == 0 || edges.values.size() != bins + 1) {
    edges.fail("there must be at least 1 count and one more edge, but there are " + std::to_string(bins) +
               " counts and " + std::to_string(edges.values.size()) + " edges");
  }
  const bool falls = check_grid(edges, false);
  check_heights(counts);
  bool has_mass = false;
  for (std::size_t i = 0; i < bins; ++i) {
    if (counts.values[i] == 0) continue;
    has_mass = true;
    if (edges.values[i] == edges.values[i + 1]) {
      edges.fail(counts.shown(i) + " is in a bin of no width, at " + edges.shown(i) +
                 "; for a point mass, use density::point in a mixture");
    }
  }
  if (!has_mass) edges.fail("every count is 0");
  return density_of({interpolation::step, true, rising(edges.values.data(), bins + 1, falls),
                     rising(counts.values.data(), bins, falls)});
}

density tabulated_of(const column& x, const column& y, interpolation rule) {
  if (rule < interpolation::step || rule > interpolation::log_log)
    reject("tabulated: the rule", "one of grand::interpolation's, 1 to 5", static_cast<int>(rule));
  const std::size_t n = x.values.size();
  const bool steps = rule == interpolation::step;
  if (n < 2 || (y.values.size() != n && !(steps && y.values.size() == n - 1))) {
    x.fail("there must be at least 2 of x and as many of y, but there are " + std::to_string(n) + " and " +
           std::to_string(y.values.size()));
  }
  const bool falls = check_grid(x, has_log_x(rule));
  check_heights(y);
  // A step starts at its lesser x, so the y that has none is the first of a falling grid.
  const double* const heights = y.values.data() + (steps && falls && y.values.size() == n ? 1 : 0);
  bool has_mass = false;
  for (std::size_t i = 0; i + 1 < n; ++i) {
    if (x.values[i] == x.values[i + 1]) continue;
    const bool starts_above_0 = heights[i] > 0;
    const bool ends_above_0 = steps ? starts_above_0 : heights[i + 1] > 0;
    has_mass = has_mass || starts_above_0 || ends_above_0;
    if (has_log_y(rule) && starts_above_0 != ends_above_0) {
      x.fail(y.entry(starts_above_0 ? i + 1 : i) + " is 0, which no data_points on a log axis reaches from " +
             y.shown(starts_above_0 ? i : i + 1) + "; leave it out, or give an x twice to make a jump");
    }
  }
  if (!has_mass) x.fail("the density is zero everywhere");
  return density_of(
      {rule, false, rising(x.values.data(), n, falls), rising(heights, steps ? n - 1 : n, falls)});
}

}  // namespace
}  // namespace detail

density density::histogram(const std::vector<double>& edges, const std::vector<double>& counts) {
  return detail::in_default_environment(
      [&] { return detail::histogram_of({"histogram", "edges", edges}, {"histogram", "counts", counts}); });
}

density density::tabulated(const std::vector<double>& x, const std::vector<double>& y, interpolation rule) {
  return detail::in_default_environment(
      [&] { return detail::tabulated_of({"tabulated", "x", x}, {"tabulated", "y", y}, rule); });
}

}  // namespace grand
