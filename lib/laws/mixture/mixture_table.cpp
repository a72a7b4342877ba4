// The set-up of a mixture_table.
#include "laws/mixture/mixture_table.hpp"

#include "builder/alias.hpp"
#include "core/errors.hpp"
#include "laws/density/fill.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <utility>

namespace grand::detail {
namespace {

const table* table_in(const leaf& of) { return density_access::any_table_of(of.law).get(); }
bool is_point(const leaf& of) {
  return table_in(of) == nullptr && density_access::placement_of(of.law).scale == 0;
}

}  // namespace

mixture_table::mixture_table(std::vector<leaf> leaves) : leaves_(std::move(leaves)) {
  std::size_t count = 1;
  while (count < leaves_.size()) count *= 2;
  std::vector<double> weights;
  weights.reserve(count);
  for (const leaf& each : leaves_) weights.push_back(each.probability);
  const alias_table made = make_alias_table(std::move(weights), count);
  const std::vector<std::uint32_t> suppliers = find_suppliers();
  cuts_.reserve(count);
  leaf_choices_.reserve(2 * count);
  supplier_choices_.reserve(2 * count);
  for (std::size_t i = 0; i < count; ++i) {
    // The word's low bits pick the column. A column that one leaf fills has that leaf for both choices.
    const std::uint64_t cut = made.keep[i] < 1 ? static_cast<std::uint64_t>(made.keep[i] * 0x1p64) : 0;
    cuts_.push_back(cut & ~std::uint64_t{count - 1});
    for (const std::size_t choice : {std::size_t{made.other[i]}, i}) {
      leaf_choices_.push_back(choice < leaves_.size() ? static_cast<std::uint32_t>(choice) : 0);
      supplier_choices_.push_back(suppliers[leaf_choices_.back()]);
    }
  }
  find_targets();
  make_report();
}

std::vector<std::uint32_t> mixture_table::find_suppliers() {
  std::vector<std::uint32_t> of_leaf(leaves_.size());
  std::map<std::pair<const table*, bool>, std::size_t> shared;
  for (std::size_t i = 0; i < leaves_.size(); ++i) {
    const table* const from = table_in(leaves_[i]);
    const bool has_points = is_point(leaves_[i]);
    const std::size_t index =
        as_composite(from) != nullptr
            ? suppliers_.size()
            : shared.emplace(std::pair{from, has_points}, suppliers_.size()).first->second;
    if (index == suppliers_.size()) {
      suppliers_.push_back({from, density_access::placement_of(leaves_[i].law), 0, has_points, i});
    } else {
      suppliers_[index].only_leaf.reset();
    }
    suppliers_[index].probability += leaves_[i].probability;
    of_leaf[i] = static_cast<std::uint32_t>(index);
  }
  return of_leaf;
}

template <class Real>
void mixture_table::add_bounds(Real lo, Real hi) {
  auto& [plain, for_flushing] = std::get<bound_lists<Real>>(bounds_);
  plain.reserve(leaves_.size());
  for_flushing.reserve(leaves_.size());
  plain.push_back({lo, hi});
  avoid_subnormals(lo, hi);
  for_flushing.push_back({lo, hi});
}

void mixture_table::find_targets() {
  support_ = {0, 1, largest_double, -largest_double};
  places_.reserve(leaves_.size());
  for (const leaf& each : leaves_) {
    const placement& where = density_access::placement_of(each.law);
    support_.lo = std::min(support_.lo, where.lo);
    support_.hi = std::max(support_.hi, where.hi);

    // Tabulated data checks its own placement, which would be too late in the middle of a fill.
    const composite* const data = as_composite(table_in(each));
    if (data != nullptr) data->check({element::f64, where, false});
    const bool float_holds_scale =
        in_range<float>(where.scale) &&
        (data == nullptr || where.scale >= static_cast<double>(std::numeric_limits<float>::min()));

    float lo = 1;
    float hi = 0;
    if (is_point(each) && in_range<float>(where.lo)) {
      lo = hi = static_cast<float>(where.lo);
    } else if (where.lo <= largest<float> && where.hi >= -largest<float> && in_range<float>(where.location) &&
               float_holds_scale) {
      lo = at_or_above<float>(where.lo);
      hi = -at_or_above<float>(-where.hi);
    }
    if (lo > hi && float_refusal_.empty()) {
      float_refusal_ = is_point(each)
                           ? "the point mass at " + text_of(where.lo)
                           : "the mixture's component on [" + text_of(where.lo) + ", " + text_of(where.hi) +
                                 "], with location " + text_of(where.location) + " and scale " +
                                 text_of(where.scale) + ",";
    }
    places_.push_back(data != nullptr ? entry<double>{-0.0, 1} : entry<double>{where.location, where.scale});
    add_bounds(where.lo, where.hi);
    add_bounds(lo, hi);
  }
}

void mixture_table::make_report() {
  const auto bytes_of = [](const auto&... stores) { return (... + (stores.capacity() * sizeof stores[0])); };
  report_ = {leaves_.size() == 1 ? 0 : 4 * epsilon, 0,
             sizeof *this + bytes_of(leaves_, cuts_, leaf_choices_, supplier_choices_, places_, suppliers_) +
                 2 * bytes_of(std::get<0>(bounds_)[0], std::get<1>(bounds_)[0])};
  std::set<const table*> counted;
  for (const supplier& each : suppliers_) {
    if (each.from == nullptr) continue;
    const table_report own = report_of(*each.from);
    report_.error += each.probability * own.error;
    report_.marked_lanes += each.probability * own.marked_lanes;
    if (counted.insert(each.from).second) report_.bytes += own.bytes;
  }
}

}  // namespace grand::detail
