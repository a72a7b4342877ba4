#include "laws/uniform_int/choose_distinct.hpp"

#include <grand/each.hpp>
#include <grand/word_place.hpp>

#include "core/errors.hpp"
#include "core/fp_environment.hpp"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

namespace grand::detail {
namespace {

/// The items 0, 1, 2, ... of a population, of which at most `most_moved` get replaced. It is a hash table
/// with linear probing, which is never more than half full.
class sparse_items {
public:
  explicit sparse_items(std::size_t most_moved) {
    while (mask_ / 2 < most_moved) mask_ = 2 * mask_ + 1;
    slots_.assign(mask_ + 1, {vacant, 0});
  }

  [[nodiscard]] std::int64_t at(std::int64_t index) const {
    const slot& found = slots_[find(index)];
    return found.index == vacant ? index : found.item;
  }

  void set(std::int64_t index, std::int64_t item) { slots_[find(index)] = {index, item}; }

private:
  struct slot {
    std::int64_t index, item;
  };
  static constexpr std::int64_t vacant = -1;

  [[nodiscard]] std::size_t find(std::int64_t index) const {
    auto place = static_cast<std::size_t>(mixed(static_cast<std::uint64_t>(index)) & mask_);
    while (slots_[place].index != vacant && slots_[place].index != index) place = (place + 1) & mask_;
    return place;
  }

  std::size_t mask_ = 1;
  std::vector<slot> slots_;
};

/// The same for a population that is small enough to be written out.
class dense_items {
public:
  explicit dense_items(std::int64_t population) : items_(static_cast<std::size_t>(population)) {
    std::iota(items_.begin(), items_.end(), 0);
  }

  [[nodiscard]] std::int64_t at(std::int64_t index) const { return items_[static_cast<std::size_t>(index)]; }
  void set(std::int64_t index, std::int64_t item) {
    items_[static_cast<std::size_t>(index)] = static_cast<std::uint32_t>(item);
  }

private:
  std::vector<std::uint32_t> items_;
};

/// The first n steps of Fisher and Yates's shuffle: item i changes places with one of those from i on.
template <class Items>
void choose_among(Items items, generator& gen, std::int64_t population, std::int64_t* out, std::size_t n,
                  function_ref<void(std::size_t)> report) {
  std::array<std::int64_t, shuffle_chunk> indices;
  for (std::size_t first = 0; first < n; first += shuffle_chunk) {
    const std::size_t count = std::min(n - first, shuffle_chunk);
    std::iota(indices.begin(), indices.begin() + count, static_cast<std::int64_t>(first));
    gen.fill(out + first, count, each<uniform_int>(view{indices.data(), {count}}, population - 1));
    for (std::size_t k = 0; k < count; ++k) {
      const std::int64_t partner = out[first + k];
      out[first + k] = items.at(partner);
      items.set(partner, items.at(indices[k]));
    }
    report(count);
  }
}

/// The number of the n >= 1 rising sums from `first` on that are at most x. Its steps have no branch.
std::size_t count_up_to(const double* first, std::size_t n, double x) {
  std::size_t below = 0;
  for (; n > 1; n -= n / 2) below += first[below + n / 2] <= x ? n / 2 : 0;
  return below + (first[below] <= x ? 1 : 0);
}

}  // namespace

void choose_distinct(generator& gen, std::int64_t population, std::int64_t* out, std::size_t n,
                     function_ref<void(std::size_t)> report) {
  if (static_cast<std::uint64_t>(population) / 32 <= n && population >> 32 == 0) {
    choose_among(dense_items(population), gen, population, out, n, report);
  } else {
    choose_among(sparse_items(n), gen, population, out, n, report);
  }
}

void choose_weighted(generator& gen, const double* weights, std::size_t population, std::int64_t* out,
                     std::size_t n) {
  // Whenever there are too many arrivals, all but the first n are dropped, and so are any later than those.
  std::vector<std::pair<double, std::int64_t>> arrivals;
  const std::size_t too_many = std::min(2 * std::min(n, population) + 64, population + 1);
  arrivals.reserve(too_many);
  double latest = std::numeric_limits<double>::infinity();
  const auto keep_first = [&] {
    const auto last = arrivals.begin() + static_cast<std::ptrdiff_t>(n);
    std::nth_element(arrivals.begin(), last, arrivals.end());
    if (last != arrivals.end()) latest = last->first;
    arrivals.resize(n);
  };
  act_in_default_environment([&](bool /*caller_flushes*/) {
    std::array<double, 1024> waits;
    for (std::size_t first = 0; first < population; first += waits.size()) {
      const std::size_t count = std::min(population - first, waits.size());
      gen.fill(waits.data(), count, exponential{});
      for (std::size_t k = 0; k < count; ++k) {
        // Scaled so that a subnormal weight cannot make the quotient overflow.
        const double time = waits[k] / (weights[first + k] * 0x1p500);
        if (time > latest || !(weights[first + k] > 0)) continue;
        arrivals.emplace_back(time, static_cast<std::int64_t>(first + k));
        if (arrivals.size() == too_many) keep_first();
      }
    }
  });
  if (n > arrivals.size()) {
    reject("without replacement, " + std::to_string(n) + " samples need as many entries of p above 0, not " +
           std::to_string(arrivals.size()));
  }
  keep_first();
  std::sort(arrivals.begin(), arrivals.end());
  std::transform(arrivals.begin(), arrivals.end(), out, [](const auto& arrival) { return arrival.second; });
}

void choose_by_sums(generator& gen, const double* weights, std::size_t population, std::int64_t* out,
                    std::size_t n, function_ref<void(std::size_t)> report) {
  if (n == 0) return;
  if (population == 0) reject("choice: there are no weights");
  std::vector<double> sums(population);
  act_in_default_environment(
      [&](bool /*caller_flushes*/) { std::partial_sum(weights, weights + population, sums.begin()); });
  const double total = sums.back();

  // A guide table (Chen and Asau, 1974) narrows each search: a uniform in part j gives guide[j] to guide[j +
  // 1].
  std::size_t parts = 1;
  while (parts < std::min(n / 4, std::max<std::size_t>(population, 4096))) parts *= 2;
  std::vector<std::size_t> guide(parts + 1);
  act_in_default_environment([&](bool /*caller_flushes*/) {
    std::size_t index = 0;
    for (std::size_t j = 0; j < parts; ++j) {
      const double least = static_cast<double>(j) / static_cast<double>(parts) * total;
      while (index + 1 < population && sums[index] <= least) ++index;
      guide[j] = index;
    }
    guide[parts] = population - 1;
  });

  std::array<double, 1024> uniforms;
  for (std::size_t first = 0; first < n; first += uniforms.size()) {
    const std::size_t count = std::min(n - first, uniforms.size());
    gen.fill(uniforms.data(), count, uniform{});
    act_in_default_environment([&](bool /*caller_flushes*/) {
      for (std::size_t k = 0; k < count; ++k) {
        const auto j =
            static_cast<std::size_t>(static_cast<std::int64_t>(uniforms[k] * static_cast<double>(parts)));
        const std::size_t passed = count_up_to(
            &sums[guide[j]], std::max<std::size_t>(guide[j + 1] - guide[j], 1), uniforms[k] * total);
        out[first + k] = static_cast<std::int64_t>(guide[j] + passed);
      }
    });
    report(count);
  }
}

}  // namespace grand::detail
